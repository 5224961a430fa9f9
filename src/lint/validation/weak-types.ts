import type { Catalog } from '../../catalog/types.js';
import type { Setting } from '../../config/setting.js';
import type { YamlNode } from '../../source/types.js';

const GO_BOOLEAN = /^(?:|[01tTfF]|true|True|TRUE|false|False|FALSE)$/;

export const isStrictlyTyped = (catalog: Catalog): boolean => catalog.isGateOn('confmap.strictlyTypedInput');

export const isListOfMaps = (node: YamlNode | undefined): boolean =>
  node?.kind === 'list' && node.items.every(({ kind }) => kind === 'map');

/** Whether the decoder converted a value of the wrong type, before it became strict. */
export function wasConverted({ node, schema, isYamlDecoded }: Setting): boolean {
  if (node === undefined || isYamlDecoded || schema.format !== undefined) return false;
  switch (schema.type) {
    case 'string':
      return node.kind === 'number' || node.kind === 'boolean';
    case 'integer':
    case 'number':
      return node.kind === 'boolean' || (node.kind === 'string' && Number.isFinite(Number(node.value)));
    case 'boolean':
      return node.kind === 'number' || (node.kind === 'string' && GO_BOOLEAN.test(node.value));
    case 'array':
      // It became a list of one.
      return node.kind === 'map'
        ? node.entries.size === 0 || schema.items?.type === 'object'
        : (node.kind === 'number' || node.kind === 'boolean') && schema.items?.type !== 'object';
    default:
      return isListOfMaps(node) && [schema, ...(schema.anyOf ?? [])].some(({ type }) => type === 'object');
  }
}
