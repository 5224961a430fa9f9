import type { ComponentType, Schema } from '../../catalog/types.js';
import { inlineSource } from '../../config/merge.js';
import { Setting } from '../../config/setting.js';
import { UserError } from '../../errors.js';
import { parseDuration } from '../../go/duration.js';
import { own } from '../../own.js';
import { fromJson, toJson } from '../../source/nodes.js';
import { parseYaml } from '../../source/parse.js';
import type { Json } from '../../source/types.js';
import { listOf } from '../../text/suggest.js';
import { argumentText, scalarOf, splitList } from '../render/arguments.js';
import type { Settings } from './starters.js';

const NOWHERE = { file: inlineSource('', 'the settings'), start: 0, end: 0 };
const isReference = (text: string): boolean => /^\$\{(env|file):[^${}]+\}$/.test(text);
const isBlock = (schema: Schema | undefined): boolean => schema?.type === 'object';

/** A place in a component, with the schema that it has beside the settings so far. */
export function settingAt({ schema }: ComponentType, settings: Settings, path: readonly string[]): Setting {
  return path.reduce(
    (setting: Setting, key) => {
      const isNewItem = setting.schema.type === 'array' && !setting.get(key).isWritten;
      return isNewItem ? new Setting(setting.schema.items ?? {}, undefined, setting, key) : setting.get(key);
    },
    new Setting(schema, fromJson(settings, NOWHERE)),
  );
}

/** What to type for a setting. */
export function expectationOf({ type, format, items, enum: allowed, variants }: Schema): string {
  if (allowed) return `one of ${listOf(allowed.map(String).filter(Boolean))}`;
  if (format === 'duration') return 'a duration such as 30s';
  if (type === 'array') return isBlock(items) ? 'a YAML list such as [{key: value}]' : 'a list with commas';
  if (type === 'object' || variants) return 'a YAML map such as {key: value}';
  return { integer: 'a whole number', number: 'a number', boolean: 'true or false', string: 'text' }[type ?? 'string'];
}

/** The values that a setting takes, where the catalog lists them. */
export function choicesFor({ schema, parent, key }: Setting): readonly (string | number | boolean)[] | undefined {
  if (schema.type === 'boolean') return [true, false];
  const listed = [
    ...(schema.checks ?? []).filter(({ at }) => at === undefined),
    ...(parent?.schema.checks ?? []).filter(({ at }) => at === key),
  ].find(({ use }) => use === 'one-of')?.values;
  const values = schema.enum ?? (Array.isArray(listed) && schema.type !== 'array' ? listed.map(String) : undefined);
  return values?.filter((value) => value !== '');
}

function yamlValue(text: string): Json | undefined {
  const [document] = parseYaml(inlineSource(text, 'the value'));
  return document?.root && document.problems.length === 0 ? toJson(document.root) : undefined;
}

/** The value that a typed text has for a setting. Undefined where it does not fit. */
export function valueFor(schema: Schema, text: string): Json | undefined {
  const { type, format, items, anyOf } = schema;
  if (isReference(text)) return text;
  if (format === 'duration') return parseDuration(text) === undefined ? undefined : text;
  const looksStructured = /^\s*[[{]/.test(text);
  if (type === 'string' && !anyOf) return argumentText(text);
  if (type === 'array' && !looksStructured) {
    // A statement has commas of its own, inside brackets.
    const values = splitList(text).map((item) => (isBlock(items) ? undefined : valueFor(items ?? {}, item)));
    return values.every((value) => value !== undefined) ? values : undefined;
  }
  if (looksStructured) return yamlValue(text);
  if (type === 'object' && !anyOf) return undefined;
  const value = scalarOf(text);
  if (type === 'boolean') return typeof value === 'boolean' ? value : undefined;
  const isNumeric = (type === 'integer' || type === 'number') && !anyOf;
  return isNumeric && typeof value !== 'number' ? undefined : value;
}

function withValueIn(holder: Json | undefined, setting: Setting, path: readonly string[], value: Json): Json {
  const [key, ...rest] = path;
  if (key === undefined) return value;
  const child = (old: Json | undefined): Json => withValueIn(old, setting.get(key), rest, value);
  if (/^\d{1,3}$/.test(key) && (Array.isArray(holder) || setting.schema.type === 'array')) {
    const items = Array.isArray(holder) ? (holder as readonly Json[]) : [];
    const index = Math.min(Number(key), items.length);
    return items.toSpliced(index, 1, child(items[index]));
  }
  const entries = typeof holder === 'object' && holder !== null && !Array.isArray(holder) ? (holder as Settings) : {};
  return { ...entries, [key]: child(own(entries, key)) };
}

export function withValue(type: ComponentType, settings: Settings, path: readonly string[], value: Json): Settings {
  return withValueIn(settings, settingAt(type, settings, []), path, value) as Settings;
}

/** `a::b` always splits there. `a.b` does too, but a map whose keys are the user's takes the rest as one key. */
function pathOf(type: ComponentType, settings: Settings, key: string): string[] {
  if (key.includes('::')) return key.split('::');
  const words = key.split('.');
  const end = words.findIndex((_, index) => {
    const { additionalProperties: values, properties } = settingAt(type, settings, words.slice(0, index)).schema;
    return values?.type === 'string' && !properties;
  });
  return end < 0 ? words : [...words.slice(0, end), words.slice(end).join('.')];
}

/** The settings with a `--setting key=value` flag applied. */
export function withFlag(type: ComponentType, settings: Settings, flag: string): Settings {
  // The value is not repeated in a message: it may be a secret.
  const [, key, text = ''] = /^([^=\s]+)=(.*)$/s.exec(flag) ?? [];
  if (key === undefined) throw new UserError('--setting takes KEY=VALUE, as in --setting tls.insecure=true');
  const path = pathOf(type, settings, key);
  // A block that can be written in several forms shows which only once it has a key.
  const { schema } = settingAt(type, withValue(type, settings, path, null), path);
  const value = valueFor(schema, text);
  if (value === undefined) throw new UserError(`--setting ${key} must be ${expectationOf(schema)}`);
  return withValue(type, settings, path, value);
}

/** The variable that a secret setting is read from, such as POSTGRESQL_PASSWORD. */
export function variableFor(id: string, path: readonly string[]): string {
  return `${id}_${path.at(-1)}`.toUpperCase().replace(/[^A-Z\d]+/g, '_');
}
