import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import bundle from './steps/bundle.js';
import catalog from './steps/catalog.js';
import conditions from './steps/conditions.js';
import lintBundle from './steps/lint-bundle.js';
import migrations from './steps/migrations.js';
import ottlTables from './steps/ottl-tables.js';
import rulePages from './steps/rule-pages.js';
import settingsValidator from './steps/settings-validator.js';

const root = fileURLToPath(new URL('../..', import.meta.url));

export interface BuildFolders {
  root: string;
  dist: string;
}

/** In order: the catalog's step evaluates conditions, and lint's bundle holds the settings' validator. */
const STEPS = [conditions, catalog, migrations, ottlTables, rulePages, settingsValidator, bundle, lintBundle];

/** Writes dist/. */
export async function build({ types }: { types: boolean }): Promise<void> {
  const folders: BuildFolders = { root, dist: join(root, 'dist') };
  rmSync(folders.dist, { recursive: true, force: true });
  mkdirSync(folders.dist);
  for (const step of STEPS) await step(folders);
  if (types) {
    const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
    const flags = ['--declaration', '--emitDeclarationOnly', '--noCheck', '--outDir', 'dist/types'];
    execFileSync(process.execPath, [tsc, ...flags], { cwd: root, stdio: 'inherit' });
  }
}
