import type { Config } from '../../config/config.js';
import type { Setting } from '../../config/setting.js';
import { own } from '../../own.js';
import { allOf, type FixRecipe } from '../fix.js';
import { type Block, blocksIn, hasReached, settingMigrationsFor, standingOf } from './data.js';
import { destinationsOf, recipesFor, settingsFor } from './key-change.js';
import { REWRITES } from './rewrites.js';
import type { SettingMigration, Step, Wanted } from './types.js';

type Together = readonly [Setting, ...Setting[]];

function occurrences(migration: SettingMigration, block: Setting): Together[] {
  if (migration.with === undefined) return settingsFor(migration, block).map((setting) => [setting]);
  const [first, ...rest] = [migration.key, ...migration.with].flatMap((key) => settingsFor({ key }, block));
  return first === undefined ? [] : [[first, ...rest]];
}

function fixOf(migration: SettingMigration, old: Together, block: Block, { catalog }: Config): FixRecipe {
  const safe = migration.caveat === undefined;
  const rewrite = own(REWRITES, migration.by ?? '');
  if (rewrite) return rewrite({ block: block.setting, old, catalog, safe });
  return allOf(...recipesFor(migration, old[0], block, safe));
}

function hintOf(migration: SettingMigration, old: Setting, block: Block): string | undefined {
  if (migration.hint !== undefined) return migration.hint;
  if (migration.drop) return 'remove it';
  const destinations = destinationsOf(migration, old, block);
  const [only] = destinations.length === 1 && !migration.inList ? destinations : [];
  if (only?.endsWith(`::${old.key}`)) return `this belongs under ${only.slice(0, only.lastIndexOf('::'))}`;
  return destinations.length === 0
    ? undefined
    : `use ${destinations.join(' and ')}${migration.inList ? ', a list' : ''}`;
}

/** Keys and values that have moved, or are going. */
export function settingSteps(config: Config, wanted: Wanted): Step[] {
  const { catalog } = config;
  return settingMigrationsFor(config).flatMap((migration) => {
    const { since, until, when, caveat } = migration;
    const blocks = blocksIn(config, migration.in);
    const standing = blocks.length === 0 ? undefined : standingOf(migration, catalog);
    if (standing === undefined || (standing.isRemoved && wanted === 'deprecated')) return [];
    if ((since !== undefined && !hasReached(catalog, since)) || hasReached(catalog, until)) return [];
    const { isRemoved, words } = standing;

    return blocks.flatMap((block) =>
      occurrences(migration, block.setting).flatMap((old): Step[] => {
        const [at] = old;
        // A component, or a vendor's build of it, may have kept the key or have one of its own by that name.
        const isAccepted = own(at.parent?.schema.properties, at.key) !== undefined;
        if (isRemoved ? isAccepted && when === undefined && !migration.isRefused : !isAccepted) return [];
        const name = at.path.slice(block.setting.path.length).join('::') + (when === undefined ? '' : `: ${when}`);
        const lack = migration.without ? ` without ${migration.without.key}` : '';
        const message = `${name}${lack} in ${block.component?.id ?? 'service::telemetry'} ${words}`;
        const [hint, fix] = [hintOf(migration, at, block), fixOf(migration, old, block, config)];
        return [{ at, part: 'key', message, hint, fix, isRemoved, caveat }];
      }),
    );
  });
}
