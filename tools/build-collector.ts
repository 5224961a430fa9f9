import { execFileSync } from 'node:child_process';
import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { BUILT_BINARY } from './reference/binary.js';
import { freshCatalog } from './reference/catalog.js';
import { generateComponents } from './reference/manifest.js';
import { standIns } from './reference/stand-ins.js';

/** Never leaves half a file, and a Collector that is running keeps the old one. */
function replace(file: string, write: (unfinished: string) => void): void {
  const unfinished = `${file}.${process.pid}`;
  write(unfinished);
  renameSync(unfinished, file);
}

mkdirSync(dirname(BUILT_BINARY), { recursive: true });
replace(join(dirname(BUILT_BINARY), 'stand-ins.json'), (file) =>
  writeFileSync(file, JSON.stringify(standIns(freshCatalog()))),
);

if (!process.argv.includes('--stand-ins')) {
  generateComponents();
  const options = { cwd: new URL('.', import.meta.url), stdio: 'inherit' } as const;
  replace(BUILT_BINARY, (file) =>
    execFileSync('go', ['build', '-ldflags=-s -w', '-o', file, './cmd/reference'], options),
  );
}
