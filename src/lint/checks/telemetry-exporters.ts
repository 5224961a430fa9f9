import type { Setting } from '../../config/setting.js';
import { defineCheck } from '../validation/check.js';

/** What a section of `service::telemetry` has only in the newer of its two formats. */
const NEWER_KEYS = ['views', 'limits', 'sampler', 'disable_zap_resource'];

/**
 * A section of `service::telemetry` is read in the SDK's format v0.3, where `headers` is a list, or failing that,
 * the whole of it in v0.2, where `headers` is a map.
 */
export default defineCheck(({ setting: section, config, report }) => {
  const [readers, processors] = [section.get('readers').items(), section.get('processors').items()];
  const otlpOf = (items: readonly Setting[], kind: string): Setting[] =>
    items.map((item) => item.get(kind, 'exporter', 'otlp')).filter((otlp) => otlp.node?.kind === 'map');
  const batched = otlpOf(processors, 'batch');
  const exporters = [...batched, ...otlpOf(processors, 'simple'), ...otlpOf(readers, 'periodic')];
  const headers = exporters.map((otlp) => otlp.get('headers'));

  const headersAsMap = headers.find(({ node }) => node?.kind === 'map');
  if (headersAsMap !== undefined) {
    const newer = [
      ...NEWER_KEYS.map((key) => section.get(key)).filter(({ key }) => section.schemaOf(key) !== undefined),
      ...readers.map((reader) => reader.get('producers')),
      ...exporters.map((otlp) => otlp.get('headers_list')),
      ...headers.filter(({ node }) => node?.kind === 'list'),
    ].find(({ isWritten }) => isWritten);
    if (newer === undefined) return;
    const other = newer.key === 'headers' ? 'headers as a list' : newer.key;
    const message = `headers as a map is an older format, which cannot stand beside ${other} under ${section.key}`;
    return report({ at: headersAsMap, message, hint: 'write headers: [{name: …, value: …}]' });
  }

  if (config.isFragment || headers.some(({ isUnknown }) => isUnknown)) return;
  for (const otlp of batched) {
    const at = otlp.get('endpoint');
    if (at.isSet || at.isUnknown || otlp.isIncomplete) continue;
    const message = 'the Collector crashes on an otlp exporter of its own telemetry that has no endpoint';
    report({ at, rule: 'missing-setting', message, hint: 'set endpoint' });
  }
});
