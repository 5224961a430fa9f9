import { type Schema, SIGNALS } from '../../catalog/types.js';
import { isNameOfNumber, variantName } from '../../config/fit.js';
import { idFault, isSignal, splitId } from '../../config/ids.js';
import type { Setting } from '../../config/setting.js';
import { writtenChildren } from '../../config/walk.js';
import { overflows } from '../../go/integer.js';
import { nodeAt } from '../../source/nodes.js';
import type { NumberNode } from '../../source/types.js';
import { didYouMean, listOf, nearMiss } from '../../text/suggest.js';
import { setValue } from '../fix.js';
import { nameOf, type Validation } from './context.js';
import { reportUnknownKey } from './unknown-key.js';
import { reportWrongType } from './wrong-type.js';

/** Holds what is written against the schema, as the Collector's decoder does: keys, types, ids and allowed values. */
export function decode(setting: Setting, validation: Validation): void {
  const { node, schema } = setting;
  if (node === undefined || schema.open) return;
  if (setting.isMisfit) return reportWrongType(setting, validation);
  if (node.kind === 'unknown') return;
  if (schema.variants !== undefined) return decodeVariantKey(setting, schema.variants, validation);

  if (node.kind === 'map' && schema.type === 'object') decodeBlock(setting, validation);
  else if (node.kind === 'list') for (const item of writtenChildren(setting)) decode(item, validation);
  else if ('value' in node) decodeScalar(setting, node.value, validation);
  else if (node.kind === 'null') decodeNull(setting, validation);
}

/** From v0.127.0, a Go string that decodes itself is handed the empty text for a null. */
function readsNullAsText({ schema, isYamlDecoded }: Setting, { config }: Validation): boolean {
  const isGoString = schema.goType !== undefined && !schema.isStruct && !isNameOfNumber(schema);
  return isGoString && !isYamlDecoded && schema.optional === undefined && config.catalog.isAtLeast('v0.127.0');
}

function decodeNull(setting: Setting, validation: Validation): void {
  const { format, enum: allowed } = setting.schema;
  if (format === 'component-id' && setting.path[0] === 'service' && setting.parent?.node?.kind === 'list') {
    validation.refuse('invalid-id', { at: setting, message: `${nameOf(setting)} is empty, and must be an id` });
    setting.distrust();
  } else if (allowed !== undefined && !allowed.includes('') && readsNullAsText(setting, validation)) {
    const hint = `remove it, or write one of ${listOf(allowed.map(String))}`;
    validation.refuse('invalid-value', { at: setting, message: `${nameOf(setting)} is empty`, hint });
    setting.distrust();
  }
}

/** A date passes for a nested block, but not for a component; nor does any value for one whose settings are not known. */
function isNoBody(section: Setting, { key, schema }: Setting): boolean {
  const kind = nodeAt(section.node, key)?.kind;
  return kind === 'timestamp' || (schema.open === true && kind !== 'map' && kind !== 'null' && kind !== 'unknown');
}

function decodeBlock(block: Setting, validation: Validation): void {
  const { propertyNames } = block.schema;
  const ids = new Set<string>();
  for (const child of writtenChildren(block)) {
    const fault = propertyNames && textFault(child.key, propertyNames);
    if (fault !== undefined) {
      const { rule, problem, hint } = fault;
      validation.refuse(rule, { at: child, part: 'key', message: `${JSON.stringify(child.key)} ${problem}`, hint });
      validation.misplacedIds.add(splitId(child.key).text);
      child.distrust();
    } else if (propertyNames?.format !== undefined && ids.size === ids.add(splitId(child.key).text).size) {
      const message = `${JSON.stringify(child.key)} is the same id as an earlier one, as spaces round an id do not count`;
      validation.refuse('duplicate-key', { at: child, part: 'key', message });
    } else if (child.key === 'enabled' && child.node?.kind === 'null' && block.isSwitchable) {
      validation.refuse('wrong-type', { at: child, message: 'enabled must be true or false, and is empty' });
    } else if (block.schema.keyedByType && isNoBody(block, child)) {
      validation.refuse('wrong-type', { at: child, message: `${child.key} must be a map of its settings` });
      child.distrust();
    } else if (block.schemaOf(child.key) === undefined) reportUnknownKey(child, block, validation);
    else decode(child, validation);
  }
}

interface TextFault {
  readonly rule: string;
  /** Follows the value: "is not a valid id". */
  readonly problem: string;
  readonly hint?: string;
  readonly meant?: string;
}

function textFault(text: string, schema: Schema): TextFault | undefined {
  if (schema.format === 'component-id' || schema.format === 'pipeline-id') {
    const fault = idFault(text);
    const hint = text.includes(',') ? 'several ids make a list: [a, b]' : 'an id is type, or type/name';
    if (fault !== undefined) return { rule: 'invalid-id', problem: `is not a valid id: ${fault}`, hint };
    const { type } = splitId(text);
    if (schema.format === 'component-id' || isSignal(type)) return undefined;
    const signal = nearMiss(type, SIGNALS);
    return {
      rule: 'invalid-id',
      problem: `is not a pipeline's id, which starts with ${listOf(SIGNALS)}`,
      hint: signal === undefined ? 'a pipeline is named signal, or signal/name' : `did you mean "${signal}"?`,
    };
  }
  const allowed = schema.enum?.map(String);
  const fold = (value: string): string => (schema.ignoreCase ? value.toLowerCase() : value);
  if (allowed === undefined || allowed.some((value) => fold(value) === fold(text))) return undefined;
  const named = allowed.filter((value) => value !== '');
  const meant = nearMiss(text, named);
  return {
    rule: 'invalid-value',
    problem: `is not one of ${listOf(named)}`,
    hint: meant && `did you mean "${meant}"?`,
    meant,
  };
}

function rangeFault(value: number, { minimum, maximum }: Schema): TextFault | undefined {
  if (minimum !== undefined && value < minimum) {
    return { rule: 'invalid-value', problem: minimum === 0 ? 'cannot be negative' : `is below the least, ${minimum}` };
  }
  return maximum !== undefined && value > maximum
    ? { rule: 'invalid-value', problem: `is above the most, ${maximum}` }
    : undefined;
}

function numberFault(node: NumberNode, { schema, isYamlDecoded }: Setting): TextFault | undefined {
  if (!isYamlDecoded || schema.type !== 'integer') return rangeFault(node.value, schema);
  if (overflows(node, schema.minimum === 0)) return { rule: 'invalid-value', problem: 'does not fit in 64 bits' };
  // A YAML library looks at the sign only of a whole number, where confmap looks at any.
  const isSignLost = schema.bits === 64 && (!Number.isInteger(node.value) || node.value < -(2 ** 63));
  return isSignLost ? undefined : rangeFault(Math.trunc(node.value), schema);
}

function decodeScalar(setting: Setting, value: string | number | boolean, { refuse, misplacedIds }: Validation): void {
  const { node, schema } = setting;
  const fault = (node?.kind === 'number' ? numberFault(node, setting) : undefined) ?? textFault(String(value), schema);
  if (fault === undefined) return;
  const { rule, problem, hint, meant } = fault;
  if (rule === 'invalid-id' && misplacedIds.has(String(value))) return setting.distrust();
  const fix = meant === undefined ? undefined : setValue(meant, { safe: true });
  refuse(rule, { at: setting, message: `${nameOf(setting)} ${setting.show()} ${problem}`, hint, fix });
  setting.distrust();
}

/** Reached only where the key picks no variant. Nothing else in the block can then be judged. */
function decodeVariantKey(block: Setting, variants: NonNullable<Schema['variants']>, { refuse }: Validation): void {
  const name = variantName(block.schema, block.node);
  const names = Object.keys(variants.cases).sort();
  const key = block.get(variants.key);
  if (name === undefined) return block.distrust();

  if (key.isWritten) {
    const meant = nearMiss(name, names);
    const fix = meant === undefined ? undefined : setValue(meant, { safe: true });
    const message = `${nameOf(block)} has the unknown ${variants.key} ${key.show()}`;
    refuse('invalid-value', { at: key, message, hint: didYouMean(name, names), fix });
  } else {
    const misspelt = block.writtenKeys().find((written) => nearMiss(written, [variants.key]) !== undefined);
    const at = misspelt === undefined ? key : block.get(misspelt);
    const hint = `set ${variants.key} to one of: ${listOf(names)}`;
    refuse('missing-setting', { at, part: 'key', message: `${nameOf(block)} needs a ${variants.key}`, hint });
  }
  block.distrust();
}
