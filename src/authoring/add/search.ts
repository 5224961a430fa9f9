import { type Catalog, type ComponentType, type Kind, KINDS } from '../../catalog/types.js';
import { UserError } from '../../errors.js';
import { listOf, nearMiss } from '../../text/suggest.js';

const fold = (name: string): string => name.toLowerCase().replace(/[^a-z\d]/g, '');

export function kindNamed(word: string): Kind {
  const kind = KINDS.find((each) => word === each || word === `${each}s`);
  if (kind === undefined)
    throw new UserError(`the kind is one of ${listOf(KINDS)}, as in: otelcfg add processor batch`);
  return kind;
}

/** The types whose name holds the word, or nearly is it. The closest come first. */
export function searchTypes(catalog: Catalog, kind: Kind, word: string): ComponentType[] {
  const wanted = fold(word).replace(new RegExp(`(?<=.)${kind}$`), '');
  const names = catalog.names(kind);
  const rank = (name: string): number => (fold(name).startsWith(wanted) ? 0 : 1);
  const holding = names
    .filter((name) => fold(name).includes(wanted))
    .sort((left, right) => rank(left) - rank(right) || (left < right ? -1 : 1));
  const found = holding.length > 0 ? holding : [nearMiss(word, names) ?? ''];
  return [...new Set(found.flatMap((name) => catalog.find(kind, name) ?? []))];
}

/** Why the target has no type of just this name. */
export function whyNoType(catalog: Catalog, kind: Kind, word: string, matches: readonly ComponentType[]): string {
  const absence = catalog.absence(kind, word);
  if (absence !== undefined) {
    const hint = absence.hint ?? (absence.use && `use ${absence.use}`);
    return `the ${word} ${kind} ${absence.reason}${hint ? `: ${hint}` : ''}`;
  }
  const none = `there is no ${kind} of the type ${JSON.stringify(word)}`;
  if (matches.length > 0) return `${none}; these come close: ${listOf(matches.map(({ name }) => name))}`;
  const other = KINDS.find((each) => catalog.find(each, word));
  return other ? `${none}: did you mean otelcfg add ${other} ${word}?` : none;
}

/** Its signals and how ripe it is, for a list to choose from. */
export function summaryOf({ stability = {}, deprecated }: ComponentType): string {
  const byLevel = new Map<string, string[]>();
  for (const [use, level] of Object.entries(stability)) {
    if (level !== 'undefined') byLevel.set(level, [...(byLevel.get(level) ?? []), use.replaceAll('_', ' ')]);
  }
  const levels = [...byLevel].map(([level, uses]) =>
    uses[0] === 'extension' ? level : `${uses.join(', ')} (${level})`,
  );
  return [...levels, ...(deprecated ? ['deprecated'] : [])].join('; ');
}
