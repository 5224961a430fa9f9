// Writes schemas/ottl/<release>.json from the Go packages. With --check, fails if that file is out of date.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { packagePath } from '../../src/package-path.js';
import { formatTables, type Dump } from './format.js';

const CONTRIB = 'github.com/open-telemetry/opentelemetry-collector-contrib';

function go(...args: string[]): string {
  const cwd = packagePath('tools');
  return execFileSync('go', args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] }).trim();
}

const { values } = parseArgs({ options: { check: { type: 'boolean' } } });
const folderOf = (module: string): string => go('list', '-m', '-f', '{{.Dir}}', module);
const release = go('list', '-m', '-f', '{{.Version}}', `${CONTRIB}/processor/transformprocessor`);
go('mod', 'download', `${CONTRIB}/pkg/ottl`, `${CONTRIB}/pkg/ottl/contexts/xprofile`);
go('mod', 'download', 'github.com/elastic/go-grok', 'github.com/elastic/lunes');
const sources = [
  `${folderOf(`${CONTRIB}/pkg/ottl`)}/contexts`,
  folderOf(`${CONTRIB}/pkg/ottl/contexts/xprofile`),
  folderOf('github.com/elastic/go-grok'),
  folderOf('github.com/elastic/lunes'),
];

const text = formatTables(JSON.parse(go('run', './cmd/ottl', ...sources)) as Dump);
const name = `schemas/ottl/${release}.json`;
const path = packagePath(name);
if (!values.check) {
  writeFileSync(path, text);
  console.log(`wrote ${name}`);
} else if (existsSync(path) && readFileSync(path, 'utf8') === text) {
  console.log(`${name} is up to date`);
} else {
  console.error(`${name} differs from the Go packages: run npm run catalog:ottl`);
  process.exitCode = 1;
}
