import { readFileSync, statSync } from 'node:fs';
import { parse } from 'yaml';
import { causeOf, UserError } from '../errors.js';
import { isMapping } from './draft.js';
import { parseRelease, type Release } from './release.js';

const LARGEST = 10 * 1024 * 1024;
const UPSTREAM = /^(go\.opentelemetry\.io\/collector|github\.com\/open-telemetry\/opentelemetry-collector-contrib)\//;

/** Reads a YAML file that describes a Collector. */
export function readTargetFile(path: string): unknown {
  try {
    if (statSync(path).size > LARGEST) throw new Error('it is larger than 10 MB');
    const bytes = readFileSync(path);
    // PowerShell's `>` writes UTF-16.
    const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)] ?? 'utf-8';
    const text = new TextDecoder(encoding).decode(bytes).replace(/\r\n?/g, '\n');
    return parse(text, { merge: true, logLevel: 'error', schema: 'failsafe' });
  } catch (error) {
    throw new UserError(`cannot read ${path}: ${causeOf(error).split('\n')[0]?.replace(/:$/, '')}`);
  }
}

/** The entries of a section, which may be missing or empty. */
export function entriesOf(document: Record<string, unknown>, section: string, path: string): unknown[] {
  const entries = document[section];
  if (Array.isArray(entries)) return entries;
  if (entries === undefined || entries === null || entries === '' || entries === 'null') return [];
  const hint = isMapping(entries) ? '. Is this a Collector config?' : '';
  throw new UserError(`${path}: ${section} must be a list${hint}`);
}

/** The release that most of upstream's modules have, among some `path version`. Stable modules (v1) do not tell it. */
export function releaseOfModules(modules: readonly string[]): Release | undefined {
  const votes = new Map<Release, number>();
  for (const module of modules) {
    const [path = '', version = ''] = module.trim().split(/\s+/);
    const release = UPSTREAM.test(path) && version.startsWith('v0.') ? parseRelease(version) : undefined;
    if (release) votes.set(release, (votes.get(release) ?? 0) + 1);
  }
  return [...votes].sort((left, right) => right[1] - left[1] || right[0] - left[0])[0]?.[0];
}

export function isUpstream(module: string): boolean {
  return UPSTREAM.test(module);
}
