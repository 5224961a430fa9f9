import { join } from 'node:path';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import type { BuildFolders } from '../index.js';

/** Large, and needed by few runs: loaded from node_modules when one does. */
const external = ['@redis/client', 'cosmiconfig', 'inquirer', 'mysql2', 'oracledb', 'pg'];

/** Leaves every other command out of lint's own bundle. */
const onlyLint: Plugin = {
  name: 'only-lint',
  setup(plugin) {
    plugin.onLoad({ filter: /src[\\/]cli[\\/]commands[\\/][^\\/]+$/ }, ({ path }) =>
      /[\\/]lint[^\\/]*$/.test(path) ? undefined : { contents: '' },
    );
  },
};

/** commander loads this at once, for a feature that otelcfg does not use. */
const lazyChildProcess: Plugin = {
  name: 'lazy-child-process',
  setup(plugin) {
    plugin.onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
      /node_modules[\\/]commander[\\/]/.test(importer) ? { path, namespace: 'lazy' } : undefined,
    );
    plugin.onLoad({ filter: /./, namespace: 'lazy' }, ({ path }) => ({
      contents: `module.exports = new Proxy({}, { get: (_, name) => require(${JSON.stringify(path)})[name] });`,
    }));
  },
};

/** Code from V8's cache cannot call import(), so the loader lends its own for a package that is only an ES module. */
const importFromLoader: Plugin = {
  name: 'import-from-loader',
  setup(plugin) {
    plugin.onResolve({ filter: /^inquirer$/ }, ({ path }) => ({ path, namespace: 'lent' }));
    // A module that exports `then` is awaited like a promise.
    plugin.onLoad({ filter: /./, namespace: 'lent' }, ({ path }) => ({
      contents: `export const then = (resolve, reject) => __import(${JSON.stringify(path)}).then(resolve, reject);`,
    }));
  },
};

export default async function bundle({ root, dist }: BuildFolders): Promise<void> {
  const shared: BuildOptions = {
    absWorkingDir: root,
    bundle: true,
    platform: 'node',
    target: 'node20',
    external,
    logLevel: 'error',
  };
  await Promise.all([
    build({
      ...shared,
      entryPoints: { cli: 'src/cli/main.ts', index: 'src/index.ts' },
      outdir: dist,
      splitting: true,
      format: 'esm',
      // CommonJS dependencies call require() for Node's own modules.
      banner: { js: "import{createRequire as __require0}from'node:module';const require=__require0(import.meta.url);" },
    }),
    // The function that bin/code-cache.js runs.
    build({
      ...shared,
      entryPoints: ['src/cli/main.ts'],
      outfile: join(dist, 'lint.cjs'),
      format: 'cjs',
      minifyWhitespace: true,
      minifySyntax: true,
      lineLimit: 200,
      supported: { 'dynamic-import': false },
      define: { 'import.meta.url': '__fileUrl' },
      banner: {
        js: "(function(require,__filename,__import){'use strict';const __fileUrl=require('node:url').pathToFileURL(__filename).href;",
      },
      footer: { js: '})' },
      plugins: [onlyLint, lazyChildProcess, importFromLoader],
    }),
  ]);
}
