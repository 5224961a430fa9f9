import type { Target } from '../catalog/types.js';
import type { Config } from '../config/config.js';
import { loadConfig, type LoadedConfig } from '../config/load.js';
import { UNKNOWN_PART } from '../config/providers.js';
import type { Setting } from '../config/setting.js';
import { writtenChildren } from '../config/walk.js';
import { flagValues } from './containers.js';
import { catalogFor } from './images.js';
import type { FoundConfig } from './types.js';

export interface LoadFlags {
  readonly target: Target;
  readonly cwd: string;
  readonly set: readonly string[];
  /** Wins over the workload's own. */
  readonly env: Readonly<Record<string, string>>;
}

/** The config beneath may set whatever is not written here. A list is replaced whole, so its items stay as they are. */
function distrustUnwritten(block: Setting): void {
  if (block.node?.kind !== 'map' && block.node?.kind !== 'null') return;
  block.markIncomplete();
  for (const child of writtenChildren(block)) distrustUnwritten(child);
  if (block.schema.keyedByType) return;
  for (const key of Object.keys(block.schema.properties ?? {}))
    if (!block.get(key).isWritten) block.get(key).distrust();
}

function asOverride({ components, root }: Config): void {
  for (const { settings } of components) distrustUnwritten(settings);
  distrustUnwritten(root.get('service'));
}

/** Loads a config as its workload would: with that image, those variables and those flags. */
export function loadFound({ sources, extent, workload }: FoundConfig, flags: LoadFlags): LoadedConfig {
  // A variable that is set to something unknown must not fall back on its default.
  const own = [...(workload?.variables.values ?? [])].map(([name, value]) => [name, value ?? UNKNOWN_PART] as const);
  const set = flagValues(workload?.args ?? [], 'set').filter((flag) => /^[^=]+=/.test(flag) && !flag.includes('$('));
  const loaded = loadConfig({
    ...flags,
    files: sources,
    catalog: catalogFor(workload, flags.target),
    set: [...set, ...flags.set],
    env: { ...Object.fromEntries(own), ...flags.env },
    mustBeWhole: extent === 'whole',
    isOverride: extent === 'override',
  });
  if (extent === 'override' && loaded.config !== undefined) asOverride(loaded.config);
  return loaded;
}
