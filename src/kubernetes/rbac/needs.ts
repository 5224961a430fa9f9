/** What a config asks of the Kubernetes API. */
import type { Component } from '../../config/component.js';
import type { Config } from '../../config/config.js';
import { splitId } from '../../config/ids.js';
import { Setting } from '../../config/setting.js';
import { writtenChildren } from '../../config/walk.js';
import { askAll, settingsAt, tableKey } from '../conditions.js';
import { componentTable, type PermissionEntry } from '../tables.js';

export interface Need {
  readonly component: Component;
  /** The setting that asks for it. */
  readonly at: Setting;
  /** `*` where it is not known. */
  readonly group: string;
  /** Undefined where a variable names it. */
  readonly resource: string | undefined;
  readonly alternative?: string;
  readonly verbs: readonly string[];
  /** The objects that it is for. Empty: all. Undefined: one, whose name is not known. */
  readonly names: readonly string[] | undefined;
  /** Set where one namespace will do. Its name is undefined for the pod's own, and for one that is not known. */
  readonly within?: { readonly namespace: string | undefined };
  /** False where it depends on a value that is not known, or the component can do without it. */
  readonly isCertain: boolean;
  /** Follows "needs it": `to watch events`. */
  readonly reason: string;
}

interface Reading {
  readonly entry: PermissionEntry;
  readonly from: Setting;
  readonly at: Setting;
  readonly isCertain: boolean;
}

/** What came from a variable is never printed, and so counts as unknown. */
const textOf = (setting: Setting): string | undefined =>
  setting.node?.substitution?.isPrivate ? undefined : setting.string();

/** The entries without `then` whose conditions may hold, each with all that the entries above it say. */
function leavesOf(own: PermissionEntry, above: Reading, config: Config): Reading[] {
  const { when, any, unless, since, until, each, then, ...facts } = own;
  if ((since && !config.catalog.isAtLeast(since)) || (until && config.catalog.isAtLeast(until))) return [];
  const { holds, because } = askAll({ when, any, unless }, above.from);
  if (holds === false) return [];

  const entry = { ...above.entry, ...facts };
  const isCertain = above.isCertain && holds === true;
  const readings: Reading[] = each
    ? settingsAt(above.from, each).map((from) => ({ entry, from, at: from, isCertain }))
    : [{ entry, from: above.from, at: because ?? above.at, isCertain }];
  return then ? readings.flatMap((reading) => then.flatMap((inner) => leavesOf(inner, reading, config))) : readings;
}

/** The namespaces that a need is limited to. None: it is cluster-wide. */
function namespacesOf({ entry, from }: Reading): (string | undefined)[] {
  if (entry.namespace !== undefined) return [entry.namespace];
  if (entry.serviceAt !== undefined) return [textOf(from.get(...entry.serviceAt.split('::')))?.split('.')[1]];
  const isOwn = entry.ownNamespaceAt !== undefined && settingsAt(from, entry.ownNamespaceAt)[0]?.boolean() === true;
  const named = [entry.namespaces ?? []]
    .flat()
    .map((path) => settingsAt(from, path).filter((each) => each.isUnknown || each.string()))
    .find((settings) => settings.length > 0);
  return [...(named ?? []).map(textOf), ...(isOwn ? [undefined] : [])];
}

/** The receiver looks the resource up, and takes the first group that has it unless it is told another that does. */
function groupOf(resource: string | undefined, written: Setting): string {
  const { groups } = componentTable();
  const named = textOf(written) ?? '';
  if (named !== '' && (named.includes('.') || Object.hasOwn(groups, named))) return named;
  const usual = Object.keys(groups).find((group) => groups[group]?.includes(resource ?? ''));
  return written.isUnknown ? '*' : (usual ?? '*');
}

function needsIn(reading: Reading, component: Component): Need[] {
  const { entry, from, at } = reading;
  const { named, nameAt } = entry;
  const name = nameAt === undefined ? undefined : textOf(from.get(nameAt));
  const resources = named ? [textOf(from.get(named.resource))] : (entry.resources ?? []);
  return resources
    .filter((resource) => resource !== '')
    .flatMap((resource) => {
      const need: Need = {
        component,
        at,
        group: named ? groupOf(resource, from.get(named.group)) : (entry.group ?? ''),
        resource,
        alternative: entry.or,
        verbs: entry.verbs ?? ['list', 'watch'],
        names: nameAt === undefined ? (entry.names ?? []) : name ? [name] : undefined,
        isCertain: reading.isCertain && !entry.isDoubtful && resource !== undefined,
        reason: entry.for ?? '',
      };
      const isClusterScoped = componentTable().clusterScoped.includes(resource?.split('/')[0] ?? '');
      const namespaces = isClusterScoped ? [] : namespacesOf(reading);
      return namespaces.length === 0 ? need : namespaces.map((namespace) => ({ ...need, within: { namespace } }));
    });
}

/** A component's settings, and those of the receivers that it makes from templates. */
function blocksOf(component: Component, config: Config): { key: string; settings: Setting }[] {
  const own = { key: tableKey(component), settings: component.settings };
  if (!component.is('receiver', 'receiver_creator')) return [own];
  return writtenChildren(component.settings.get('receivers')).flatMap((template) => {
    const type = config.catalog.find('receiver', splitId(template.key).type);
    const settings = type && new Setting(type.schema, template.get('config').node, template, 'config');
    return settings ? { key: tableKey({ kind: 'receiver', type }), settings } : [];
  });
}

/** All that the running components need, in the order of the config. */
export function needsOf(config: Config): Need[] {
  const { permissions } = componentTable();
  return config.running.flatMap((component) =>
    blocksOf(component, config).flatMap(({ key, settings }) =>
      (permissions[key] ?? [])
        .flatMap((entry) => leavesOf(entry, { entry: {}, from: settings, at: settings, isCertain: true }, config))
        .flatMap((reading) => needsIn(reading, component)),
    ),
  );
}
