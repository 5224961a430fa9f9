import type { Schema } from '../catalog/types.js';
import type { Setting } from './setting.js';

const notableKeysBySchema = new WeakMap<Schema, readonly string[]>();

/** Whether a setting matters even where it is not written: it, or one inside it, may carry a fact or a refusal. */
export function isNotable(schema: Schema): boolean {
  if (schema.isInert) return false;
  if (schema.facts ?? schema.checks ?? schema.constraints?.some(({ wokenBy }) => wokenBy === undefined)) return true;
  if (schema.properties === undefined) return false;
  // Only an optional block can hold itself, so not looking inside those also ends the search.
  return (
    (schema.optional ?? schema.required ?? schema.variants ?? schema.anyOf ?? notableKeys(schema)[0]) !== undefined
  );
}

function notableKeys(schema: Schema): readonly string[] {
  let keys = notableKeysBySchema.get(schema);
  if (keys === undefined) {
    const properties = schema.keyedByType ? {} : (schema.properties ?? {});
    keys = Object.keys(properties).filter((key) => isNotable(properties[key] as Schema));
    notableKeysBySchema.set(schema, keys);
  }
  return keys;
}

/** The settings just below one that are written: a list's items, or a block's entries. */
export function writtenChildren(setting: Setting): Setting[] {
  const { node } = setting;
  if (node?.kind === 'list') return node.items.map((_, index) => setting.get(String(index)));
  const children: Setting[] = [];
  if (node?.kind === 'map') node.entries.forEach((_, key) => children.push(setting.get(key)));
  return children;
}

/**
 * The settings in effect at and below `root`, parents first: all that are written, and the notable ones that stand
 * by default. What is switched off is left out.
 */
export function settingsInEffect(root: Setting): Setting[] {
  const found: Setting[] = [];
  const visit = (setting: Setting): void => {
    if (!setting.isSet) return;
    found.push(setting);
    const { node } = setting;
    if (setting.isMisfit || (node !== undefined && node.kind !== 'map' && node.kind !== 'list' && node.kind !== 'null'))
      return;
    writtenChildren(setting).forEach(visit);
    const written = node?.kind === 'map' ? node.entries : undefined;
    notableKeys(setting.schema).forEach((key) => written?.has(key) || visit(setting.get(key)));
  };
  visit(root);
  return found;
}

/** Every written setting at and below `root`, parents first, also in blocks that are switched off. */
export function writtenSettings(root: Setting): Setting[] {
  const found: Setting[] = [];
  const visit = (setting: Setting): void => {
    found.push(setting);
    for (const child of writtenChildren(setting)) visit(child);
  };
  visit(root);
  return found;
}
