/** Readers for manifests. Each gives nothing where the manifest has something else. */
import { mapChildren, nodeAt } from '../source/nodes.js';
import type { Span, YamlNode } from '../source/types.js';

type Maybe = YamlNode | undefined;

/** A scalar's text. An empty string is nothing, as it is to Kubernetes and to Helm. */
export function textAt(node: Maybe, ...path: string[]): string | undefined {
  const found = nodeAt(node, ...path);
  return found !== undefined && 'value' in found && found.value !== '' ? String(found.value) : undefined;
}

export function numberAt(node: Maybe, ...path: string[]): number | undefined {
  const text = textAt(node, ...path);
  return text !== undefined && /^\d+$/.test(text) ? Number(text) : undefined;
}

export const isTrueAt = (node: Maybe, ...path: string[]): boolean => textAt(node, ...path) === 'true';

export function itemsAt(node: Maybe, ...path: string[]): readonly YamlNode[] {
  const found = nodeAt(node, ...path);
  return found?.kind === 'list' ? found.items : [];
}

export function textsAt(node: Maybe, ...path: string[]): string[] {
  return itemsAt(node, ...path).flatMap((item) => ('value' in item ? String(item.value) : []));
}

export function entriesAt(node: Maybe, ...path: string[]): [string, YamlNode][] {
  const found = nodeAt(node, ...path);
  return found?.kind === 'map' ? [...found.entries] : [];
}

/** Where a finding about a whole value goes. */
export const keyOf = (node: YamlNode): Span => node.keySpan ?? node.span;

const YES = /^(?:y|Y|yes|Yes|YES|on|On|ON)$/;
const NO = /^(?:n|N|no|No|NO|off|Off|OFF)$/;

/** kubectl and Helm read YAML 1.1 and pass it on as JSON: `yes` is a boolean, and a date is a string. */
export function throughJson(node: YamlNode): YamlNode {
  if (node.kind === 'timestamp') return { ...node, kind: 'string', style: 'plain' };
  if (node.kind !== 'string' || node.style !== 'plain') return mapChildren(node, throughJson);
  return YES.test(node.value) || NO.test(node.value) ? { ...node, kind: 'boolean', value: YES.test(node.value) } : node;
}

const UNITS: Readonly<Record<string, number>> = {
  '': 1,
  m: 1e-3,
  k: 1e3,
  M: 1e6,
  G: 1e9,
  T: 1e12,
  Ki: 2 ** 10,
  Mi: 2 ** 20,
  Gi: 2 ** 30,
  Ti: 2 ** 40,
};

/** A quantity such as `512Mi`, in bytes. */
export function parseQuantity(text: string): number | undefined {
  const [, amount, unit = ''] = /^(\d+(?:\.\d+)?(?:[eE]\d+)?)(m|k|[MGT]|[KMGT]i)?$/.exec(text) ?? [];
  return amount === undefined ? undefined : Number(amount) * (UNITS[unit] ?? 1);
}
