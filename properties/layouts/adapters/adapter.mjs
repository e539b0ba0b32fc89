// What the adapters for JavaScript libraries share. docs/layouts.md describes the protocol:
//
//   node ADAPTER version|serve|input|script ALGORITHM [KEY=VALUE...]
import { existsSync, readFileSync, writeSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";

/**
 * A graph as certidraw sends it.
 * @typedef {string | number} Id
 * @typedef {{id: Id, width?: number, height?: number, group?: Id}} Node
 * @typedef {{nodes: Node[], edges: {source: Id, target: Id}[], groups?: {id: Id, group?: Id}[]}} Graph
 * @typedef {Record<string, unknown>} Options
 */

/**
 * @typedef {object} Adapter
 * @property {string[]} packages  the library's names on npm; the first that is installed is taken
 * @property {(graph: Graph, algorithm: string, options: Options) => unknown} toInput
 *   gives the graph as JSON in the library's own manner, or throws if the library does not take it
 * @property {(library: any, input: any) => unknown} layOut  gives the library's output. It may use nothing but
 *   its arguments, because its text becomes the script that reproduces a failure
 * @property {(library: any, algorithm: string) => unknown} [requireAlgorithm]  throws if there is none such
 */

/** @param {string} folder  @returns {{name?: string, version?: string}} */
function manifestOf(folder) {
  const path = join(folder, "package.json");
  return existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : {};
}

/** The first of the packages that is the working folder, or is found from it or NODE_PATH. @param {string[]} packages */
function find(packages) {
  const require = createRequire(join(process.cwd(), "anything.js"));
  const own = manifestOf(process.cwd());
  // Node lets a package require its own name only if it has "exports".
  if (own.name && packages.includes(own.name))
    return { name: own.name, path: require.resolve("exports" in own ? own.name : "./") };
  for (const name of packages) {
    try {
      return { name, path: require.resolve(name) };
    } catch (error) {
      if (/** @type {{code?: string}} */ (error).code !== "MODULE_NOT_FOUND") throw error;
    }
  }
  throw new Error(`${packages[0]} is not installed here; install it with: npm install ${packages[0]}`);
}

/** @param {string} path  of a file of the package */
function versionOf(path) {
  for (let folder = dirname(path); folder !== dirname(folder); folder = dirname(folder)) {
    const { version } = manifestOf(folder);
    if (version) return version;
  }
  return "of unknown version";
}

/** A value is JSON if it can be, and otherwise text. @param {string} word  KEY=VALUE @returns {[string, unknown]} */
function parseOption(word) {
  const [key, text] = word.split(/=(.*)/s);
  try {
    return [key, JSON.parse(text)];
  } catch {
    return [key, text];
  }
}

/** JSON.stringify would hide NaN and Infinity as null. @param {string} _key @param {unknown} value */
const keepNonFinite = (_key, value) => (typeof value === "number" && !Number.isFinite(value) ? String(value) : value);

/** A CommonJS program that needs the library alone. @param {string} name @param {Adapter} adapter @param {unknown} input */
function script(name, adapter, input) {
  return `const input = ${JSON.stringify(input)};

${String(adapter.layOut).replace(/\/\*\*.*?\*\/ /g, "")}

import(require.resolve(${JSON.stringify(name)})).then(async (module) => {
  const output = await ${adapter.layOut.name}(module.default ?? module, input);
  console.log(JSON.stringify(output, ${keepNonFinite}));
});`;
}

/** Ends with the message alone: the fault is not the library's, so a stack would only mislead. @param {unknown} error */
function refuse(error) {
  writeSync(2, `${error instanceof Error ? error.message : error}\n`);
  return process.exit(64);
}

/** Acts on the command line. @param {Adapter} adapter */
export async function run(adapter) {
  const [mode, algorithm = "", ...words] = process.argv.slice(2);
  const options = Object.fromEntries(words.map(parseOption));
  const answer = (/** @type {string} */ text) => process.stdout.write(text + "\n");
  console.log = console.info = console.error; // the library's chatter must stay out of the answers

  let found, library;
  try {
    found = find(adapter.packages);
    const module = await import(pathToFileURL(found.path).href);
    library = module.default ?? module;
    if (mode === "version") await adapter.requireAlgorithm?.(library, algorithm);
  } catch (error) {
    return refuse(error);
  }
  if (mode === "version") {
    answer(`${found.name} ${versionOf(found.path)}\n${found.path}`);
    return;
  }
  for await (const line of createInterface({ input: process.stdin })) {
    let input;
    try {
      // Through text, so that the library gets exactly what a script would give it.
      input = JSON.parse(JSON.stringify(adapter.toInput(JSON.parse(line), algorithm, options)));
    } catch (error) {
      return refuse(error);
    }
    if (mode === "input") answer(JSON.stringify(input, null, 1));
    else if (mode === "script") answer(script(found.name, adapter, input));
    else answer(JSON.stringify(await adapter.layOut(library, input), keepNonFinite));
  }
}
