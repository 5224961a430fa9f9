import type { Config } from '../../config/config.js';
import type { Json } from '../../source/types.js';
import { Mask } from './mask.js';
import { type Shown, shownJson, showWritten } from './shown.js';
import { shownYaml } from './yaml.js';

export interface PrintedConfig {
  readonly yaml: string;
  readonly json: Json;
  /** How many values are masked, in whole or in part. With none, it loads as the config that it was made from. */
  readonly masked: number;
}

/** A fragment is given no `service`, which would make it a whole config. */
function withoutAddedService(shown: Shown, config: Config): Shown {
  if (shown.kind !== 'map' || config.root.get('service').isWritten) return shown;
  return { kind: 'map', entries: new Map([...shown.entries].filter(([key]) => key !== 'service')) };
}

/** The merged config, valid or not. */
export function printConfig(config: Config, { defaults = false }: { defaults?: boolean } = {}): PrintedConfig {
  const mask = new Mask(config.root);
  const shown = withoutAddedService(showWritten(config.root, mask, defaults), config);
  return { yaml: shownYaml(shown), json: shownJson(shown), masked: mask.hidden };
}
