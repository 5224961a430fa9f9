// Runs a program that is built in parts. A part is read when one of its exports is first used.
/* eslint-disable @typescript-eslint/no-require-imports */
const { evaluateCached } = require('./code-cache.js');

/** Each takes milliseconds to load, and most runs call nothing in it. */
const SLOW_MODULES = ['child_process', 'crypto', 'module', 'net', 'os', 'zlib'].map((name) => `node:${name}`);

/** Runs one of the parts in a folder. Each file there is an object of functions, by the name of their part. */
exports.runPart = (folder, first) => {
  const functions = {};
  const linked = new Map();

  function run(name) {
    if (!functions[name]) Object.assign(functions, evaluateCached(folder + name.slice(1)));
    const exported = {};
    functions[name](exported, link, folder, (specifier) => import(specifier));
    return exported;
  }

  function link(name) {
    if (name === 'node:process') return process;
    if (name.startsWith('node:') && !SLOW_MODULES.includes(name)) return require(name);
    if (!linked.has(name)) linked.set(name, lazily(name, name.startsWith('./') ? run : require));
    return linked.get(name);
  }

  run(first);
};

/** Stands for a module's exports, and loads them when the first is read. */
function lazily(name, load) {
  let loaded;
  let isLoading = false;
  const get = (_, key) => {
    if (key === '__esModule') return undefined;
    if (!loaded) {
      if (isLoading) throw new Error(`${name} is needed to load itself`);
      isLoading = true;
      loaded = load(name);
      Object.setPrototypeOf(exported, loaded);
    }
    return loaded[key];
  };
  const exported = Object.create(new Proxy({}, { get }));
  return exported;
}
