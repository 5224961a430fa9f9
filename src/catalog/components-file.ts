import { UserError } from '../errors.js';
import { isMapping } from './draft.js';
import { parseRelease, type Release } from './release.js';
import { entriesOf, releaseOfModules } from './target-file.js';
import { type Kind, KINDS, type Stability } from './types.js';

export interface ListedComponent {
  readonly kind: Kind;
  readonly name: string;
  /** `path version`. Early releases print neither this nor the stability. */
  readonly module?: string;
  /** Has `undefined` for a signal that it does not take, and leaves out those that the command does not print. */
  readonly stability?: Readonly<Record<string, Stability>>;
}

/** What `otelcol components` prints. */
export interface Listing {
  readonly release?: Release;
  readonly components: readonly ListedComponent[];
  /** Absent in releases that do not print them. */
  readonly schemes?: readonly string[];
}

export function listingOf(document: unknown, file: string): Listing {
  const notOne = (why: string): UserError => new UserError(`${file} is not what "otelcol components" prints: ${why}`);
  if (!isMapping(document) || !KINDS.some((kind) => `${kind}s` in document)) {
    throw notOne('it lists no receivers, exporters or other components');
  }
  const components = KINDS.flatMap((kind) =>
    entriesOf(document, `${kind}s`, file).map((entry, index): ListedComponent => {
      const { name, module, stability } = isMapping(entry) ? entry : ({ name: entry } as Record<string, unknown>);
      if (typeof name !== 'string' || name === '') throw notOne(`entry ${index + 1} of ${kind}s has no name`);
      return {
        kind,
        name,
        module: typeof module === 'string' && module ? module : undefined,
        stability: levelsOf(stability),
      };
    }),
  );
  const schemes = entriesOf(document, 'providers', file).map((entry) => (isMapping(entry) ? entry.scheme : undefined));
  // A vendor's build has a version of its own.
  const { command, version } = isMapping(document.buildinfo) ? document.buildinfo : ({} as Record<string, unknown>);
  const isOfficial = /^otelcol(-contrib|-k8s|-otlp)?$/.test(String(command)) && /^v?0\./.test(String(version));
  return {
    release:
      releaseOfModules(components.flatMap(({ module }) => module ?? [])) ??
      (isOfficial ? parseRelease(String(version)) : undefined),
    components,
    schemes: schemes.length > 0 && schemes.every((scheme) => typeof scheme === 'string') ? schemes : undefined,
  };
}

function levelsOf(stability: unknown): ListedComponent['stability'] {
  if (!isMapping(stability)) return undefined;
  const levels = Object.entries(stability).map(([signal, level]) => [
    signal.replaceAll('-', '_'),
    String(level).toLowerCase(),
  ]);
  return Object.fromEntries(levels);
}
