// The Eclipse Layout Kernel, as elkjs. Options are the root's layoutOptions: elk.direction=DOWN, ...
import { run } from "./adapter.mjs";

/** @type {import("./adapter.mjs").Adapter["toInput"]} */
function toInput({ nodes, edges, groups = [] }, algorithm, options) {
  const hierarchy = groups.length > 0 ? { "elk.hierarchyHandling": "INCLUDE_CHILDREN" } : {};
  /** @type {Map<unknown, object[]>} */
  const children = new Map([undefined, ...groups.map(({ id }) => id)].map((id) => [id, []]));
  for (const { id, width, height, group } of nodes) children.get(group)?.push({ id: String(id), width, height });
  for (const { id, group } of groups) children.get(group)?.push({ id: String(id), children: children.get(id) });
  return {
    id: "the root",
    layoutOptions: { "elk.algorithm": algorithm, ...hierarchy, ...options },
    children: children.get(undefined),
    edges: edges.map(({ source, target }, index) => ({
      id: `edge ${index}`,
      sources: [String(source)],
      targets: [String(target)],
    })),
  };
}

/** @param {any} ELK @param {any} input */
function layOut(ELK, input) {
  return new ELK().layout(input);
}

/** @param {any} ELK @param {string} algorithm */
async function requireAlgorithm(ELK, algorithm) {
  /** @type {{id: string}[]} */
  const known = await new ELK().knownLayoutAlgorithms();
  if (known.some(({ id }) => `.${id}`.endsWith(`.${algorithm}`))) return;
  const names = known.map(({ id }) => id.replace("org.eclipse.elk.", ""));
  throw new Error(`ELK has no algorithm '${algorithm}'; try one of: ${names.join(" ")}`);
}

await run({ packages: ["elkjs"], toInput, layOut, requireAlgorithm });
