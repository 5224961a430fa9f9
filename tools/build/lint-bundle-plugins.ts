import { readFileSync } from 'node:fs';
import type { Plugin } from 'esbuild';

/** Puts other code in place of the modules whose names match. */
function replacing(name: string, filter: RegExp, contentsOf: (module: string) => string): Plugin {
  return {
    name,
    setup(build) {
      build.onResolve({ filter }, ({ path, namespace }) =>
        namespace === name ? { path, external: true } : { path, namespace: name },
      );
      build.onLoad({ filter: /./, namespace: name }, ({ path }) => ({ contents: contentsOf(JSON.stringify(path)) }));
    },
  };
}

const noOtherCommands: Plugin = {
  name: 'no-other-commands',
  setup(build) {
    build.onLoad({ filter: /src[\\/]cli[\\/]commands[\\/][^\\/]+$/ }, ({ path }) =>
      /[\\/]lint[^\\/]*$/.test(path) ? undefined : { contents: '' },
    );
  },
};

/** Each takes milliseconds to load, and most runs call nothing in it. Named imports are read from the prototype. */
const lazyBuiltins = replacing(
  'lazy-builtin',
  /^node:(child_process|crypto|module|net|os|zlib)$/,
  (module) => `module.exports = Object.create(new Proxy({}, {
    get: (_, name) => (name === '__esModule' ? undefined : require(${module})[name]),
  }));`,
);

const globalProcess = replacing('global-process', /^node:process$/, () => 'module.exports = process;');

/** chalk would load node:tty to detect colours, which otelcfg decides on itself. */
const noColourDetection = replacing('no-detection', /^#supports-color$/, () => 'export default {};');

/**
 * Code from V8's cache cannot call import(), so the loader lends its own for a package that is only an ES module.
 * A module that exports `then` is awaited like a promise.
 */
const importFromLoader = replacing(
  'import-from-loader',
  /^inquirer$/,
  (module) => `export const then = (resolve, reject) => __import(${module}).then(resolve, reject);`,
);

/** The source hides this require() from bundlers. Inside the bundle it is as lazy, and gains from the code cache. */
const bundledRegexpEngine: Plugin = {
  name: 'bundled-regexp-engine',
  setup(build) {
    build.onLoad({ filter: /src[\\/]go[\\/]regexp\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace("createRequire(import.meta.url)('re2js')", "require('re2js')"),
      loader: 'ts',
    }));
  },
};

/** What makes lint's own bundle start sooner than the one that all commands share. */
export const lintBundlePlugins = [
  noOtherCommands,
  lazyBuiltins,
  globalProcess,
  noColourDetection,
  importFromLoader,
  bundledRegexpEngine,
];
