import type { ComponentType, Kind } from '../../catalog/types.js';
import type { Component } from '../../config/component.js';
import type { Config } from '../../config/config.js';
import { splitId } from '../../config/ids.js';
import type { Setting } from '../../config/setting.js';
import { writtenChildren, writtenSettings } from '../../config/walk.js';
import { allOf, type FixRecipe, noFix, renameKey, setValue } from '../fix.js';
import { dated, migrations } from './data.js';
import { destinationsOf, recipesFor, settingAt, settingsFor } from './key-change.js';
import { freeId, removeEverywhere, renameEverywhere } from './references.js';
import { routingConnector } from './routing.js';
import type { ComponentMigration, Step, Wanted } from './types.js';

const STORED_STATE =
  'what it has stored (a queue, or how far it has read) is kept under its id, and is not found under a new one';
const IN_FRAGMENT = 'other files that name it need the new id too';

const keepsState = (settings: Setting): boolean =>
  writtenSettings(settings).some(({ key, node }) => /(^|_)storage$/.test(key) && node?.kind !== 'null');

/** Receivers and exporters share their lists with connectors, and so their ids. */
function isIdTaken(config: Config, kind: Kind, id: string): boolean {
  const rivals: Kind[] =
    kind === 'connector' ? ['receiver', 'exporter'] : ['receiver', 'exporter'].includes(kind) ? ['connector'] : [];
  return [kind, ...rivals].some((each) => config.component(each, id) !== undefined);
}

/** An old name of a type, as the key of a component or of a template. */
function renameStep(
  at: Setting,
  kind: Kind,
  config: Config,
  rename: (name: string, safe: boolean) => FixRecipe,
): Step[] {
  const written = splitId(at.key).type;
  const type = config.catalog.find(kind, written);
  const absence = type ? undefined : config.catalog.absence(kind, written);
  const name = type?.renamedIn === undefined ? absence?.use : type.name;
  if (name === undefined || name === written) return [];

  const hold = keepsState(at) ? STORED_STATE : undefined;
  const caveat = hold ?? (config.isFragment ? IN_FRAGMENT : undefined);
  const words = absence?.reason ?? `was renamed to ${name} in ${type?.renamedIn}`;
  const hint = hold
    ? `write ${name} once its stored data is no longer needed`
    : `write ${name}, here and wherever it is named`;
  const message = `the ${written} ${kind} ${words}`;
  const detail = hold && `Mind that ${hold}.`;
  const fix = rename(name, caveat === undefined);
  return [{ at, part: 'key', message, detail, hint, fix, isRemoved: !type, caveat, hold: type && hold }];
}

function replacement(migration: ComponentMigration, component: Component, config: Config, safe: boolean): FixRecipe {
  if (migration.by === 'routing-connector') return routingConnector(component, config);
  if (migration.drop) return removeEverywhere(component, config, safe);
  const successor = successorOf(migration.becomes, component.kind, config);
  if (successor === undefined) return noFix(`this Collector has no ${migration.becomes} ${component.kind}`);

  // An id under the successor's old name counts as taken, as that component is renamed too.
  const isTaken = (id: string): boolean =>
    successor.names.some((name) => isIdTaken(config, component.kind, name + id.slice(successor.name.length)));
  const block = { setting: component.settings, component };
  const found = (migration.settings ?? []).flatMap((change) =>
    settingsFor(change, component.settings).map((old) => ({ change, old })),
  );
  const filled = found.flatMap(({ change, old }) => destinationsOf(change, old, block));
  const defaults = Object.entries(migration.defaults ?? {}).filter(([path]) => !filled.includes(path));
  return allOf(
    renameEverywhere(component, freeId(successor.name, component.id, isTaken), config, safe),
    ...found.flatMap(({ change, old }) => recipesFor(change, old, block, safe)),
    ...defaults.map(([path, value]) => setValue(value, { safe, on: settingAt(component.settings, path) })),
  );
}

/** The type that has this name in some release. */
function successorOf(name: string | undefined, kind: Kind, { catalog }: Config): ComponentType | undefined {
  if (name === undefined) return undefined;
  return catalog.find(kind, name) ?? catalog.find(kind, catalog.absence(kind, name)?.use ?? '');
}

/** A type that is deprecated or gone, whatever it is called. */
function retirementStep(component: Component, config: Config): Step[] {
  const { kind, type, typeName, settings } = component;
  const absence = type ? undefined : config.catalog.absence(kind, typeName);
  const migration = migrations('components').find((each) => each.type === `${kind}/${type?.id ?? typeName}`);
  const isGone =
    absence?.reason.includes('removed') === true && (migration !== undefined || !isRenamed(component, config));
  if (!isGone && type?.deprecated === undefined) return [];

  const since = type?.deprecated?.since;
  const words = absence?.reason ?? (since ? `was deprecated ${dated(`by ${since}`)}` : 'is deprecated');
  const use = successorOf(migration?.becomes ?? type?.deprecated?.use ?? absence?.use, kind, config)?.name;
  const advice = [use && `use ${use}`, migration?.hint ?? type?.deprecated?.note ?? absence?.hint].filter(Boolean);
  const hold = keepsState(settings) ? STORED_STATE : undefined;
  const caveats = [migration?.caveat, hold, config.isFragment && IN_FRAGMENT].filter(Boolean);
  return [
    {
      at: settings,
      part: 'key',
      message: `the ${typeName} ${kind} ${words}`,
      hint: advice.join(': ') || undefined,
      fix: migration && replacement(migration, component, config, caveats.length === 0),
      isRemoved: isGone,
      caveat: caveats.join('; ') || undefined,
      hold: type && hold,
    },
  ];
}

/** Whether a name that the target lacks is that of a type which it has. */
function isRenamed({ kind, typeName }: Pick<Component, 'kind' | 'typeName'>, { catalog }: Config): boolean {
  return migrations('renames').includes(`${kind}/${typeName}`) && catalog.absence(kind, typeName)?.use !== undefined;
}

function templateSteps({ settings }: Component, config: Config): Step[] {
  const templates = settings.get('receivers');
  return writtenChildren(templates)
    .filter(({ key }) => {
      const typeName = splitId(key).type;
      return (
        config.catalog.find('receiver', typeName) !== undefined || isRenamed({ kind: 'receiver', typeName }, config)
      );
    })
    .flatMap((on) =>
      renameStep(on, 'receiver', config, (name, safe) =>
        renameKey(
          freeId(name, on.key, (id) => templates.get(id).isWritten),
          { safe, on },
        ),
      ),
    );
}

function stepsOf(component: Component, config: Config): Step[] {
  const { kind, settings } = component;
  const retirement = retirementStep(component, config);
  if (retirement.length > 0 || (component.type === undefined && !isRenamed(component, config))) return retirement;
  const renamed = renameStep(settings, kind, config, (name, safe) => {
    const id = freeId(name, component.id, (each) => isIdTaken(config, kind, each));
    return renameEverywhere(component, id, config, safe);
  });
  return component.is('receiver', 'receiver_creator') ? [...renamed, ...templateSteps(component, config)] : renamed;
}

/** Types that have a new name, are deprecated, or are gone. */
export function componentSteps(config: Config, wanted: Wanted): Step[] {
  return config.components
    .filter(({ type }) => type !== undefined || wanted === 'all')
    .flatMap((component) => stepsOf(component, config))
    .filter(({ isRemoved }) => !isRemoved || wanted === 'all');
}
