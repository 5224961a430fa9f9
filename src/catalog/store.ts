import { openSync, readSync } from 'node:fs';
import { causeOf, UserError } from '../errors.js';
import { own, type Store, type StoredComponent, type StoredDefinition, type Summary } from './stored.js';

// The compiled catalog is one file with a line of JSON for each component and Go package, so that a run parses only
// what it needs. It starts with the length of an index, whose lines are `name <tab> start <tab> length`. The index is
// searched as text, which is quicker than parsing it.

export interface Contents {
  readonly summary: Summary;
  readonly components: readonly StoredComponent[];
  readonly definitions: Readonly<Record<string, StoredDefinition>>;
  readonly gates: ReturnType<Store['gates']>;
}

const LENGTH_WIDTH = 10;

function packageOf(definition: string): string {
  return definition.split('.', 1)[0] ?? '';
}

export function modulesOf(components: Contents['components']): ReturnType<Store['modules']> {
  return Object.fromEntries(
    components.flatMap(({ kind, id, modules }) => modules.map((path) => [path, `${kind}/${id}`])),
  );
}

export function serializeStore({ summary, components, definitions, gates }: Contents): string {
  const packages = new Map<string, Record<string, StoredDefinition>>();
  for (const [name, definition] of Object.entries(definitions)) {
    packages.set(packageOf(name), Object.assign(packages.get(packageOf(name)) ?? {}, { [name]: definition }));
  }
  const parts: [string, unknown][] = [
    ['#summary', summary],
    ['#gates', gates],
    ['#modules', modulesOf(components)],
    ...components.map((each): [string, unknown] => [`#${each.kind}/${each.id}`, each]),
    ...packages,
  ];
  let index = '\n';
  let body = '';
  let start = 0;
  for (const [name, part] of parts) {
    const line = `${JSON.stringify(part)}\n`;
    index += `${name}\t${start}\t${Buffer.byteLength(line)}\n`;
    start += Buffer.byteLength(line);
    body += line;
  }
  return String(Buffer.byteLength(index)).padEnd(LENGTH_WIDTH) + index + body;
}

export function openStore(path: string): Store {
  // Kept open, so that a long-running process reads one file to the end even if otelcfg is upgraded under it.
  const descriptor = open(path);
  const read = (start: number, length: number): string => {
    const buffer = Buffer.allocUnsafe(length);
    return buffer.toString('utf8', 0, readSync(descriptor, buffer, 0, length, start));
  };
  const indexLength = Number(read(0, LENGTH_WIDTH));
  const index = read(LENGTH_WIDTH, indexLength);

  const parts = new Map<string, unknown>();
  const part = (name: string): unknown => {
    if (parts.has(name)) return parts.get(name);
    const entry = index.indexOf(`\n${name}\t`) + 1;
    if (entry === 0) return undefined;
    const [, start, length] = index.slice(entry, index.indexOf('\n', entry)).split('\t');
    parts.set(name, JSON.parse(read(LENGTH_WIDTH + indexLength + Number(start), Number(length))));
    return parts.get(name);
  };
  return {
    summary: part('#summary') as Summary,
    component: (kind, id) => part(`#${kind}/${id}`) as StoredComponent | undefined,
    definition: (name) => own(part(packageOf(name)) as Contents['definitions'] | undefined, name),
    modules: () => part('#modules') as ReturnType<Store['modules']>,
    gates: () => part('#gates') as Contents['gates'],
  };
}

function open(path: string): number {
  try {
    return openSync(path, 'r');
  } catch (error) {
    throw new UserError(`cannot read the catalog ${path}: ${causeOf(error)}. Reinstall otelcfg, or run its build`);
  }
}
