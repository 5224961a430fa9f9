import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { build, type BuildOptions } from 'esbuild';
import type { BuildFolders } from '../index.js';
import { lintBundlePlugins } from '../lint-bundle-plugins.js';

/** Large, and needed by few runs: loaded from node_modules when one does. */
const external = ['@redis/client', 'cosmiconfig', 'inquirer', 'mysql2', 'oracledb', 'pg'];

export default async function bundle({ root, dist }: BuildFolders): Promise<void> {
  const shared: BuildOptions = {
    absWorkingDir: root,
    bundle: true,
    platform: 'node',
    target: 'node20',
    external,
    // The same code as ES modules: what is not used is left out, and it does not read process.env for every token.
    alias: { yaml: join(dirname(createRequire(import.meta.url).resolve('yaml/package.json')), 'browser/index.js') },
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
      minify: true,
      lineLimit: 200,
      supported: { 'dynamic-import': false },
      define: { 'import.meta.url': '__fileUrl' },
      banner: {
        js: "(function(require,__filename,__import){'use strict';const __fileUrl=require('node:url').pathToFileURL(__filename).href;",
      },
      footer: { js: '})' },
      plugins: lintBundlePlugins,
    }),
  ]);
}
