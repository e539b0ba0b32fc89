// Cytoscape.js, without a browser. Options are the layout's: spacingFactor=2, avoidOverlap=false, ...
import { run } from "./adapter.mjs";

/** @type {import("./adapter.mjs").Adapter["toInput"]} */
function toInput({ nodes, edges, groups = [] }, algorithm, options) {
  /** @param {import("./adapter.mjs").Node} node */
  const toNode = ({ id, width, height, group }) => ({
    data: { id: String(id), width, height, parent: group?.toString() },
  });
  return {
    elements: {
      nodes: [...nodes, ...groups].map(toNode),
      edges: edges.map(({ source, target }, index) => ({
        data: { id: `edge ${index}`, source: String(source), target: String(target) },
      })),
    },
    style: [{ selector: "node[width]", style: { shape: "rectangle", width: "data(width)", height: "data(height)" } }],
    // Without a browser the viewport is one pixel, so the layout is given a page to fill.
    layout: { name: algorithm, animate: false, boundingBox: { x1: 0, y1: 0, w: 1000, h: 1000 }, ...options },
  };
}

/** @param {any} cytoscape @param {any} input */
async function layOut(cytoscape, { elements, style, layout }) {
  const cy = cytoscape({ headless: true, styleEnabled: true, elements, style, layout: { name: "preset" } });
  await new Promise((stop) => cy.layout({ ...layout, stop }).run());
  const output = structuredClone(cy.json());
  cy.destroy();
  return output;
}

/** @param {any} cytoscape @param {string} algorithm */
function requireAlgorithm(cytoscape, algorithm) {
  if (cytoscape("layout", algorithm)) return;
  throw new Error(`Cytoscape has no layout '${algorithm}'; try one of: breadthfirst circle concentric cose grid random`);
}

await run({ packages: ["cytoscape"], toInput, layOut, requireAlgorithm });
