import { type Release, releaseOf } from '../../catalog/release.js';
import type { Config } from '../../config/config.js';
import type { Setting } from '../../config/setting.js';
import { writtenChildren, writtenSettings } from '../../config/walk.js';
import type { Json } from '../../source/types.js';
import { type FixRecipe, noFix, setValue } from '../fix.js';
import { nameOf } from '../validation/context.js';
import { isListOfMaps, isStrictlyTyped, wasConverted } from '../validation/weak-types.js';
import { plainlyMeant } from '../validation/wrong-type.js';
import type { Step } from './types.js';
import { hasComments, LOSES_COMMENTS, writtenValue } from './written.js';

const STRICT_SINCE = 'v0.105.0';
/** Up to here a feature gate kept the conversions. */
const ALWAYS_STRICT_SINCE = 'v0.108.0';

/** `headers` now takes a list too, but only of `name` and `value`. */
function isOldHeaderList(setting: Setting): boolean {
  if (setting.schema.items?.goType !== 'configopaque.Pair' || !isListOfMaps(setting.node)) return false;
  const keys = writtenChildren(setting).flatMap((item) => item.writtenKeys());
  return keys.length > 0 && !keys.includes('name') && !keys.includes('value');
}

function rewritten(on: Setting, value: Json): FixRecipe {
  return hasComments(on) ? noFix(LOSES_COMMENTS) : setValue(value, { safe: true, on });
}

function changeOf(setting: Setting): Pick<Step, 'hint' | 'fix' | 'caveat'> | undefined {
  const { node, schema } = setting;
  if (node?.kind === 'list') {
    const entries = node.items.flatMap((item) => (item.kind === 'map' ? [...item.entries] : []));
    const map = Object.fromEntries(entries.map(([key, value]) => [key, writtenValue(value)]));
    return { hint: 'write "key: value" lines, without the dashes', fix: rewritten(setting, map) };
  }
  if (node !== undefined && schema.type === 'array') {
    // A map where a list belongs is more often a slip in the indentation.
    if (node.kind === 'map' && node.entries.size > 0) return undefined;
    return { hint: 'put it in […]', fix: rewritten(setting, node.kind === 'map' ? [] : [writtenValue(node)]) };
  }
  const value = plainlyMeant(setting);
  const caveat = node?.kind === 'boolean' ? `it used to be read as "${Number(node.value)}"` : undefined;
  return value === undefined ? undefined : { fix: setValue(value, { safe: true }), caveat };
}

/** Values of the wrong type that old releases converted. */
export function weakTypeSteps(config: Config, from?: Release): Step[] {
  if (!isStrictlyTyped(config.catalog) || (from ?? 0) >= releaseOf(ALWAYS_STRICT_SINCE)) return [];
  return writtenSettings(config.root).flatMap((setting): Step[] => {
    const isHeaders = isOldHeaderList(setting);
    const change = isHeaders || (setting.isMisfit && wasConverted(setting)) ? changeOf(setting) : undefined;
    if (change === undefined) return [];
    // Where validation reports it, so that the refusal gets this fix.
    const [firstKey] = isHeaders ? writtenChildren(setting).flatMap(writtenChildren) : [];
    const kind = setting.node?.kind === 'list' ? 'list of maps' : setting.node?.kind;
    const message = `${nameOf(setting)} is a ${kind}, which is not converted since ${STRICT_SINCE}`;
    return [{ at: firstKey ?? setting, part: firstKey && 'key', message, isRemoved: true, ...change }];
  });
}
