import { openSync, readSync } from 'node:fs';
import { causeOf, UserError } from '../errors.js';
import { own, type Store, type StoredComponent, type StoredDefinition, type Summary } from './stored.js';

// The compiled catalog is one file of JSON lines, so that a run parses only the lines that it needs. The first line
// is the length of the second, the header, which says where each of the others is.

export interface Contents {
  readonly summary: Summary;
  readonly components: readonly StoredComponent[];
  readonly definitions: Readonly<Record<string, StoredDefinition>>;
  readonly gates: ReturnType<Store['gates']>;
}

interface Header {
  readonly summary: Summary;
  readonly lines: Record<string, readonly [start: number, length: number]>;
}

const FIRST_LINE_LENGTH = 10;
const GATES = '#gates';
const MODULES = '#modules';

/** The Go package, or for a component's inner packages the outermost, that a definition is filed under. */
export function packageOf(definition: string): string {
  return /^[\w-]*/.exec(definition)?.[0] ?? '';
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
  const parts = [...components.map((each) => [`${each.kind}/${each.id}`, each] as const), ...packages];

  const lines: Header['lines'] = {};
  let body = '';
  let start = 0;
  for (const [name, part] of [...parts, [GATES, gates] as const, [MODULES, modulesOf(components)] as const]) {
    const line = `${JSON.stringify(part)}\n`;
    lines[name] = [start, Buffer.byteLength(line)];
    start += Buffer.byteLength(line);
    body += line;
  }
  const header = `${JSON.stringify({ summary, lines })}\n`;
  return `${String(Buffer.byteLength(header)).padEnd(FIRST_LINE_LENGTH - 1)}\n${header}${body}`;
}

export function openStore(path: string): Store {
  // Kept open, so that a long-running process reads one file to the end even if otelcfg is upgraded under it.
  const descriptor = open(path);
  const parse = (start: number, length: number): unknown => {
    const buffer = Buffer.allocUnsafe(length);
    return JSON.parse(buffer.toString('utf8', 0, readSync(descriptor, buffer, 0, length, start)));
  };
  const headerLength = parse(0, FIRST_LINE_LENGTH) as number;
  const { summary, lines } = parse(FIRST_LINE_LENGTH, headerLength) as Header;

  const parsed = new Map<string, unknown>();
  const line = (name: string): unknown => {
    const place = own(lines, name);
    if (place && !parsed.has(name)) parsed.set(name, parse(FIRST_LINE_LENGTH + headerLength + place[0], place[1]));
    return parsed.get(name);
  };
  return {
    summary,
    component: (kind, id) => line(`${kind}/${id}`) as StoredComponent | undefined,
    definition: (name) => own(line(packageOf(name)) as Contents['definitions'] | undefined, name),
    modules: () => line(MODULES) as Record<string, string>,
    gates: () => line(GATES) as Contents['gates'],
  };
}

function open(path: string): number {
  try {
    return openSync(path, 'r');
  } catch (error) {
    throw new UserError(`cannot read the catalog ${path}: ${causeOf(error)}. Reinstall otelcfg, or run its build`);
  }
}
