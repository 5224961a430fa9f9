import type { Component } from '../../../../config/component.js';
import type { Config } from '../../../../config/config.js';
import type { Setting } from '../../../../config/setting.js';
import { addItem } from '../../../fix.js';
import { defineRule, type Report } from '../../../rule.js';
import { passesDataOn } from '../flow/batches.js';
import { type Arrival, type Flow, follow, showWay } from '../flow/follow.js';
import { reachOf } from '../flow/reach.js';
import { applies, isOpaque, mayApply } from '../flow/when.js';
import { matchesGlob } from './glob-match.js';

/** Where container runtimes put a console. A glob that matches one of these made-up names matches any container's. */
const CONSOLE_FILES = [
  '/var/log/pods/q0_q0_q0/q0/0.log',
  '/var/log/containers/q0_q0_q0-q0.log',
  '/var/lib/docker/containers/q0/q0-json.log',
];
const CONSOLES = ['stdout', 'stderr', '/dev/stdout', '/dev/stderr'];

/** The settings that name where an exporter prints. `undefined` among them is the console, by default. */
function outputsOf(exporter: Component, config: Config): (Setting | undefined)[] {
  const fact = exporter.facts.prints;
  if (fact === undefined) return [];
  const toOwnLog = applies(fact.toOwnLog, exporter, config);
  const paths = toOwnLog ? config.telemetry.get('logs', 'output_paths') : exporter.settings.get(fact.paths);
  const isMuted =
    toOwnLog && !['info', 'debug', ''].includes(config.telemetry.get('logs', 'level').string()?.toLowerCase() ?? '?');
  if (paths.isUnknown || isMuted || (!toOwnLog && mayApply(fact.toOwnLog, exporter, config))) return [];
  if (paths.node?.kind === 'string') return [paths];
  return paths.length() ? paths.items() : fact.toOwnLog === undefined ? [] : [undefined];
}

/** How a reader's globs take in an output, unless `exclude` keeps it out, or for a console might. */
function readingOf(
  include: Setting,
  output: Setting | undefined,
): (Omit<Report, 'message'> & { what: string }) | undefined {
  const exclude = include.parent?.get('exclude');
  const excluded = exclude?.strings();
  const path = output === undefined ? 'stderr' : output.string();
  if (!path || exclude === undefined || excluded === undefined) return undefined;
  const globFor = (file: string): Setting | undefined =>
    include.items().find((glob) => matchesGlob(glob.string() ?? '', file));

  if (output === undefined || CONSOLES.includes(path)) {
    const at = excluded.length === 0 ? CONSOLE_FILES.map(globFor).find(Boolean) : undefined;
    return (
      at && { at, what: "every container's console, the Collector's too", hint: "exclude the Collector's own logs" }
    );
  }
  const at = excluded.some((glob) => matchesGlob(glob, path)) ? undefined : globFor(path);
  const isPlain = output.node?.substitution === undefined && !/[$*?[{\\]/.test(path) && at?.string() !== path;
  const fix = isPlain ? addItem(path, { safe: false, on: exclude }) : undefined;
  return at && { at, what: output.show(), severity: 'error', hint: 'exclude that file, or write it elsewhere', fix };
}

/** The printing exporters that all of a receiver's records reach. What filters may break the loop. */
function printersAfter(receiver: Component, config: Config): Arrival<boolean>[] {
  const flow: Flow<boolean> = {
    start: (source, { signal }) => source === receiver && signal === 'logs',
    through: (isReached, component, way) =>
      isReached && passesDataOn(component, way) && !isOpaque(component) && !component?.facts.selects,
    rank: Number,
  };
  const arrivals = follow(config, flow, reachOf(receiver.pipelines, 'after', config));
  return arrivals.filter(({ state, component }) => state && component.facts.prints);
}

const hasFilterOperator = ({ settings }: Component): boolean =>
  settings.get('operators').isUnknown ||
  settings
    .get('operators')
    .items()
    .some((operator) => ['filter', 'router', undefined].includes(operator.get('type').string()));

export const logFeedbackLoop = defineRule({
  id: 'log-feedback-loop',
  category: 'data-loss',
  summary: 'A receiver must not read what its own pipeline prints.',
  check({ config, report }) {
    if (!config.running.some(({ facts }) => facts.prints)) return;
    for (const receiver of config.running) {
      const [include] = receiver.withFact('readsFiles');
      if (include === undefined || hasFilterOperator(receiver)) continue;
      const readingFrom = (printer: Component): ReturnType<typeof readingOf> =>
        outputsOf(printer, config)
          .map((output) => readingOf(include, output))
          .find(Boolean);
      const loop = printersAfter(receiver, config).find(({ component }) => readingFrom(component));
      const reading = loop && readingFrom(loop.component);
      if (loop === undefined || reading === undefined) continue;
      const { what, ...place } = reading;
      const onlyCounts = applies(loop.component.facts.prints?.onlyCounts, loop.component, config);
      const effect = onlyCounts ? 'each line that is printed causes the next' : 'logs go round for ever';
      const note = onlyCounts ? 'prints a line for each batch there' : 'prints each record there';
      report({
        ...place,
        message: `${receiver.id} reads ${what}, so ${effect}: ${showWay(loop.way, loop.way, note)}`,
      });
    }
  },
});
