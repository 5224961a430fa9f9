import type { Schema } from '../../catalog/types.js';
import type { Setting } from '../../config/setting.js';
import { formatDuration, HOUR, parseDuration } from '../../go/duration.js';
import { resolvePlainScalar } from '../../source/scalars.js';
import type { Json, YamlNode } from '../../source/types.js';
import { setValue } from '../fix.js';
import { nameOf, type Validation } from './context.js';
import { isStrictlyTyped, wasConverted } from './weak-types.js';

export const READ_AS_MAP = 'an item with ": " in it, or a colon at its end, is read as a map: put it in quotes';

const EXPECTED = {
  object: 'a map',
  array: 'a list',
  string: 'a string',
  integer: 'a whole number',
  number: 'a number',
  boolean: 'true or false',
} as const;

const FOUND: Readonly<Record<YamlNode['kind'], string>> = {
  map: 'a map',
  list: 'a list',
  string: 'a string',
  number: 'a number',
  boolean: 'a boolean',
  timestamp: 'a date',
  null: 'empty',
  unknown: 'a string',
};

function expected(schema: Schema): string {
  if (schema.format === 'duration') return 'a duration';
  if (schema.format !== undefined) return 'an id';
  if (schema.type !== undefined) return EXPECTED[schema.type];
  return [...new Set(schema.anyOf?.map(expected))].join(' or ');
}

interface Advice {
  readonly hint?: string;
  /** What was plainly meant. */
  readonly value?: Json;
}

const UNIT_WORDS =
  /(?<=\d) *(?:(ms)ecs?|(m)illi(s)ec(?:ond)?s?|(s)ec(?:ond)?s?|(m)in(?:ute)?s?|(h)(?:ou)?rs?|(ms|[smh]))(?![a-z]) */gi;

function durationAdvice(text: string): Advice {
  const [, count, unit] = /^(\d+(?:\.\d+)?) *(d|w)(?:ays?|eeks?)?$/.exec(text) ?? [];
  if (count !== undefined) {
    const value = formatDuration(Number(count) * HOUR * (unit === 'd' ? 24 : 168));
    return { hint: `the largest unit is h: write ${value}`, value };
  }
  const value = text.trim().replace(UNIT_WORDS, (_, ...groups: unknown[]) => groups.slice(0, 7).join(''));
  if (parseDuration(value) !== undefined) return { hint: `write ${value}`, value };
  return { hint: 'write a number and its unit (ns, us, ms, s, m or h), as in 500ms or 1m30s' };
}

function stringAdvice(text: string, { type }: Schema): Advice {
  const unquoted = resolvePlainScalar(text);
  if (
    unquoted?.kind === (type === 'integer' ? 'number' : type) &&
    (unquoted?.kind === 'number' || unquoted?.kind === 'boolean')
  ) {
    return { hint: 'remove the quotes', value: unquoted.value };
  }
  if (type === 'boolean' && /^(yes|no|on|off)$/i.test(text)) {
    const value = /^(yes|on)$/i.test(text);
    return { hint: `write ${value}`, value };
  }
  if (type === 'array') return { hint: 'put it in […]', value: text.split(',').map((item) => item.trim()) };
  return type === 'object' && /^[\w.-]+:\S/.test(text) ? { hint: 'a key needs a space after its colon' } : {};
}

function advice(setting: Setting, node: YamlNode): Advice {
  const { schema } = setting;
  if (node.kind === 'unknown') return { hint: 'text beside a ${…} makes the whole value a string' };
  if (node.substitution?.isPrivate || (setting.isSecret && node.kind === 'string')) return {};
  if (node.kind === 'string')
    return schema.format === 'duration' ? durationAdvice(node.value) : stringAdvice(node.value, schema);
  if (node.kind === 'list' && schema.type === 'object') return { hint: 'write "key: value" lines, without the dashes' };
  if (node.kind === 'map' && schema.type === 'array') return { hint: 'start each item with a dash' };
  if (schema.type !== 'string') return {};
  if (node.kind === 'map' && setting.parent?.node?.kind === 'list') {
    return { hint: READ_AS_MAP };
  }
  if (!('value' in node) || schema.format !== undefined) return {};
  return { hint: 'put it in quotes', value: node.span.file.text.slice(node.span.start, node.span.end) };
}

export const plainlyMeant = (setting: Setting): Json | undefined => setting.node && advice(setting, setting.node).value;

export function reportWrongType(setting: Setting, { config, refuse, misplacedIds }: Validation): void {
  const { node, schema } = setting;
  if (node === undefined || (!isStrictlyTyped(config.catalog) && wasConverted(setting))) return;
  const { hint, value } = advice(setting, node);
  const fix = value === undefined ? undefined : setValue(value, { safe: true });
  const name = nameOf(setting);
  if (node.kind === 'string' && schema.format === 'duration') {
    return refuse('invalid-duration', {
      at: setting,
      message: `${name} ${setting.show()} is not a duration`,
      hint,
      fix,
    });
  }
  const found =
    'value' in node || node.kind === 'unknown'
      ? `${setting.show()} is ${FOUND[node.kind]}`
      : `this is ${FOUND[node.kind]}`;
  refuse('wrong-type', { at: setting, message: `${name} must be ${expected(schema)}, and ${found}`, hint, fix });
  for (const key of setting.writtenKeys()) misplacedIds.add(key);
}
