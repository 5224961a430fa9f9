import { stringify } from 'yaml';
import { applyEdits } from '../../src/edit/index.js';
import { checkConfig } from '../../src/lint/check-config.js';
import { findingsOf, load } from './lint.js';

/**
 * A whole config from pipelines written as `otlp,zipkin > batch > debug`, and settings by `section/id`. What has no
 * settings is defined empty, or with the least that it needs; all extensions are enabled.
 */
export function configOf(pipelines: Record<string, string>, settings: Record<string, object> = {}, service = {}) {
  const config = {};
  const define = (section: string, id: string) => {
    const type = id.split('/')[0];
    const home = section !== 'processors' && CONNECTORS.includes(type) ? 'connectors' : section;
    (config[home] ??= {})[id] = structuredClone(settings[`${home}/${id}`] ?? LEAST[`${home}/${type}`] ?? {});
    return id;
  };
  const entries = Object.entries(pipelines).map(([id, line]) => {
    const stages = line.split('>').map((stage) => stage.split(',').map((name) => name.trim()));
    const receivers = stages[0].map((name) => define('receivers', name));
    const processors = stages.slice(1, -1).map(([name]) => define('processors', name));
    return [id, { receivers, processors, exporters: stages.at(-1).map((name) => define('exporters', name)) }];
  });
  const extensions = Object.keys(settings)
    .filter((key) => key.startsWith('extensions/'))
    .map((key) => define('extensions', key.slice('extensions/'.length)));
  return stringify({ ...config, service: { ...service, extensions, pipelines: Object.fromEntries(entries) } });
}

const CONNECTORS = 'forward routing count span_metrics spanmetrics service_graph signal_to_metrics failover'.split(' ');
const LEAST = {
  'receivers/otlp': { protocols: { http: { endpoint: '127.0.0.1:4318' } } },
  'receivers/prometheus': { config: { scrape_configs: [{ job_name: 'a', static_configs: [{ targets: ['a:1'] }] }] } },
  'processors/memory_limiter': { check_interval: '1s', limit_mib: 400 },
  'processors/tail_sampling': { policies: [{ name: 'slow', type: 'latency', latency: { threshold_ms: 750 } }] },
  'processors/probabilistic_sampler': { sampling_percentage: 10 },
  'exporters/otlp_grpc': { endpoint: 'gateway.example.com:4317' },
  'exporters/otlp_http': { endpoint: 'https://gateway.example.com' },
  'exporters/prometheus_remote_write': { endpoint: 'https://mimir.example.com/push' },
  'exporters/elasticsearch': { endpoint: 'https://search.example.com' },
};

/** A rule's findings. It throws if the Collector would refuse the config, as a rule is silent about what is refused. */
export async function findingsBy(rule: string, text: string, options = {}) {
  const findings = await findingsOf(text, options);
  const refusal = findings.find(({ category }) => category === 'invalid');
  if (refusal) throw new Error(`the config is refused at ${refusal.path}: ${refusal.message}`);
  return findings.filter((finding) => finding.rule === rule);
}

/** The text after all of a rule's fixes. It throws if there is none, or if the rule still has a finding. */
export async function fixedBy(rule: string, text: string, options = {}) {
  const { diagnostics } = await checkConfig(load(text, options), options);
  const edits = diagnostics.flatMap(({ finding, fix }) => (finding.rule === rule && fix?.edits) || []);
  const [change] = applyEdits(edits);
  if (change === undefined) throw new Error(`${rule} has no fix for this config`);
  const [left] = await findingsBy(rule, change.text, options);
  if (left) throw new Error(`after the fix: ${left.message}`);
  return change.text;
}

/** Shorthands for the tests of one rule. */
export function testsOf(rule: string) {
  return {
    findings: (text: string, options = {}) => findingsBy(rule, text, options),
    messages: async (text: string, options = {}) =>
      (await findingsBy(rule, text, options)).map(({ message }) => message),
    fixed: (text: string, options = {}) => fixedBy(rule, text, options),
  };
}
