import type { Setting } from '../../config/setting.js';
import { nearMiss } from '../../text/suggest.js';
import { setValue } from '../fix.js';
import type { Report } from '../rule.js';
import { defineCheck } from '../validation/check.js';

const OTLP_VALUES: Readonly<Record<string, readonly string[]>> = {
  protocol: ['grpc', 'http/protobuf'],
  compression: ['gzip', 'none'],
  temporality_preference: ['cumulative', 'delta', 'lowmemory'],
};
const BATCH_LIMITS = ['export_timeout', 'max_export_batch_size', 'max_queue_size', 'schedule_delay'];

function valueFault(at: Setting, allowed: readonly string[]): Report[] {
  const value = at.string();
  if (value === undefined || allowed.includes(value)) return [];
  const meant = nearMiss(value, allowed) ?? allowed.find((each) => each.split('/')[0] === value.split('/')[0]);
  const message = `the Collector's own telemetry has no ${at.key} ${at.show()}`;
  return [
    { at, message, hint: `use ${allowed.join(' or ')}`, fix: meant ? setValue(meant, { safe: false }) : undefined },
  ];
}

/** What the SDK refuses when the Collector sets up its own metrics, traces or logs. */
export default defineCheck(({ setting: section, config, report }) => {
  // The level `none` does not exist for logs.
  const level = section.get('level');
  if (level.isUnknown || (section.key !== 'logs' && ['none', '-1'].includes(String(level.scalar()).toLowerCase())))
    return;

  const isOpen = (block: Setting): boolean => config.isFragment || block.isUnknown || block.isIncomplete;
  const need = (block: Setting, keys: readonly string[]): void => {
    const at = keys.map((key) => block.get(key)).find((each) => !each.isSet && !each.isUnknown);
    if (at && !isOpen(block))
      report({ at, message: `${block.key} needs ${at.key}`, hint: `set ${keys.join(' and ')}` });
  };
  const pick = (block: Setting, name: string, keys: readonly string[]): Setting | undefined => {
    const choices = keys.map((key) => block.get(key));
    // `console` is a map in Go, which is nil until it is written.
    const [first, second] = choices.filter((each) => (each.key === 'console' ? each.node?.kind === 'map' : each.isSet));
    if (choices.some(({ isUnknown }) => isUnknown)) return undefined;
    if (second) report({ at: second, message: `${name} is either ${keys.join(' or ')}, not both` });
    else if (!first && !isOpen(block)) report({ at: block, message: `${name} needs ${keys.join(' or ')}` });
    return second ? undefined : first;
  };

  const isMetrics = section.key === 'metrics';
  for (const item of section.get(isMetrics ? 'readers' : 'processors').items()) {
    const kind = isMetrics
      ? pick(item, 'a reader', ['periodic', 'pull'])
      : pick(item, 'a processor', ['batch', 'simple']);
    if (kind === undefined) continue;
    for (const at of BATCH_LIMITS.map((key) => kind.get(key))) {
      if ((at.number() ?? 0) < 0) report({ at, message: `${at.key} cannot be negative` });
    }
    const exporter = pick(
      kind.get('exporter'),
      `the exporter of ${kind.key}`,
      kind.key === 'pull' ? ['prometheus'] : ['otlp', 'console'],
    );
    if (exporter?.key === 'prometheus') need(exporter, ['host', 'port']);
    if (exporter?.key !== 'otlp') continue;
    need(exporter, ['protocol']);
    for (const [key, allowed] of Object.entries(OTLP_VALUES))
      valueFault(exporter.get(key), allowed).forEach((fault) => report(fault));
  }
});
