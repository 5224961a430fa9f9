import { readFileSync } from 'node:fs';
import type { Catalog, Kind } from '../../catalog/types.js';
import type { Component } from '../../config/component.js';
import type { Config } from '../../config/config.js';
import type { Setting } from '../../config/setting.js';
import { writtenSettings } from '../../config/walk.js';
import { packagePath } from '../../package-path.js';
import type { Dated, Migrations } from './types.js';

let loaded: Migrations | undefined;

/** All of schemas/migrations. */
export function migrations(): Migrations {
  return (loaded ??= JSON.parse(readFileSync(packagePath('dist/migrations.json'), 'utf8')) as Migrations);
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

const structsByConfig = new WeakMap<Config, Block[]>();

function structsIn(config: Config): Block[] {
  const structs =
    structsByConfig.get(config) ??
    config.components.flatMap((component) =>
      writtenSettings(component.settings).flatMap((setting) =>
        setting.node?.kind === 'map' ? { setting, component } : [],
      ),
    );
  structsByConfig.set(config, structs);
  return structs;
}

/** The blocks that an `in` of the data names. */
export function blocksIn(config: Config, places: string | readonly string[]): Block[] {
  return [places].flat().flatMap((place): Block[] => {
    if (place === 'telemetry') return [{ setting: config.telemetry }];
    const [kind, type = ''] = place.split('/');
    if (!place.includes('.')) {
      const matching = config.components.filter((component) => component.is(kind as Kind, type));
      return matching.map((component) => ({ setting: component.settings, component }));
    }
    return structsIn(config).filter(
      ({ setting: { schema } }) => schema.goType === place || schema.embeds?.includes(place),
    );
  });
}
