import { openLines, serializeLines } from '../line-file.js';
import { own } from '../own.js';
import type { Store, StoredComponent, StoredDefinition, Summary } from './stored.js';

// The compiled catalog has a line for each component and Go package, after those of the resolved schemas.

export interface Contents {
  readonly summary: Summary;
  readonly components: readonly StoredComponent[];
  readonly definitions: Readonly<Record<string, StoredDefinition>>;
  readonly gates: ReturnType<Store['gates']>;
}

function packageOf(definition: string): string {
  return definition.split('.', 1)[0] ?? '';
}

export function modulesOf(components: Contents['components']): ReturnType<Store['modules']> {
  return Object.fromEntries(
    components.flatMap(({ kind, id, modules }) => modules.map((path) => [path, `${kind}/${id}`])),
  );
}

export function serializeStore({ summary, components, definitions, gates }: Contents, resolvedLines: string): string {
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
  return serializeLines(parts, resolvedLines);
}

export function openStore(path: string): Store {
  const { named, at } = openLines(path);
  return {
    summary: named('#summary') as Summary,
    component: (kind, id) => named(`#${kind}/${id}`) as StoredComponent | undefined,
    definition: (name) => own(named(packageOf(name)) as Contents['definitions'] | undefined, name),
    modules: () => named('#modules') as ReturnType<Store['modules']>,
    gates: () => named('#gates') as Contents['gates'],
    resolvedLine: at,
  };
}
