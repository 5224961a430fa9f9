import type { Catalog } from '../../catalog/types.js';
import type { Component } from '../../config/component.js';
import type { Config } from '../../config/config.js';
import { PerConfig } from '../../config/per-config.js';
import type { Setting } from '../../config/setting.js';
import { type LineFile, openLines } from '../../line-file.js';
import { own } from '../../own.js';
import { packagePath } from '../../package-path.js';
import type { Dated, Migrations, SettingMigration } from './types.js';

let lines: LineFile | undefined;

const lineNamed = (name: string): unknown => (lines ??= openLines(packagePath('dist/migrations.jsonl'))).named(name);

/** One of the lists of schemas/migrations. */
export function migrations<List extends keyof Migrations>(list: List): Migrations[List] {
  return lineNamed(list) as Migrations[List];
}

/** Those of `settings` that name one of a config's blocks, in their order. Most name none, and are not read. */
export function settingMigrationsFor(config: Config): SettingMigration[] {
  const indexesByPlace = lineNamed('settings by place') as Readonly<Record<string, readonly number[]>>;
  const indexes = ['telemetry', ...blocksByPlace(config).keys()].flatMap((place) => own(indexesByPlace, place) ?? []);
  return [...new Set(indexes)].sort((a, b) => a - b).map((index) => lineNamed(`settings ${index}`) as SettingMigration);
}

export const hasReached = (catalog: Catalog, date: string | undefined): date is string =>
  date !== undefined && catalog.isAtLeast(date.replace('by ', ''));

export const dated = (date: string): string => (date.startsWith('by ') ? date : `in ${date}`);

/** Where a thing stands on the target, in words that follow its name. Undefined while it is current. */
export function standingOf(
  { deprecated, removed }: Dated,
  catalog: Catalog,
): { isRemoved: boolean; words: string } | undefined {
  if (hasReached(catalog, removed)) return { isRemoved: true, words: `was removed ${dated(removed)}` };
  if (!hasReached(catalog, deprecated)) return undefined;
  const end = removed === undefined ? '' : `, and is removed ${dated(removed)}`;
  return { isRemoved: false, words: `was deprecated ${dated(deprecated)}${end}` };
}

export interface Block {
  readonly setting: Setting;
  /** Undefined in `service::telemetry`. */
  readonly component?: Component;
}

const placesByConfig = new PerConfig<ReadonlyMap<string, readonly Block[]>>();

/** Components by `kind/type` under each of their names, and written blocks by each Go type that they are or embed. */
function blocksByPlace(config: Config): ReadonlyMap<string, readonly Block[]> {
  const known = placesByConfig.get(config);
  if (known !== undefined) return known;
  const places = new Map<string, Block[]>();
  const add = (place: string, block: Block): unknown => places.get(place)?.push(block) ?? places.set(place, [block]);
  for (const component of config.components) {
    const { kind, type, settings } = component;
    for (const name of type ? new Set([type.id, ...type.names]) : [])
      add(`${kind}/${name}`, { setting: settings, component });
    for (const setting of component.writtenSettings().filter(({ node }) => node?.kind === 'map')) {
      const { goType = '', embeds = [] } = setting.schema;
      for (const name of [goType, ...embeds]) add(name, { setting, component });
    }
  }
  placesByConfig.set(config, places);
  return places;
}

/** The blocks that an `in` of the data names. */
export function blocksIn(config: Config, places: string | readonly string[]): readonly Block[] {
  if (typeof places !== 'string') return places.flatMap((place) => blocksIn(config, place));
  if (places === 'telemetry') return [{ setting: config.telemetry }];
  return blocksByPlace(config).get(places) ?? [];
}
