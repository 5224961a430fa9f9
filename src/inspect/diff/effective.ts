import type { Catalog, Kind } from '../../catalog/types.js';
import { splitId } from '../../config/ids.js';
import type { Setting } from '../../config/setting.js';
import { parseDuration } from '../../go/duration.js';
import { own } from '../../own.js';
import { childPlace, choicesOf, placeOf } from '../place.js';
import { keysWithDefaults, numberSource, referenceOf } from '../print/shown.js';

const ZEROS = new Set(['""', '0', 'false', '[]', '{}']);
const UNSET = 'unset';

/** An id under the newest name of its type. */
export function canonicalId(catalog: Catalog, kind: Kind, id: string): string {
  const { type, text } = splitId(id);
  return (catalog.find(kind, type)?.id ?? type) + text.slice(type.length);
}

const isPairList = ({ schema }: Setting): boolean =>
  schema.goType === 'configopaque.MapList' && schema.type === 'array';

export const isList = (setting: Setting): boolean =>
  !isPairList(setting) && (setting.node?.kind === 'list' || (setting.schema.type === 'array' && isEmpty(setting)));

const isEmpty = ({ node }: Setting): boolean => node === undefined || node.kind === 'null';

/** Also where a variable in `enabled` leaves a block unknown. */
export function itemsOf(list: Setting): Setting[] {
  return list.node?.kind === 'list' ? list.node.items.map((_, index) => list.get(index)) : list.items();
}

/** A block's settings that are written or have a default, by name. Undefined where it is no block. */
export function membersOf(setting: Setting): Map<string, Setting> | undefined {
  if (isPairList(setting)) {
    const nameOf = (pair: Setting): string => referenceOf(pair.get('name')) ?? pair.get('name').string() ?? pair.key;
    return new Map(itemsOf(setting).map((pair) => [nameOf(pair), pair.get('value')]));
  }
  const isOpenBody = setting.node?.kind === 'null' && setting.schema.type === undefined;
  const isBlock = setting.node?.kind === 'map' || isOpenBody || (setting.schema.type === 'object' && isEmpty(setting));
  if (!isBlock) return undefined;
  const keys = new Set([...setting.writtenKeys(), ...keysWithDefaults(setting)]);
  // Whether such a block is on is already in `isSet`.
  if (setting.isSwitchable && !setting.isUnknown) keys.delete('enabled');
  return new Map([...keys].map((key) => [key, setting.get(key)]));
}

/** It has no value at all, which is not the same as a zero. */
export function isAbsent(setting: Setting): boolean {
  const { node, schema } = setting;
  if (node === undefined) return !setting.isSet || setting.isUnknown;
  return !setting.isSet && !(node.kind === 'null' && schema.type === undefined && !isDeclared(setting));
}

const isDeclared = ({ parent, key }: Setting): boolean => own(parent?.schema.properties, key) !== undefined;

function ignoresCase({ schema, parent, key }: Setting): boolean {
  const place = parent === undefined ? placeOf(schema) : childPlace(placeOf(parent.schema), key, schema);
  return choicesOf(place)?.ignoreCase === true;
}

/** In a component of which nothing is known, what reads as a duration is taken for one. */
function isOfUnknownComponent(setting: Setting): boolean {
  let component = setting;
  while (component.parent?.parent?.parent !== undefined) component = component.parent;
  return component.schema.properties === undefined;
}

/** The variables that a value depends on and that were not given, as it may be another where they are. */
function openVariables({ node }: Setting): string {
  if (node?.substitution === undefined || node.substitution.isPrivate) return '';
  return [...node.substitution.written.matchAll(/\$\{env:(\w+):-/g)].map(([, name]) => `$${name} `).join('');
}

/** Gives two settings the same text exactly if they have the same effect. The text holds secrets: never show it. */
export class Fingerprints {
  private readonly known = new WeakMap<Setting, string>();

  constructor(private readonly catalog: Catalog) {}

  of(setting: Setting): string {
    let print = this.known.get(setting);
    if (print === undefined) this.known.set(setting, (print = this.compute(setting)));
    return print;
  }

  private compute(setting: Setting): string {
    const { node } = setting;
    if (isAbsent(setting)) return UNSET;
    if (node?.kind === 'unknown') {
      const text = node.substitution?.written.replace(/\$\{(?=\w+\})/g, '${env:');
      return `?${JSON.stringify(text)}`;
    }
    if (isList(setting)) return `[${itemsOf(setting).map((item) => this.of(item))}]`;
    const members = membersOf(setting);
    if (members === undefined) return openVariables(setting) + this.ofScalar(setting);
    const entries = [...members]
      .filter(([, member]) => !this.isAsIfLeftOut(member, setting))
      .map(([key, member]) => `${JSON.stringify(key)}:${this.of(member)}`);
    return `{${entries.sort()}}`;
  }

  private isAsIfLeftOut(member: Setting, block: Setting): boolean {
    const print = this.of(member);
    const { type, optional } = member.schema;
    const isField = member.parent === block && !block.schema.keyedByType && isDeclared(member);
    return print === UNSET || (isField && type !== undefined && optional === undefined && ZEROS.has(print));
  }

  private ofScalar(setting: Setting): string {
    const { node, schema } = setting;
    if (node?.kind === 'number' && Math.abs(node.value) > Number.MAX_SAFE_INTEGER) return numberSource(node);
    if (node?.kind === 'number' && schema.type === undefined) return `${node.value}${node.isFloat ? ' float' : ''}`;
    const value = setting.scalar() ?? (node !== undefined && 'value' in node ? node.value : null);
    if (typeof value !== 'string') return String(value);

    if (schema.format === 'component-id' || schema.facts?.extension !== undefined) {
      return JSON.stringify(canonicalId(this.catalog, 'extension', value));
    }
    const duration = schema.type === undefined && isOfUnknownComponent(setting) ? parseDuration(value) : undefined;
    if (duration !== undefined) return `${duration}ns`;
    return JSON.stringify(ignoresCase(setting) ? value.toLowerCase() : value);
  }
}
