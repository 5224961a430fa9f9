import type { Signal } from '../../../../catalog/types.js';
import type { Component } from '../../../../config/component.js';
import type { Config } from '../../../../config/config.js';
import type { Setting } from '../../../../config/setting.js';
import { MIB } from '../../../../sizing/units.js';
import { setValue } from '../../../fix.js';
import { defineRule, type Report } from '../../../rule.js';
import { exportersAfterBatchers, queuesOf } from '../flow/batches.js';
import { firstBy, showWay } from '../flow/follow.js';

const SIGNALS_BY_MODE = new Map<string | undefined, readonly Signal[]>([
  ['bodymap', ['logs']],
  ['none', ['logs', 'traces']],
  ['raw', ['logs', 'traces']],
  ['ecs', ['logs', 'traces', 'metrics']],
]);
/** Elasticsearch's default `http.max_content_length`. */
const MOST_BYTES = 100 * MIB;
const DEFAULT_FLUSH_BYTES = 5_000_000;

const modeSetting = (exporter: Component): Setting => exporter.settings.get('mapping', 'mode');

const modeOf = (exporter: Component): string | undefined =>
  modeSetting(exporter).isWritten ? modeSetting(exporter).string()?.toLowerCase() : undefined;

/** Whether the config sets the header or the scope attribute that goes before the configured mode. */
function choosesModes(config: Config): boolean {
  const namesMode = (setting: Setting): boolean => /elastic[.-]mapping[.-]mode/i.test(setting.string() ?? '');
  return config.running.some((component) => component.settingsInEffect().some(namesMode));
}

function unsupportedSignals(exporter: Component, config: Config): Report[] {
  const mode = modeSetting(exporter);
  const taken = SIGNALS_BY_MODE.get(modeOf(exporter));
  const refused = exporter.signals.filter((signal) => taken?.includes(signal) === false).join(' and ');
  // Before, `none` and `raw` took metrics too.
  if (refused === '' || (taken?.length !== 1 && !config.catalog.isAtLeast('v0.122.0'))) return [];
  const isIgnored = config.catalog.isAtLeast('v0.147.0');
  return [
    {
      at: mode,
      severity: isIgnored ? 'warning' : 'error',
      message: `the mapping mode ${mode.show()} cannot encode the ${refused} that ${exporter.id} gets`,
      detail: isIgnored ? 'From v0.147.0 this setting is ignored, so no signal is written in that mode.' : undefined,
      hint: `send ${refused} through an exporter of their own, in the otel mode`,
    },
  ];
}

function oversizedFlush(exporter: Component): Report[] {
  const batches = queuesOf(exporter).map((queue) => queue.get('batch'));
  const inBytes = batches.filter((batch) => batch.get('sizer').string() === 'bytes');
  const maxSize = inBytes.map((batch) => batch.get('max_size')).find((each) => each.isWritten);
  const minSize = inBytes.map((batch) => batch.get('min_size')).find((each) => each.isWritten);
  const sizes = [maxSize ?? exporter.settings.get('flush', 'bytes'), minSize].filter(
    (size) => (size?.number() ?? 0) > MOST_BYTES,
  );
  const [size] = sizes;
  if (size === undefined) return [];
  return [
    {
      at: size,
      message: `${size.key} ${size.show()} is above the 100 MiB that Elasticsearch takes in a request by default`,
      hint: `keep it near ${DEFAULT_FLUSH_BYTES}, or raise http.max_content_length`,
      fix: minSize === undefined ? setValue(DEFAULT_FLUSH_BYTES, { safe: false }) : undefined,
    },
  ];
}

/** In the otel mode a document's id covers its metrics' names, so parts of a group do not collide. */
function splitGroups(config: Config): Report[] {
  if (config.catalog.isAtLeast('v0.147.0')) return [];
  const splits = exportersAfterBatchers(config, ({ maxSize }) => (maxSize.number() ?? 0) > 0)
    .filter(({ component, pipeline }) => component.is('exporter', 'elasticsearch') && pipeline.signal === 'metrics')
    .filter(({ component }) => modeOf(component) === 'ecs');
  return firstBy(splits, ({ batcher }) => batcher.maxSize).map(({ batcher, way }) => ({
    at: batcher.maxSize,
    message: `${batcher.maxSize.key} splits metrics that belong in one document, and Elasticsearch refuses the second part as a duplicate: ${showWay(way, batcher.way, 'splits')}`,
    hint: `set ${batcher.maxSize.key} to 0 for metrics, or use the otel mapping mode`,
    fix: setValue(0, { safe: false }),
  }));
}

export const elasticsearchMapping = defineRule({
  id: 'elasticsearch-mapping',
  category: 'data-loss',
  summary: 'What reaches `elasticsearch` must fit its mapping mode and the size of a request.',
  check({ config, report }) {
    const exporters = config.runningOfType('exporter', 'elasticsearch');
    exporters.flatMap(oversizedFlush).forEach(report);
    if (!exporters.some(modeOf) || choosesModes(config)) return;
    [...exporters.flatMap((exporter) => unsupportedSignals(exporter, config)), ...splitGroups(config)].forEach(report);
  },
});
