import { build } from 'esbuild';
import { EXTERNAL, YAML_MODULES } from '../dependencies.js';
import type { BuildFolders } from '../index.js';

/** The library, and the program with all its commands. */
export default async function bundle({ root, dist }: BuildFolders): Promise<void> {
  await build({
    absWorkingDir: root,
    entryPoints: { cli: 'src/cli/main.ts', index: 'src/index.ts' },
    outdir: dist,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    external: EXTERNAL,
    alias: { yaml: YAML_MODULES },
    // CommonJS dependencies call require() for Node's own modules.
    banner: { js: "import{createRequire as __require0}from'node:module';const require=__require0(import.meta.url);" },
    logLevel: 'error',
  });
}
