/** `splunk.discovery.*` properties, in the forms that Splunk's Collector takes: flags, variables and a file. */
import { UserError } from '../errors.js';
import { toJson } from '../source/nodes.js';
import type { Json, SourceFile, YamlNode } from '../source/types.js';
import { isObject, leavesOf } from './json.js';
import { isSecret } from './secrets.js';
import { parseValue, placeOf, readTrees } from './yaml.js';

export type Environment = Readonly<Record<string, string | undefined>>;

export interface Setting {
  readonly path: readonly string[];
  readonly value: Json;
  /** The environment variable that it came from. */
  readonly variable?: string;
  /** Its `${…}` is text, not a reference. */
  readonly isLiteral?: boolean;
}

export interface Property {
  readonly section: 'receivers' | 'extensions';
  readonly id: string;
  /** Where it was given, for messages. */
  readonly origin: string;
  readonly enabled?: boolean;
  readonly settings: readonly Setting[];
}

const PREFIX = 'splunk.discovery';
const KEY = /^splunk\.discovery\.(receivers|extensions)\.(.+?)\.(?:enabled|config\.(.+))$/;
const VARIABLE = /^SPLUNK_DISCOVERY_(RECEIVERS|EXTENSIONS)_(.+?)_(?:ENABLED|CONFIG_(.+))$/;
const KEY_FORMS = `${PREFIX}.<receivers|extensions>.<id>.enabled or .config.<setting>`;
/** Settings that are text, whatever they look like. */
const TEXT_SETTINGS = ['username', 'database', 'service', 'api_version'];

export function propertyKey(section: Property['section'], id: string, setting: string): string {
  return `${PREFIX}.${section}.${id}.config.${setting}`;
}

export function propertyVariable(section: Property['section'], id: string, setting: string): string {
  return `SPLUNK_DISCOVERY_${section.toUpperCase()}_${encodeWord(id)}_CONFIG_${encodeWord(setting)}`;
}

function encodeWord(text: string): string {
  return text.replace(/\W/gu, (character) => {
    const hex = (character.codePointAt(0) ?? 0).toString(16);
    return `_x${hex.length % 2 === 1 ? '0' : ''}${hex}_`;
  });
}

function decodeWord(word: string): string {
  return word.replace(/_x((?:[0-9a-fA-F]{2}){1,3})_/g, (escape, hex: string) => {
    const code = parseInt(hex, 16);
    return code <= 0x10ffff ? String.fromCodePoint(code) : escape;
  });
}

/** One `--set key=value`. A malformed one is not quoted, as it may be a password. */
export function propertyFromFlag(flag: string): Property {
  const [, key = '', value = ''] = /^([^=]*)=(.*)$/s.exec(flag) ?? [];
  if (key === '') throw new UserError(`--set takes key=value, where the key is ${KEY_FORMS}`);
  return property(key.trim(), value, `--set ${key}`);
}

export function propertiesFromEnvironment(environment: Environment): Property[] {
  const names = Object.keys(environment).filter((name) => /^SPLUNK_DISCOVERY_(RECEIVERS|EXTENSIONS)_/.test(name));
  return names.sort().map((name) => {
    const [, section = '', id, setting] = VARIABLE.exec(name) ?? [];
    if (id === undefined) throw new UserError(`${name} is no property: it must end in _ENABLED or _CONFIG_<setting>`);
    const field = setting === undefined ? 'enabled' : `config.${decodeWord(setting)}`;
    const read = property(
      `${PREFIX}.${section.toLowerCase()}.${decodeWord(id)}.${field}`,
      environment[name] ?? '',
      name,
    );
    return { ...read, settings: read.settings.map((entry) => ({ ...entry, variable: name })) };
  });
}

/** A properties file has two forms, which are two levels: whole keys win over the `splunk.discovery:` map. */
export function propertiesFromFile(file: SourceFile): { mapped: Property[]; flat: Property[] } {
  const mapped: Property[] = [];
  const flat: Property[] = [];
  const walk = (key: string, node: YamlNode, into: Property[]): void => {
    const origin = placeOf(node.keySpan ?? node.span);
    if (node.kind === 'map') {
      const separator = KEY.test(key) ? '::' : '.';
      for (const [name, child] of node.entries) walk(`${key}${separator}${name}`, child, into);
    } else if (node.kind !== 'null' || KEY.test(key) || !key.startsWith(PREFIX)) {
      // `password: 007` is those three characters.
      const isScalar = node.kind === 'number' || node.kind === 'boolean';
      into.push(property(key, isScalar ? file.text.slice(node.span.start, node.span.end) : toJson(node), origin, node));
    }
  };
  for (const root of readTrees(file)) {
    if (root.kind !== 'map') throw new UserError(`${placeOf(root.span)}: expected a map of ${PREFIX} properties`);
    for (const [key, node] of root.entries) walk(key, node, KEY.test(key) ? flat : mapped);
  }
  return { mapped, flat };
}

function property(key: string, written: Json, origin: string, node?: YamlNode): Property {
  const [, section, id = '', setting] = KEY.exec(key) ?? [];
  if (section !== 'receivers' && section !== 'extensions') {
    throw new UserError(`${origin}: ${node ? key : 'this'} is no discovery property: expected ${KEY_FORMS}`);
  }
  if (setting === undefined) return { section, id, origin, enabled: parseEnabled(written, origin), settings: [] };
  if (setting.split('::').includes('')) throw new UserError(`${origin}: the setting's name has an empty part`);
  if (typeof written === 'string' && /^(Basic )?<[a-z][a-z :\d]*>$/.test(written)) {
    throw new UserError(`${origin}: replace the text in angle brackets with the real value`);
  }

  const isText = isSecret(setting.split('::')) || TEXT_SETTINGS.includes(setting.split('::').at(-1) ?? '');
  const value = typeof written !== 'string' || (isText && node) ? written : typedValue(written, isText);
  return { section, id, origin, settings: leavesOf({ [setting]: value }) };
}

/** A value is YAML, as in Splunk's Collector. What only looks like it, such as a password with a `#`, stays text. */
function typedValue(text: string, isText: boolean): Json {
  const value = parseValue(text);
  if (typeof value === 'string') return /^(".*"|'.*')$/s.test(text) ? value : text;
  const isAccident = value === undefined || value === null || (isObject(value) && !/^\{|\n/.test(text));
  return isText || isAccident ? text : value;
}

export function parseEnabled(value: Json, origin: string): boolean {
  if (/^(1|t|true)$/i.test(String(value))) return true;
  if (/^(0|f|false)$/i.test(String(value))) return false;
  throw new UserError(`${origin}: enabled must be true or false`);
}
