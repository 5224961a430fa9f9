import { expect, test } from 'vitest';
import { findingsBy } from '../../../helpers/data-loss.js';
import { configWith } from '../../../helpers/lint.js';

const limiter = { check_interval: '1s' };
const grpc = (tls) => ({ endpoint: 'a:4317', tls });
const arrow = (more) => ({ endpoint: 'a:4317', ...more });
const search = (more) => ({ endpoint: 'https://a', ...more });
const balanced = (more) => ({ resolver: { static: { hostnames: ['a'] } }, protocol: { otlp: {} }, ...more });
const composite = (policy_order) => ({
  policies: [
    {
      name: 'c',
      type: 'composite',
      composite: { policy_order, composite_sub_policy: ['a', 'b'].map((name) => ({ name, type: 'always_sample' })) },
    },
  ],
});
const certificate = { cert_file: '/a.pem', key_file: '/a.key' };
const sampled = (mode, more) => ({ sampling_percentage: 5, mode, ...more });

// The component, the key that is ignored, settings in which it is, and settings in which it is not.
test.each([
  [
    'exporter/otlp_grpc',
    'insecure',
    grpc({ insecure: true, ca_file: '/ca' }),
    grpc({ insecure: false, ca_file: '/ca' }),
  ],
  ['exporter/otlp_grpc', 'cert_file', grpc({ insecure: true, ...certificate }), grpc(certificate)],
  [
    'processor/memory_limiter',
    'limit_percentage',
    { ...limiter, limit_mib: 400, limit_percentage: 80 },
    { ...limiter, limit_percentage: 80 },
  ],
  [
    'processor/memory_limiter',
    'spike_limit_percentage',
    { ...limiter, limit_mib: 400, spike_limit_percentage: 8 },
    { ...limiter, limit_percentage: 80, spike_limit_percentage: 8 },
  ],
  [
    'processor/memory_limiter',
    'spike_limit_mib',
    { ...limiter, limit_percentage: 80, spike_limit_mib: 9 },
    { ...limiter, limit_mib: 80, spike_limit_mib: 9 },
  ],
  ['processor/batch', 'send_batch_size', { timeout: 0, send_batch_size: 5 }, { timeout: 0, send_batch_size: 0 }],
  ['processor/batch', 'timeout', { timeout: '1s', send_batch_size: 0 }, { timeout: '1s' }],
  ['processor/tail_sampling', 'policy_order', composite(['b', 'a']), composite(['a', 'b'])],
  [
    'processor/probabilistic_sampler',
    'hash_seed',
    sampled('proportional', { hash_seed: 2 }),
    sampled('hash_seed', { hash_seed: 2 }),
  ],
  [
    'processor/probabilistic_sampler',
    'from_attribute',
    sampled('equalizing', { from_attribute: 'a' }),
    sampled('hash_seed', { from_attribute: 'a' }),
  ],
  [
    'processor/k8s_attributes',
    'extract',
    { passthrough: true, extract: { metadata: ['k8s.pod.name'] } },
    { passthrough: true },
  ],
  [
    'processor/cascading_filter',
    'probabilistic_filtering_rate',
    { spans_per_second: 9, probabilistic_filtering_rate: 1, probabilistic_filtering_ratio: 0.5 },
    { probabilistic_filtering_rate: 1, probabilistic_filtering_ratio: 0.5 },
  ],
  [
    'connector/span_metrics',
    'explicit',
    { histogram: { disable: true, explicit: { buckets: ['1s'] } } },
    { histogram: { explicit: { buckets: ['1s'] } } },
  ],
  [
    'connector/span_metrics',
    'dimensions',
    { events: { dimensions: [{ name: 'a' }] } },
    { events: { enabled: true, dimensions: [{ name: 'a' }] } },
  ],
  [
    'exporter/otelarrow',
    'num_streams',
    arrow({ arrow: { disabled: true, num_streams: 2 } }),
    arrow({ arrow: { num_streams: 2 } }),
  ],
  [
    'exporter/otelarrow',
    'zstd',
    arrow({ compression: 'none', arrow: { zstd: { level: 1 } } }),
    arrow({ arrow: { zstd: { level: 1 } } }),
  ],
  [
    'exporter/elasticsearch',
    'mode',
    search({ mapping: { mode: 'ecs' } }),
    search({ mapping: { mode: 'ecs', allowed_modes: ['ecs'] } }),
  ],
  [
    'exporter/elasticsearch',
    'bytes',
    search({ flush: { bytes: 2e6 }, sending_queue: { batch: { max_size: 3e6 } } }),
    search({ flush: { bytes: 2e6 } }),
  ],
  [
    'exporter/elasticsearch',
    'num_workers',
    search({ num_workers: 2, sending_queue: { num_consumers: 3 } }),
    search({ num_workers: 2 }),
  ],
  ['exporter/load_balancing', 'endpoint', balanced({ protocol: { otlp: { endpoint: 'a:4318' } } }), balanced({})],
])('%s: %s', async (component, key, ignoring, using) => {
  const [kind, id] = component.split('/');
  const keysIn = async (settings) =>
    (await findingsBy('ignored-setting', configWith(kind, id, settings, 'traces', 'metrics'))).map(({ path }) =>
      path.split('::').at(-1),
    );
  expect(await keysIn(ignoring)).toEqual([key]);
  expect(await keysIn(using)).toEqual([]);
});

test('prometheus: add_metric_suffixes against translation_strategy', async () => {
  const exposing = (translation_strategy) =>
    configWith(
      'exporter',
      'prometheus',
      { endpoint: 'localhost:1', add_metric_suffixes: false, translation_strategy },
      'metrics',
    );
  expect(await findingsBy('ignored-setting', exposing('UnderscoreEscapingWithSuffixes'))).toHaveLength(1);
  expect(await findingsBy('ignored-setting', exposing('UnderscoreEscapingWithoutSuffixes'))).toEqual([]);
});
