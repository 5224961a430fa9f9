/** The components that collect from what discovery found. */
import type { Catalog, Kind } from '../catalog/types.js';
import { splitId } from '../config/ids.js';
import { joinHostPort } from '../go/hostport.js';
import type { Json } from '../source/types.js';
import type { Discovery } from './discover.js';
import { mapScalars, type JsonObject } from './json.js';
import { matching, narrowRule, typeOfId } from './rule.js';
import { secretNotes, templateConfig, withDistinctVariables } from './written-secrets.js';
import { escapeDollars, expandSettings } from './settings.js';
import type { Trial } from './trial.js';
import { CREATOR_NAME, selectTrials, type SelectionOptions } from './selection.js';

export interface Components {
  readonly extensions: Readonly<Record<string, JsonObject>>;
  readonly receivers: Readonly<Record<string, JsonObject>>;
  /** The receivers of a logs pipeline, which only pods' hints ask for. */
  readonly logsReceivers: readonly string[];
  /** The variables that the Collector needs, for secrets that were given as text. */
  readonly variables: readonly string[];
  readonly notes: readonly string[];
}

export interface GenerateOptions extends SelectionOptions {
  /** The ids of the receivers that the config defines already. */
  readonly defined?: readonly string[];
}

export function generate(discovery: Discovery, options: GenerateOptions): Components {
  const { catalog, isStatic } = options;
  const selection = selectTrials(discovery.trials, options);
  const { notes } = selection;
  const trials = withDistinctVariables(selection.trials);
  const secrets = trials.flatMap((trial) => trial.settings.secrets);
  const variables = [...new Set(secrets.flatMap(({ variable }) => variable ?? []))];
  notes.push(...new Set(trials.flatMap((trial) => secretNotes(trial, isStatic))));
  if (isStatic)
    return { extensions: {}, receivers: plainReceivers(trials, options), logsReceivers: [], variables, notes };

  const { hints, disabled } = discovery;
  const watched = discovery.observers.filter(({ id }) => [...trials, ...hints].some(({ observer }) => observer === id));
  if (watched.length === 0) return { extensions: {}, receivers: {}, logsReceivers: [], variables, notes };

  const ignored = disabled.filter((id) => id === typeOfId(id)).map((id) => idOn(catalog, 'receiver', id));
  const creator = idOn(catalog, 'receiver', `receiver_creator/${CREATOR_NAME}`);
  const body = {
    watch_observers: watched.map(({ id }) => idOn(catalog, 'extension', id)),
    ...(hints.length > 0 && { discovery: { enabled: true, ...(ignored.length > 0 && { ignore_receivers: ignored }) } }),
    ...(trials.length > 0 && { receivers: templates(trials, discovery, catalog) }),
  };
  return {
    extensions: Object.fromEntries(watched.map(({ id, config }) => [idOn(catalog, 'extension', id), config])),
    receivers: { [creator]: body },
    logsReceivers: hints.some(({ signal }) => signal === 'logs') ? [creator] : [],
    variables,
    notes: [...notes, ...privilegeNotes(trials)],
  };
}

/** The id with its type as the target release names it. */
export function idOn(catalog: Catalog, kind: Kind, id: string): string {
  const { type } = splitId(id);
  return (catalog.find(kind, type)?.name ?? type) + id.slice(type.length);
}

const withSuffix = (id: string, suffix: string): string => `${id}${id.includes('/') ? '_' : '/'}${suffix}`;

/** One template for each rule and set of settings that worked, matching only the endpoints on which it did. */
function templates(trials: readonly Trial[], discovery: Discovery, catalog: Catalog): JsonObject {
  const groups = new Map<string, Trial[]>();
  for (const trial of trials) {
    const key = JSON.stringify([trial.definition.id, trial.rule, trial.settings.written]);
    groups.set(key, [...(groups.get(key) ?? []), trial]);
  }

  const hinted = new Set(discovery.hints.map(({ endpoint }) => endpoint));
  const all = discovery.observers.flatMap(({ endpoints }) => endpoints).filter((endpoint) => !hinted.has(endpoint));
  const written = new Map<string, Json>();
  for (const group of groups.values()) {
    const [first] = group;
    if (first?.rule === undefined) continue;
    const wanted = group.map(({ endpoint }) => endpoint);
    const rule = narrowRule(
      first.rule,
      wanted,
      all.filter((endpoint) => !wanted.includes(endpoint)),
    );

    // An id does not depend on what else was found, so that a later run updates the same template.
    const place = typeOfId(first.observer).replace('_observer', '');
    const base = idOn(catalog, 'receiver', first.definition.id);
    const { resourceAttributes } = first.definition;
    written.set(freeId(place === 'host' ? base : withSuffix(base, place), written), {
      rule: escapeDollars(rule),
      config: templateConfig(first.settings),
      ...(Object.keys(resourceAttributes).length > 0 && { resource_attributes: resourceAttributes }),
    });
  }
  return Object.fromEntries(written);
}

function freeId(id: string, taken: { has(id: string): boolean }): string {
  let free = id;
  for (let number = 2; taken.has(free); number++) free = withSuffix(id, String(number));
  return free;
}

function plainReceivers(
  trials: readonly Trial[],
  { catalog, defined = [] }: GenerateOptions,
): Record<string, JsonObject> {
  const taken = new Set(defined);
  const entries = trials.map(({ definition, endpoint, settings }) => {
    const base = idOn(catalog, 'receiver', definition.id);
    const isAlone = !taken.has(base) && trials.filter((other) => other.definition.id === definition.id).length === 1;
    const id = freeId(isAlone ? base : withSuffix(base, String(endpoint.port ?? 'pod')), taken);
    taken.add(id);

    const address = endpoint.port === undefined ? endpoint.host : joinHostPort(endpoint.host, endpoint.port);
    const fields = mapScalars({ ...endpoint.fields, endpoint: address, host: endpoint.host }, (value) =>
      typeof value === 'string' ? escapeDollars(value) : value,
    ) as JsonObject;
    // `receiver_creator` adds the endpoint by itself, where a receiver takes one.
    const takesEndpoint = catalog.find('receiver', typeOfId(base))?.schema.properties?.endpoint !== undefined;
    return [
      id,
      expandSettings({ ...(takesEndpoint && { endpoint: '`endpoint`' }), ...settings.written }, fields),
    ] as const;
  });
  return Object.fromEntries(entries);
}

/** A Collector that runs as a user of its own cannot see which process another user's socket belongs to. */
function privilegeNotes(trials: readonly Trial[]): string[] {
  const needProcess = trials.filter(({ rule = 'true', endpoint }) => {
    const hidden = { ...endpoint, fields: { ...endpoint.fields, process_name: '', command: '' } };
    return endpoint.fields.type === 'hostport' && matching(rule, [hidden]).length === 0;
  });
  const names = [...new Set(needProcess.map(({ definition }) => definition.id))].join(', ');
  return names
    ? [
        `the Collector finds ${names} by process, so it must run as root or as that process's user; --static needs neither`,
      ]
    : [];
}

/** A whole config around the components, or undefined if there are none. */
export function wholeConfig(
  { extensions, receivers, logsReceivers }: Components,
  catalog: Catalog,
  pipeline = 'metrics',
): JsonObject | undefined {
  if (Object.keys(receivers).length === 0) return undefined;
  const hasExtensions = Object.keys(extensions).length > 0;
  const exporters = ['debug'];
  return {
    ...(hasExtensions && { extensions }),
    receivers,
    exporters: { debug: debugExporter(catalog) },
    service: {
      ...(hasExtensions && { extensions: Object.keys(extensions) }),
      pipelines: {
        [pipeline]: { receivers: Object.keys(receivers), exporters },
        ...(logsReceivers.length > 0 && { logs: { receivers: logsReceivers, exporters } }),
      },
    },
  };
}

/** In v0.139.0 alone it has a queue of one batch, and drops the rest when several receivers scrape at once. */
export function debugExporter(catalog: Catalog): JsonObject {
  return catalog.isAtLeast('v0.139.0') && !catalog.isAtLeast('v0.140.0') ? { sending_queue: { enabled: false } } : {};
}
