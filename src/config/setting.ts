import type { Literal, Schema } from '../catalog/types.js';
import { formatDuration, parseDuration } from '../go/duration.js';
import { own } from '../own.js';
import type { YamlNode } from '../source/types.js';
import { ANY, convert, fits, isWrittenAsText, narrow, storedNumber } from './fit.js';
import { splitId } from './ids.js';
import { hideSecretsIn, HIDDEN, isSecretName } from './secrets.js';

type Tree = Readonly<Record<string, Literal>>;
export type Scalar = string | number | boolean;

const NO_DEFAULTS: readonly Literal[] = [];
const ZERO: Readonly<Record<string, Scalar>> = { string: '', integer: 0, number: 0, boolean: false };

const isTree = (value: Literal | undefined): value is Tree =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const hasSecretValues = (schema: Schema): boolean =>
  schema.additionalProperties?.secret === true || schema.anyOf?.some(hasSecretValues) === true;

/**
 * One place in a config, written or not, with the value that the Collector would end up with: defaults filled in and
 * references expanded. Every reader gives undefined where the value is unknown, of the wrong type or switched off, so
 * a rule that needs it stays silent.
 */
export class Setting {
  /** With its form and variant picked. */
  readonly schema: Schema;
  /** What is written here, converted as the decoder would. */
  readonly node: YamlNode | undefined;
  /** What is written here is not of the schema's type. */
  readonly isMisfit: boolean;
  readonly isYamlDecoded: boolean;
  /** The Collector has a value here, written or by default. False for an optional block that is off, and inside it. */
  readonly isSet: boolean;
  /** An optional block that its `enabled` key turns on and off. */
  readonly isSwitchable: boolean;
  /** The defaults that reach this place, the strongest first. */
  readonly defaults: readonly Literal[];
  private children: Map<string, Setting> | undefined;
  private isDoubted: boolean;
  private scalarValue: Scalar | undefined;
  private hasStrayKeys = false;

  constructor(
    declared: Schema,
    written: YamlNode | undefined,
    readonly parent?: Setting,
    readonly key = '',
    inherited: readonly Literal[] = NO_DEFAULTS,
  ) {
    const isYaml = declared.decoder === 'yaml' || parent?.isYamlDecoded === true;
    this.schema = narrow(declared, written, isYaml, inherited[0] ?? declared.default);
    this.isYamlDecoded = isYaml || this.schema.decoder === 'yaml';
    // confmap has the first look at a block that it hands to a YAML library.
    const isConfmaps = written?.kind === 'timestamp' && parent?.isYamlDecoded !== true;
    this.node = written && convert(written, this.schema, this.isYamlDecoded && !isConfmaps);
    this.isMisfit = this.node !== undefined && !fits(this.node, this.schema);
    const ownDefault = this.schema.default ?? undefined;
    this.defaults = ownDefault === undefined ? inherited : [...inherited, ownDefault];

    const { node, schema } = this;
    this.isSwitchable = schema.optional === 'block' && schema.properties?.enabled !== undefined;
    const enabled = this.isSwitchable && node?.kind === 'map' ? node.entries.get('enabled') : undefined;
    this.isSet = parent?.isSet !== false && (enabled?.kind === 'boolean' ? enabled.value : this.hasValue());
    const isSwitchUnknown = enabled !== undefined && enabled.kind !== 'boolean';
    this.isDoubted = parent?.isDoubted === true || this.isMisfit || isSwitchUnknown || this.hasUnknownValue();
  }

  get path(): string[] {
    return this.parent === undefined ? [] : [...this.parent.path, this.key];
  }

  /** Its key is in the file, if only with a null. */
  get isWritten(): boolean {
    return this.node !== undefined;
  }

  /** Nothing can be said about its value. */
  get isUnknown(): boolean {
    return this.isDoubted;
  }

  /** Its value must never be shown. */
  get isSecret(): boolean {
    if (this.schema.secret === true || this.parent?.isSecret === true) return true;
    if (this.isMisfit && hasSecretValues(this.schema)) return true;
    const isText = this.schema.type === undefined || this.schema.type === 'string';
    return isText && this.node?.kind !== 'map' && isSecretName(this.key);
  }

  /** It is a secret, or a map of them such as `headers`. */
  get holdsSecrets(): boolean {
    return this.isSecret || hasSecretValues(this.schema);
  }

  /** Makes it unknown, because a mistake that is already reported (a misspelt key) was meant to set it. */
  distrust(): void {
    this.isDoubted = true;
    for (const child of this.children?.values() ?? []) child.distrust();
  }

  /** It has a key that is not understood, which may stand for any that it seems to lack. */
  get isIncomplete(): boolean {
    return this.hasStrayKeys;
  }

  markIncomplete(): void {
    this.hasStrayKeys = true;
  }

  /** The setting at a path below this one. There always is one, if only an unset one. */
  get(...keys: readonly (string | number)[]): Setting {
    const first = keys[0];
    if (keys.length === 1 && typeof first === 'string') return this.child(first);
    return keys.reduce<Setting>((setting, key) => setting.child(String(key)), this);
  }

  /** The schema of a key of this block, or undefined where it has no such key. */
  schemaOf(key: string): Schema | undefined {
    const { properties, additionalProperties, keyedByType } = this.schema;
    return own(properties, keyedByType ? splitId(key).type : key) ?? additionalProperties;
  }

  /** The keys that are written. */
  writtenKeys(): string[] {
    return this.node?.kind === 'map' ? [...this.node.entries.keys()] : [];
  }

  /** A map's entries, or those of a block's settings that are written or have a default. */
  entries(): Setting[] {
    if (this.isUnknown || !this.isSet) return [];
    const keys = new Set(this.writtenKeys());
    for (const tree of this.defaults) if (isTree(tree)) for (const key of Object.keys(tree)) keys.add(key);
    keys.delete('$off');
    return [...keys].map((key) => this.child(key));
  }

  /** A list's items. None where it is unknown: ask `length()` to tell that from an empty list. */
  items(): Setting[] {
    const items: Setting[] = [];
    for (let index = 0, length = this.length() ?? 0; index < length; index++) items.push(this.child(String(index)));
    return items;
  }

  /** How many items or entries it has. */
  length(): number | undefined {
    if (this.isUnknown) return undefined;
    if (!this.isSet) return 0;
    if (this.node?.kind === 'list') return this.node.items.length;
    const fallback = this.defaults[0];
    return Array.isArray(fallback) && this.node?.kind !== 'map' ? fallback.length : this.entries().length;
  }

  /** The effective value of a scalar. A duration is in nanoseconds. */
  scalar(): Scalar | undefined {
    return this.isDoubted || !this.isSet ? undefined : (this.scalarValue ??= this.readScalar());
  }

  private readScalar(): Scalar | undefined {
    const { node, schema } = this;
    const zero = schema.format === 'duration' ? 0 : own(ZERO, schema.type ?? '');
    // A null is not "leave the default": the decoder stores the zero value, except through a pointer or in a struct.
    if (node?.kind === 'null' && schema.optional === undefined && !isWrittenAsText(schema)) return zero;
    if (node?.kind === 'number') return storedNumber(node, schema);
    const value =
      node === undefined || node.kind === 'null'
        ? (this.defaults[0] ?? zero)
        : 'value' in node
          ? node.value
          : undefined;
    if (typeof value === 'object') return undefined;
    return schema.format === 'duration' && typeof value === 'string' ? parseDuration(value) : value;
  }

  string(): string | undefined {
    const value = this.scalar();
    return typeof value === 'string' ? value : undefined;
  }

  number(): number | undefined {
    const value = this.scalar();
    return typeof value === 'number' ? value : undefined;
  }

  boolean(): boolean | undefined {
    const value = this.scalar();
    return typeof value === 'boolean' ? value : undefined;
  }

  /** In nanoseconds. It also reads a duration where the catalog does not know the setting. */
  duration(): number | undefined {
    const value = this.scalar();
    return typeof value === 'string' ? parseDuration(value) : this.number();
  }

  /** A list of strings, or undefined if any of it is unknown. */
  strings(): string[] | undefined {
    const values = this.items().map((item) => item.string());
    return !this.isUnknown && values.every((value) => value !== undefined) ? values : undefined;
  }

  /** Its value for a message. A secret is hidden, and a value from a variable stands as its reference. */
  show(): string {
    const substitution = this.node?.substitution;
    if (this.isSecret) return HIDDEN;
    if (substitution?.isPrivate || this.node?.kind === 'unknown') return hideSecretsIn(substitution?.written ?? HIDDEN);
    const value = this.node && 'value' in this.node ? this.node.value : this.scalar();
    if (this.schema.format === 'duration' && !this.isMisfit) return formatDuration(this.duration() ?? 0);
    if (typeof value === 'string') return JSON.stringify(hideSecretsIn(value));
    if (this.node?.kind === 'number') return this.node.digits ?? String(value);
    if (value !== undefined) return String(value);
    if (this.node?.kind === 'list')
      return `[${this.items()
        .map((item) => item.show())
        .join(', ')}]`;
    return this.node?.kind === 'map' ? '{…}' : 'nothing';
  }

  private hasUnknownValue(): boolean {
    const { node, schema } = this;
    if (node === undefined) return schema.defaultUnknown === true && this.isSet && this.defaults.length === 0;
    return node.kind === 'unknown' || (node.kind === 'number' && storedNumber(node, schema) === undefined);
  }

  private hasValue(): boolean {
    const { node, schema } = this;
    if (node !== undefined && node.kind !== 'null') return true;
    const fallback = this.defaults[0];
    if (fallback !== undefined) return node !== undefined || !(isTree(fallback) && fallback.$off === true);
    if (schema.optional !== undefined || schema.type === undefined) return false;
    const holder = this.parent?.schema;
    return node !== undefined || (!holder?.keyedByType && own(holder?.properties, this.key) !== undefined);
  }

  private child(key: string): Setting {
    let child = this.children?.get(key);
    if (child === undefined) (this.children ??= new Map<string, Setting>()).set(key, (child = this.create(key)));
    return child;
  }

  private create(key: string): Setting {
    const { node, schema } = this;
    if (node?.kind === 'list') return new Setting(schema.items ?? ANY, node.items[Number(key)], this, key);
    const fallback = this.defaults[0];
    // `headers` has a list for its default, and can be written as a map.
    if (Array.isArray(fallback) && node?.kind !== 'map') {
      const item = (fallback as readonly Literal[])[Number(key)] ?? undefined;
      return new Setting(schema.items ?? ANY, undefined, this, key, item === undefined ? NO_DEFAULTS : [item]);
    }

    const inherited: Literal[] = key === 'enabled' && schema.optional === 'block' ? [true] : [];
    for (const tree of this.defaults) {
      const value = isTree(tree) ? (own(tree, key) ?? undefined) : undefined;
      if (value !== undefined) inherited.push(value);
    }
    const written = node?.kind === 'map' ? node.entries.get(key) : undefined;
    return new Setting(this.schemaOf(key) ?? ANY, written, this, key, inherited);
  }
}
