import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { runInNamespace } from '../reference/index.js';
import { generateComponents, readManifest } from '../reference/manifest.js';
import type { Reflected } from './generated.js';

const tools = fileURLToPath(new URL('..', import.meta.url));

function go(...args: string[]): string {
  return execFileSync('go', args, { cwd: tools, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
}

/** The release that tools/manifest.yaml names, as `v0.165.0`. */
export function linkedRelease(): string {
  return `v${readManifest().dist.version}`;
}

/** Builds and runs the generator over the components of tools/manifest.yaml. */
export function reflect(): Reflected {
  go('build', '-ldflags=-s -w', '-o', 'bin/catalog', './cmd/catalog');
  // No network and no environment: a factory's defaults must not depend on this machine.
  const { status, stdout, stderr } = runInNamespace('env', [
    '-i',
    'AWS_EC2_METADATA_DISABLED=true',
    `${tools}bin/catalog`,
  ]);
  if (status !== 0) throw new Error(`the generator failed: ${stderr}`);
  return JSON.parse(stdout);
}

/** Moves tools/manifest.yaml, go.mod and the Go file that links them to another release. */
export function linkRelease(release: string): void {
  const path = `${tools}manifest.yaml`;
  const manifest = readFileSync(path, 'utf8');
  const modules = [...manifest.matchAll(/gomod: (\S+) (\S+)/g)].map(([, module = '', version = '']) => ({
    module,
    version,
  }));
  // Stable modules have numbers of their own, and follow because the others require them.
  const unstable = modules.filter(({ version }) => version.startsWith('v0.')).map(({ module }) => module);
  go('get', ...[...unstable, 'go.opentelemetry.io/collector/otelcol'].map((module) => `${module}@${release}`));
  go('mod', 'tidy');

  const chosen = go('list', '-m', ...modules.map(({ module }) => module))
    .trim()
    .split('\n');
  const moved = manifest
    .replace(/^( +version: ).*/m, `$1${release.slice(1)}`)
    .replace(/gomod: (\S+) \S+/g, (_, module) => `gomod: ${chosen.find((line) => line.startsWith(`${module} `))}`);
  writeFileSync(path, moved);
  generateComponents();
}
