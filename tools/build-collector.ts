import { execFileSync } from 'node:child_process';
import { mkdirSync, renameSync } from 'node:fs';
import { dirname } from 'node:path';
import { BINARY } from './reference/binary.js';
import { generateComponents } from './reference/manifest.js';

generateComponents();
mkdirSync(dirname(BINARY), { recursive: true });
// A Collector that is running keeps its file.
const unfinished = `${BINARY}.${process.pid}`;
execFileSync('go', ['build', '-ldflags=-s -w', '-o', unfinished, './cmd/reference'], {
  cwd: new URL('.', import.meta.url),
  stdio: 'inherit',
});
renameSync(unfinished, BINARY);
