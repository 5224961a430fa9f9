import type { Kind } from '../../../catalog/types.js';
import type { Config } from '../../../config/config.js';
import type { Json } from '../../../source/types.js';
import { type FixRecipe, setValue } from '../../fix.js';

/** The edit that defines a component, or none where it is defined. Undefined where the target lacks its type. */
export function defining(config: Config, kind: Kind, type: string, settings: Json): FixRecipe[] | undefined {
  if (config.catalog.find(kind, type) === undefined) return undefined;
  return config.component(kind, type)
    ? []
    : [setValue(settings, { safe: false, on: config.root.get(`${kind}s`, type) })];
}

/** Whether a list of components may hold one that the catalog knows nothing about. */
export const hasUnknown = (uses: Config['extensions']): boolean => uses.some(({ component }) => !component?.type);
