import { build } from 'esbuild';
import type { BuildFolders } from '../index.js';

/** Large, and needed by few runs: loaded from node_modules when one does. */
const external = ['@redis/client', 'cosmiconfig', 'inquirer', 'mysql2', 'oracledb', 'pg'];

export default async function bundle({ root, dist }: BuildFolders): Promise<void> {
  await build({
    absWorkingDir: root,
    entryPoints: { cli: 'src/cli/main.ts' },
    outdir: dist,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    external,
    // CommonJS dependencies call require() for Node's own modules.
    banner: { js: "import{createRequire as __require0}from'node:module';const require=__require0(import.meta.url);" },
    logLevel: 'error',
  });
}
