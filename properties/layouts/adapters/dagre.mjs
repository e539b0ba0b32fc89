// dagre. Options are the graph's: rankdir=LR, ranker=longest-path, nodesep=20, ...
import { run } from "./adapter.mjs";

/** As graphlib's json.write gives it. @type {import("./adapter.mjs").Adapter["toInput"]} */
function toInput({ nodes, edges, groups = [] }, _algorithm, options) {
  const multigraph = new Set(edges.map((edge) => JSON.stringify([edge.source, edge.target]))).size < edges.length;
  /** dagre has no size of its own, and without one its routes are NaN. @param {import("./adapter.mjs").Node} node */
  const toNode = ({ id, width = 10, height = 10, group }) => ({
    v: String(id),
    value: { width, height },
    parent: group?.toString(),
  });
  return {
    options: { directed: true, multigraph, compound: groups.length > 0 },
    value: { ...options },
    nodes: [...nodes, ...groups].map(toNode),
    edges: edges.map(({ source, target }, index) => ({
      v: String(source),
      w: String(target),
      name: multigraph ? `e${index}` : undefined,
      value: {},
    })),
  };
}

/** As graphlib's json.read and json.write, which dagre 3 does not pass on. @param {any} dagre @param {any} input */
function layOut(dagre, input) {
  const graph = new dagre.graphlib.Graph(input.options).setGraph(input.value);
  for (const { v, value } of input.nodes) graph.setNode(v, value);
  for (const { v, parent } of input.nodes) if (parent) graph.setParent(v, parent);
  for (const { v, w, name, value } of input.edges) graph.setEdge(v, w, value, name);
  dagre.layout(graph); // fills in each value
  return input;
}

await run({ packages: ["@dagrejs/dagre", "dagre"], toInput, layOut });
