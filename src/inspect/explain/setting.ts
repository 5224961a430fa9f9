import type { Constraint, Literal } from '../../catalog/types.js';
import { formatDuration, parseDuration } from '../../go/duration.js';
import { ANY_KEY, childPlace, choicesOf, formsOf, isTree, type Place } from '../place.js';
import type { SettingSummary } from './types.js';

const FORMATS = { duration: 'duration', 'component-id': 'component id', 'pipeline-id': 'pipeline id' };
/** As text, since a number here would round it. */
export const LARGEST_INTEGER = '9223372036854775807';
const ZEROS: Readonly<Record<string, Literal>> = { integer: 0, number: 0, boolean: false };

/** The items of a list, or the entries of a map with free keys. */
export function memberOf(place: Place): Place | undefined {
  const { type, items, additionalProperties, properties = {} } = place.schema;
  const member = type === 'array' ? items : Object.keys(properties).length === 0 ? additionalProperties : undefined;
  return member && childPlace(place, ANY_KEY, member);
}

function formName(form: Place, isPlural: boolean): string {
  const { type, format, properties, variants } = form.schema;
  const s = isPlural ? 's' : '';
  const member = memberOf(form);
  if (member !== undefined) return `${type === 'array' ? 'list' : 'map'}${s} of ${typeNameOf(member, true)}`;
  if (type === 'object' || (properties ?? variants) !== undefined) return `block${s}`;
  if (type === undefined) return isPlural ? 'values' : 'any value';
  return (type === 'array' ? 'list' : format ? FORMATS[format] : type) + s;
}

export function typeNameOf(place: Place, isPlural = false): string {
  return [...new Set(formsOf(place).map((form) => formName(form, isPlural)))].join(' or ');
}

/** The default that the catalog states. A block's is shown setting by setting. */
export function defaultOf(place: Place): Literal | undefined {
  const [value] = formsOf(place)[0]?.defaults ?? [];
  if (isTree(value)) return memberOf(place) && Object.keys(value).length > 0 ? value : undefined;
  if (value === 2 ** 63) return LARGEST_INTEGER;
  const duration = place.schema.format === 'duration' && typeof value === 'string' ? parseDuration(value) : undefined;
  if (duration !== undefined) return formatDuration(duration);
  const { values = [], ignoreCase } =
    formsOf(place)
      .map(choicesOf)
      .find((each) => each !== undefined) ?? {};
  return (ignoreCase && values.find((each) => String(each).toLowerCase() === String(value).toLowerCase())) || value;
}

function zeroOf({ schema }: Place): Literal | undefined {
  if (schema.optional !== undefined) return undefined;
  return schema.format === 'duration' ? '0s' : ZEROS[schema.type ?? ''];
}

/** The places that hold what is written inside it: its forms, and for a list or a map, those of its members. */
export function blocksOf(place: Place): Place[] {
  return formsOf(place).flatMap((form) => {
    const member = memberOf(form);
    return member === undefined ? [form] : blocksOf(member);
  });
}

function isRequired(key: string, place: Place, { schema }: Place): boolean {
  if (place.defaults.length > 0 && !isTree(place.defaults[0])) return false;
  const ifEmpty = [`${key} == ""`, `${key} == nil`, `len(${key}) == 0`, `trim(${key}) == ""`];
  const refusesEmpty = (when: string): boolean =>
    ifEmpty.includes(when) || (when.startsWith(`${key} in ["",`) && !when.includes('&&'));
  const isAlways = ({ when, signals }: { when?: string; signals?: unknown }): boolean => !when && !signals;
  const choices = place.schema.optional ? undefined : place.pending.find(({ path }) => path.length === 0);
  return (
    schema.required?.includes(key) === true ||
    schema.constraints?.some(({ when, signals }) => !signals && refusesEmpty(when.trim())) === true ||
    schema.checks?.some(
      (check) => check.use === 'not-empty' && isAlways(check) && [check.keys].flat().includes(key),
    ) === true ||
    (place.schema.type === 'string' && choices?.isCertain === true && !choices.values.includes(''))
  );
}

export function summarize(key: string, place: Place, parent: Place | undefined): SettingSummary {
  const { optional, secret, deprecated } = place.schema;
  const blocks = blocksOf(place);
  const allowed = [...new Set(blocks.flatMap((block) => choicesOf(block)?.values ?? []))].filter(
    (value) => value !== '',
  );
  const [fallback] = place.defaults;
  const required = parent !== undefined && isRequired(key, place, parent);
  const isOff =
    place.schema.type === 'object' && optional && (fallback === undefined || (isTree(fallback) && fallback.$off));
  return {
    key,
    type: typeNameOf(place),
    default: defaultOf(place) ?? (required ? undefined : zeroOf(place)),
    allowed: allowed.length === 0 ? undefined : allowed,
    required: required || undefined,
    secret: secret || blocks.some(({ schema }) => schema.secret) || undefined,
    offByDefault: isOff ? true : undefined,
    deprecated,
  };
}

/** The settings just inside it, by name. */
export function childrenOf(place: Place): Map<string, { place: Place; parent: Place }> {
  const children = blocksOf(place).flatMap((parent) =>
    Object.entries(parent.schema.properties ?? {}).map(
      ([key, schema]) => [key, { place: childPlace(parent, key, schema), parent }] as const,
    ),
  );
  return new Map(children.sort(([left], [right]) => (left < right ? -1 : 1)));
}

/** A constraint's message with no config at hand: `{…}` stands for values, which are left out. */
function wording({ message }: Constraint, key: string): string {
  return message
    .replaceAll('{key}', key)
    .replace(/(\w+) \{(?:[\w.]+\.)?(\w+)\}/g, (whole, word: string, name: string) =>
      word === name || (word === key && name === 'value') ? word : whole,
    )
    .replace(/\{[\w.]+\}/g, '…');
}

/** Its own refusals, and those of its block that are about it. */
export function refusalsOf(key: string, place: Place, parent?: { key: string; place: Place }): string[] {
  const isAbout = ({ at, when }: Constraint): boolean =>
    at === undefined ? when.split(/[^\w]+/).includes(key) : at === key;
  const own = [place, ...blocksOf(place)].flatMap(({ schema }) => schema.constraints ?? []);
  const inherited = parent?.place.schema.constraints?.filter(isAbout) ?? [];
  return [
    ...new Set([
      ...inherited.map((each) => wording(each, parent?.key ?? '')),
      ...own.map((each) => wording(each, key)),
    ]),
  ];
}
