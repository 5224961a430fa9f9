import type { Component, Pipeline } from '../../../../config/component.js';
import type { Config } from '../../../../config/config.js';
import type { Setting } from '../../../../config/setting.js';
import { defineRule } from '../../../rule.js';
import { replicaWriters } from '../../kubernetes/replica-writers.js';
import { byComponent, follow } from '../flow/follow.js';
import { applies, isOpaque } from '../flow/when.js';

/** Whether each instance of a connector marks its series as its own, so that replicas do not collide. */
export function writesOwnSeries(connector: Component, config: Config): boolean {
  return applies(connector.facts.writesSeries?.perInstance, connector, config);
}

/** A text that is the same for settings of the same value, in any order. Undefined where some of it is unknown. */
function fingerprint(setting: Setting): string | undefined {
  if (setting.isUnknown) return undefined;
  const kind = setting.node?.kind;
  if (kind !== 'list' && kind !== 'map') return JSON.stringify(setting.scalar() ?? []);
  const parts = kind === 'list' ? setting.items().map(fingerprint) : setting.entries().map(keyed);
  return parts.includes(undefined) ? undefined : `[${parts.sort().join()}]`;
}

function keyed(entry: Setting): string | undefined {
  const value = fingerprint(entry);
  return value && `${entry.key}:${value}`;
}

/** Stands for what a pipeline's processors do to data: equal texts, equal changes. */
const changesIn = ({ processors }: Pipeline): string =>
  processors.flatMap(({ id, component }) => (component?.facts.leavesDataAlone ? [] : (id ?? ''))).join();

/** For each writer, numbers that are equal for data from the same receivers that was changed in the same way. */
function originsOf(config: Config): Map<Component, Set<number>> {
  const numbers = new Map<string, number>();
  const numberOf = (key: string): number => numbers.get(key) ?? numbers.set(key, numbers.size).size - 1;
  const arrivals = follow<number>(config, {
    start: (_, { receivers }) =>
      numberOf(
        receivers
          .map(({ id }) => id)
          .sort()
          .join(),
      ),
    through(origin, component, { pipeline }) {
      if (component?.facts.leavesDataAlone) return origin;
      // A connector can give each pipeline other data.
      const isSplit = component?.kind === 'connector' || isOpaque(component);
      return isSplit ? -1 : origin < 0 ? origin : numberOf(`${origin} ${pipeline.signal} ${component?.id}`);
    },
    rank: () => 0,
  });
  const known = arrivals.filter(({ state, component }) => state >= 0 && component.facts.writesSeries);
  return new Map([...byComponent(known)].map(([writer, ways]) => [writer, new Set(ways.map(({ state }) => state))]));
}

/** One text for each way in which a connector's series come about and leave. Two that share one write the same. */
function streamsOf(writer: Component, origins: ReadonlySet<number>): { key: string; exporter: string }[] {
  const names = (writer.facts.writesSeries?.namedBy ?? []).map((key) => fingerprint(writer.settings.get(key)));
  if (names.includes(undefined)) return [];
  return writer.outputs.flatMap((pipeline) =>
    pipeline.exporters.flatMap(({ component: exporter }) => {
      if (exporter === undefined || exporter.facts.prints !== undefined) return [];
      const keyFrom = (origin: number): string =>
        JSON.stringify([writer.type?.id, names, origin, changesIn(pipeline), exporter.id]);
      return [...origins].map((origin) => ({ key: keyFrom(origin), exporter: exporter.id }));
    }),
  );
}

export const singleWriter = defineRule({
  id: 'single-writer',
  category: 'data-loss',
  summary: 'Each series must have one writer.',
  check({ config, report }) {
    replicaWriters(config).forEach(report);
    if (config.running.filter(({ facts }) => facts.writesSeries).length < 2) return;
    const firstWriters = new Map<string, Component>();
    for (const [writer, origins] of originsOf(config)) {
      const streams = streamsOf(writer, origins);
      const shared = streams.find(({ key }) => firstWriters.has(key));
      const rival = shared && firstWriters.get(shared.key);
      for (const { key } of streams) if (!firstWriters.has(key)) firstWriters.set(key, writer);
      if (shared === undefined || rival === undefined) continue;

      const areApart = writesOwnSeries(writer, config) || writesOwnSeries(rival, config);
      const effect = areApart ? 'so a sum over a metric counts each span twice' : 'so they overwrite each other';
      report({
        at: writer.settings,
        part: 'key',
        message: `${rival.id} and ${writer.id} make the same metrics of the same spans for ${shared.exporter}, ${effect}`,
        hint: `keep one of them, or give each its own ${writer.facts.writesSeries?.namedBy[0]}`,
      });
    }
  },
});
