// d3-hierarchy's tree and cluster, and d3-force. An option calls the layout's setter of that name:
// size=[400,300] or nodeSize=[20,50] for the first two, and alphaDecay=0.01 or the like for force.
import { run } from "./adapter.mjs";

const GAP = 10; // between the largest nodes

/** For d3.stratify. The root is the first vertex that no edge enters. @type {import("./adapter.mjs").Adapter["toInput"]} */
function toTable({ nodes, edges }, algorithm, options) {
  const root = nodes.find(({ id }) => edges.every(({ target }) => target !== id));
  /** @type {Map<unknown, unknown>} */
  const parents = new Map([[root?.id, undefined]]);
  for (const id of parents.keys()) {
    for (const { source, target } of edges) {
      if (source === id && !parents.has(target)) parents.set(target, id);
      if (target === id && !parents.has(source)) parents.set(source, id);
    }
  }
  if (edges.length !== nodes.length - 1 || parents.size !== nodes.length)
    throw new Error(`d3.${algorithm} takes trees only; try --class rooted-tree`);
  const largest = (/** @type {"width" | "height"} */ side) => Math.max(...nodes.map((node) => node[side] ?? 0));
  return {
    algorithm,
    settings: { nodeSize: [largest("width") + GAP, largest("height") + 4 * GAP], ...options },
    rows: nodes.map(({ id, width, height }) => ({ id, parentId: parents.get(id), width, height })),
  };
}

/** A hierarchy is cyclic, and has no JSON of its own. @param {any} d3 @param {any} input */
function layOutTree(d3, { algorithm, settings, rows }) {
  const layout = d3[algorithm]();
  for (const [name, value] of Object.entries(settings)) layout[name](value);
  const root = layout(d3.stratify()(rows));
  const nodes = [];
  const edges = [];
  for (const { data, x, y } of root) nodes.push({ id: data.id, x, y, width: data.width, height: data.height });
  for (const { source, target } of root.links()) edges.push({ source: source.data.id, target: target.data.id });
  return { y_axis: "down", nodes, edges };
}

/** @type {import("./adapter.mjs").Adapter["toInput"]} */
function toSimulation({ nodes, edges }, _algorithm, settings) {
  return { settings, nodes: nodes.map(({ id, width, height }) => ({ id, width, height })), links: edges };
}

/** @param {any} d3 @param {any} input */
function layOutForces(d3, { settings, nodes, links }) {
  const radius = (/** @type {any} */ { width = 0, height = 0 }) => Math.hypot(width, height) / 2;
  const simulation = d3
    .forceSimulation(nodes)
    .force("link", d3.forceLink(links).id((/** @type {any} */ node) => node.id))
    .force("charge", d3.forceManyBody())
    .force("collide", d3.forceCollide(radius))
    .stop();
  for (const [name, value] of Object.entries(settings)) simulation[name](value);
  while (simulation.alpha() >= simulation.alphaMin()) simulation.tick();
  return { nodes, links };
}

/** @param {unknown} _d3 @param {string} algorithm */
function requireAlgorithm(_d3, algorithm) {
  if (!["tree", "cluster", "force"].includes(algorithm))
    throw new Error(`d3 has no layout '${algorithm}'; try one of: tree cluster force`);
}

await run(
  process.argv[3] === "force"
    ? { packages: ["d3-force"], toInput: toSimulation, layOut: layOutForces, requireAlgorithm }
    : { packages: ["d3-hierarchy"], toInput: toTable, layOut: layOutTree, requireAlgorithm },
);
