import type { Config } from '../../config/config.js';
import type { Setting } from '../../config/setting.js';
import { writtenText } from '../../source/nodes.js';
import { removeSetting, renameKey } from '../fix.js';
import { blocksIn, migrations } from './data.js';
import type { MetricMigration, Step, Wanted } from './types.js';
import { setWritten } from './written.js';

/** The name as it stands in plain text or in a pattern, where its dots may be escaped. */
const patternOf = (name: string): RegExp =>
  new RegExp(`(?<![\\w.])${name.replaceAll('.', '(\\\\*\\.)')}(?![\\w.])`, 'g');

const textOf = ({ node }: Setting): string => (node?.kind === 'string' ? node.value : '');

export const mentions = (settings: readonly Setting[], name: string): Setting[] =>
  settings.filter(
    (each) => textOf(each).includes(name.slice(name.lastIndexOf('.') + 1)) && patternOf(name).test(textOf(each)),
  );

/** For each processor and connector, the strings in which it may name a metric. */
export const textsOf = (config: Config): Setting[][] =>
  config.components
    .filter(({ kind }) => kind === 'processor' || kind === 'connector')
    .map((component) =>
      component.writtenSettings().filter(({ node }) => node?.kind === 'string' && !node.substitution?.isPrivate),
    );

function switchSteps({ name, becomes, receiver, removed, renamed }: MetricMigration, config: Config): Step[] {
  const isRemoved = config.catalog.isAtLeast(removed);
  return blocksIn(config, `receiver/${receiver}`).flatMap(({ setting }): Step[] => {
    const at = setting.get('metrics', name);
    if (!at.isWritten) return [];
    const hasBoth = setting.get('metrics', becomes).isWritten;
    const fix = hasBoth ? removeSetting({ safe: false }) : renameKey(becomes, { safe: false });
    const message = `${name} was renamed to ${becomes} in ${renamed}`;
    return [{ at, part: 'key', message, hint: hasBoth ? 'remove this switch' : `write ${becomes}`, fix, isRemoved }];
  });
}

function isEmittedElsewhere({ receiver, alsoFrom }: MetricMigration, config: Config): boolean {
  const has = (type: string): boolean => config.runningOfType('receiver', type).length > 0;
  return alsoFrom !== undefined && (!has(receiver) || alsoFrom.some(has));
}

function mentionSteps(metric: MetricMigration, texts: readonly Setting[][], config: Config): Step[] {
  const { name, becomes, renamed } = metric;
  const byComponent = texts
    .map((settings) => ({ settings, old: mentions(settings, name) }))
    .filter(({ old }) => old.length > 0);
  if (byComponent.length === 0 || isEmittedElsewhere(metric, config)) return [];
  // A component that knows both names, or makes a metric of the old one, shows that the old name is meant.
  const isMeant = byComponent.some(
    ({ settings, old }) =>
      mentions(settings, becomes).length > 0 || old.some(({ key }) => key === 'new_name' || key === 'name'),
  );
  if (isMeant) return [];

  const renameIn = (text: string): string =>
    text.replace(patternOf(name), (_, dot: string) => becomes.split('.').join(dot));
  return byComponent
    .flatMap(({ old }) => old)
    .map((at): Step => {
      const start = textOf(at).search(patternOf(name));
      return {
        at,
        inside: { start, end: start + (textOf(at).match(patternOf(name))?.[0].length ?? 0) },
        message: `${name} was renamed to ${becomes} in ${renamed}, so this no longer matches it`,
        hint: `write ${becomes}`,
        fix: setWritten(renameIn(writtenText(at.node) ?? ''), { safe: false }),
        isRemoved: false,
        caveat: `dashboards and alerts need the name ${becomes} too`,
      };
    });
}

/** Metrics that a receiver now emits under another name. */
export function metricSteps(config: Config, wanted: Wanted): Step[] {
  const renamed = migrations('metrics').filter((metric) => config.catalog.isAtLeast(metric.renamed));
  const texts = textsOf(config);
  return renamed
    .flatMap((metric) => [...switchSteps(metric, config), ...mentionSteps(metric, texts, config)])
    .filter(({ isRemoved }) => !isRemoved || wanted === 'all');
}
