import { execFileSync } from 'node:child_process';
import { readdirSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('../..', import.meta.url));

export interface BuildFolders {
  root: string;
  dist: string;
}

/** Writes dist/ by running each file of steps/. */
export async function build({ types }: { types: boolean }): Promise<void> {
  const folders: BuildFolders = { root, dist: join(root, 'dist') };
  rmSync(folders.dist, { recursive: true, force: true });
  for (const file of readdirSync(join(root, 'tools/build/steps')).sort()) {
    const step = await import(`./steps/${file.replace(/\.ts$/, '')}.ts`);
    await step.default(folders);
  }
  if (types) {
    const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
    const flags = ['--declaration', '--emitDeclarationOnly', '--noCheck', '--outDir', 'dist/types'];
    execFileSync(process.execPath, [tsc, ...flags], { cwd: root, stdio: 'inherit' });
  }
}
