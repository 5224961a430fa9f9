import { readFileSync } from 'node:fs';
import { type Catalog, type ComponentType, type Kind, KINDS } from '../../catalog/types.js';
import { splitId } from '../../config/ids.js';
import { layoutOf } from '../../config/layout.js';
import { UserError } from '../../errors.js';
import { RULES } from '../../lint/rules/index.js';
import { own } from '../../own.js';
import { packagePath } from '../../package-path.js';
import { listOf, nearMiss, suggest } from '../../text/suggest.js';
import { sampleNode } from '../layout.js';
import { placeOf } from '../place.js';
import type { Explanation } from './types.js';
import { explainStep, follow, pathOf, search, startAt, type Step, whyNot } from './walk.js';

/** With more answers than this, their names are listed. */
const MOST_ANSWERS = 3;

const kindNamed = (word: string): Kind | undefined => KINDS.find((kind) => word === kind || word === `${kind}s`);

/** `receiver/otlp` is `receiver::otlp`, and `include[0]` is `include::0`. Dots do as in `--set`. */
function partsOf(query: string): string[] {
  const parts = query
    .trim()
    .replace(/\[(\d+|\*)\]/g, '::$1')
    .split(query.includes('::') ? /\s*::\s*|\s+/ : /\s+|\./)
    .filter((part) => part !== '');
  const [first = '', ...rest] = parts;
  const { type, name } = splitId(first);
  return name !== '' && (kindNamed(type) || /^rules?$/.test(type)) ? [type, name, ...rest] : parts;
}

function explainRule(id: string): Explanation[] {
  return RULES.filter((rule) => rule.id === id).map(({ category, severity, summary }) => {
    const pages = JSON.parse(readFileSync(packagePath('dist/rule-pages.json'), 'utf8')) as Record<string, string>;
    return { subject: 'rule', id, category, severity, summary, page: own(pages, id) ?? '' };
  });
}

function typesOf(catalog: Catalog, kinds: readonly Kind[]): ComponentType[] {
  const all = kinds.flatMap((kind) => catalog.names(kind).flatMap((name) => catalog.find(kind, name) ?? []));
  return [...new Map(all.map((type) => [`${type.kind}/${type.name}`, type])).values()];
}

/** By any of its names, or else by that of its Go module, as `filelogreceiver`. */
function findTypes(catalog: Catalog, kinds: readonly Kind[], name: string): ComponentType[] {
  const found = kinds.flatMap((kind) => catalog.find(kind, name) ?? []);
  return found.length > 0 ? found : typesOf(catalog, kinds).filter(({ module }) => module?.endsWith(`/${name}`));
}

function serviceStep(catalog: Catalog): Step {
  return { key: 'service', place: placeOf(layoutOf(sampleNode({}), catalog).properties?.service ?? {}) };
}

function answersAt(steps: readonly Step[], catalog: Catalog): Explanation[] {
  if (steps.length <= MOST_ANSWERS) return steps.map((step) => explainStep(step, catalog));
  return [{ subject: 'list', title: `settings named ${steps[0]?.key}`, names: steps.map(pathOf) }];
}

function walk(starts: readonly Step[], keys: readonly string[], catalog: Catalog): Explanation[] {
  let steps = starts;
  for (const [index, key] of keys.entries()) {
    // A metric's name has dots in it, so a path with dots may go on in the same key.
    const whole = keys.slice(index).map((_, more) => keys.slice(index, index + more + 1).join('.'));
    const dotted = whole.findLastIndex((name) => steps.some((step) => follow(step, name).some(({ block }) => block)));
    if (dotted > 0) return walk(steps, [whole[dotted] ?? key].concat(keys.slice(index + dotted + 1)), catalog);
    const next = steps.flatMap((step) => follow(step, key));
    if (next.length === 0)
      throw new UserError(
        steps
          .slice(0, MOST_ANSWERS)
          .map((step) => whyNot(step, key))
          .join('\n'),
      );
    steps = next;
  }
  return answersAt(steps, catalog);
}

function similarTo(word: string, names: readonly string[]): string[] {
  const fold = (text: string): string => text.toLowerCase().replace(/[-_]/g, '');
  const close = names.filter((name) => name === word || nearMiss(word, [name]) !== undefined);
  const holding = word.length < 3 ? [] : names.filter((name) => fold(name).includes(fold(word)));
  const found = [...new Set([...close, ...holding])];
  return found.length > 0 ? found : [suggest(word, names) ?? []].flat();
}

function notFound(name: string, kind: Kind | undefined, catalog: Catalog): UserError {
  const absences = (kind ? [kind] : KINDS).flatMap((each) => {
    const { reason, use, hint = use && `use ${use}` } = catalog.absence(each, name) ?? {};
    return reason === undefined ? [] : [`the ${name} ${each} ${reason}${hint ? `; ${hint}` : ''}`];
  });
  if (absences.length > 0) return new UserError(absences.join('\n'));

  const typesIn = (kinds: readonly Kind[]): string[] =>
    kinds.flatMap((each) =>
      similarTo(name, catalog.names(each)).map((other) => `${each}/${catalog.find(each, other)?.name}`),
    );
  const ofKind = kind ? typesIn([kind]) : [];
  const others = similarTo(name, [...RULES.map(({ id }) => id), ...KINDS.map((each) => `${each}s`), 'service']);
  const guesses = [...new Set(ofKind.length > 0 ? ofKind : [...typesIn(KINDS), ...(kind ? [] : others)])];
  const hint =
    guesses.length > 0
      ? `did you mean ${listOf(guesses, 8)}?`
      : `"otelcfg explain ${kind ?? 'receiver'}s" lists the ${kind ?? 'receiver'}s${kind ? '' : ', and "otelcfg rules" the rules'}`;
  return new UserError(`there is no ${kind ?? 'component, setting or rule'} ${JSON.stringify(name)}; ${hint}`);
}

/** All that a name or a path can mean. Throws a UserError, with suggestions, where that is nothing. */
export function explain(query: string, catalog: Catalog): Explanation[] {
  const [first = '', ...rest] = partsOf(query);
  if (first === '') throw new UserError('name a component, a setting or a rule');
  if (first === 'service') return walk([serviceStep(catalog)], rest, catalog);
  if (first === 'telemetry' || first === 'pipelines') return walk([serviceStep(catalog)], [first, ...rest], catalog);
  if (/^rules?$/.test(first)) {
    const [id] = rest;
    if (id === undefined) return [{ subject: 'list', title: 'rules', names: RULES.map((rule) => rule.id).sort() }];
    const answers = explainRule(id);
    if (answers.length > 0) return answers;
    const guesses = similarTo(
      id,
      RULES.map((rule) => rule.id),
    );
    throw new UserError(
      `there is no rule ${JSON.stringify(id)}${guesses.length ? `; did you mean ${listOf(guesses, 8)}?` : ''}`,
    );
  }

  const kind = kindNamed(first);
  const [id, ...keys] = kind ? rest : [first, ...rest];
  if (id === undefined) {
    const names = typesOf(catalog, kind ? [kind] : []).map(({ name }) => name);
    return [
      { subject: 'list', title: `${kind}s in ${catalog.release} (${catalog.distribution})`, names: names.sort() },
    ];
  }
  const name = splitId(id).type;
  const types = findTypes(catalog, kind ? [kind] : KINDS, name);
  const isBare = kind === undefined && keys.length === 0;
  const answers = [
    ...(isBare ? explainRule(id) : []),
    ...(types.length > 0 ? walk(types.map(startAt), keys, catalog) : []),
  ];
  if (answers.length > 0) return answers;

  const isGone = KINDS.some((each) => catalog.absence(each, name) !== undefined);
  const starts = kind || isGone ? [] : [...typesOf(catalog, KINDS).map(startAt), serviceStep(catalog)];
  const settings = starts.flatMap((start) => search(start, id));
  if (settings.length === 0) throw notFound(name, kind, catalog);
  return walk(settings, keys, catalog);
}
