import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isMapping } from '../../src/catalog/draft.js';
import { type Release, releaseOf } from '../../src/catalog/release.js';
import type { GateStage, RawSchema } from '../../src/catalog/stored.js';
import type { Stability } from '../../src/catalog/types.js';

export interface GeneratedComponent {
  aliases?: string[];
  module?: string;
  stability: Record<string, Stability>;
  schema: RawSchema;
}

/** What tools/cmd/catalog prints. */
export interface Reflected {
  components: Record<string, GeneratedComponent>;
  definitions: Record<string, RawSchema>;
  telemetry: RawSchema;
  gates: Record<string, { stage: GateStage; from?: string }>;
}

export interface Generated extends Reflected {
  release: Release;
}

/** JSON with sorted keys, in which whatever is short stands on one line: made for diffs and for grep. */
export function formatJson(value: unknown, indent = ''): string {
  const members = isMapping(value)
    ? Object.keys(value)
        .filter((key) => value[key] !== undefined)
        .sort()
        .map((key) => `${JSON.stringify(key)}: ${formatJson(value[key], `${indent} `)}`)
    : Array.isArray(value) && value.map((item) => formatJson(item, `${indent} `));
  if (!members) return JSON.stringify(value);

  const [open, close] = Array.isArray(value) ? '[]' : '{}';
  const line = members.join(', ');
  if (indent && line.length <= 100 && !line.includes('\n')) return `${open}${line}${close}`;
  return `${open}\n${members.map((member) => `${indent} ${member}`).join(',\n')}\n${indent}${close}${indent ? '' : '\n'}`;
}

/** The Go package, or for a component's inner packages the outermost, that a definition is filed under. */
function fileOf(definition: string): string {
  return /^[\w-]*/.exec(definition)?.[0] ?? '';
}

/** The files of one folder of schemas/generated, by their paths in it. */
export function generatedFiles({ definitions, ...rest }: Reflected): Map<string, string> {
  const parts: Record<string, object> = { ...rest };
  for (const [name, schema] of Object.entries(definitions)) {
    Object.assign((parts[`definitions/${fileOf(name)}`] ??= {}), { [name]: schema });
  }
  return new Map(Object.entries(parts).map(([name, part]) => [`${name}.json`, formatJson(part)]));
}

/** The paths of the files below a folder, from that folder, in order. */
export function filesBelow(folder: string, ending: string): string[] {
  if (!existsSync(folder)) return [];
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return paths
    .filter((path) => path.endsWith(ending))
    .map((path) => path.replaceAll('\\', '/'))
    .sort();
}

/** Every release in schemas/generated, oldest first. */
export function readGenerated(schemas: string): Generated[] {
  const releases = readdirSync(join(schemas, 'generated')).filter((name) => !name.startsWith('.'));
  const read = releases.map((name): Generated => {
    const folder = join(schemas, 'generated', name);
    const json = (path: string) => JSON.parse(readFileSync(join(folder, path), 'utf8'));
    const packages = filesBelow(join(folder, 'definitions'), '.json').map((file) => json(`definitions/${file}`));
    return {
      release: releaseOf(name),
      components: json('components.json'),
      definitions: Object.assign({}, ...packages),
      telemetry: json('telemetry.json'),
      gates: json('gates.json'),
    };
  });
  return read.sort((left, right) => left.release - right.release);
}
