import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { fixedBy } from '../../helpers/fixed.js';
import { configWith, findingsOf } from '../../helpers/lint.js';
import { whole } from './startup-cases.js';

const production = { preset: 'production' };
const found = async (rule, text, options = {}) =>
  (await findingsOf(text, { ...production, ...options })).filter((finding) => finding.rule === rule);

const receivers = { otlp: { protocols: { grpc: null } } };
const exporter = (settings = {}) => ({ otlp_grpc: { endpoint: 'tempo:4317', ...settings } });
const config = (parts = {}) => whole({ receivers, exporters: exporter(), signal: 'traces', ...parts });
const limiter = { check_interval: '1s', limit_mib: 400 };
const sampler = { sampling_percentage: 10 };
const extensions = { file_storage: { directory: '/data' } };

test('advice is off without the preset', async () => {
  expect(await findingsOf(config())).toEqual([]);
});

test('a config that follows all of it has no finding', async () => {
  const exporters = exporter({ sending_queue: { storage: 'file_storage', batch: {} } });
  const parts = {
    exporters,
    processors: { 'memory_limiter/main': limiter },
    extensions: { ...extensions, health_check: null },
  };
  expect(await findingsOf(config(parts), production)).toEqual([]);
});

test.each([
  ['memory-limiter', {}],
  ['memory-limiter', { processors: { batch: null } }],
  ['processor-order', { processors: { batch: null, memory_limiter: limiter } }],
  ['processor-order', { processors: { batch: null, probabilistic_sampler: sampler } }],
  ['batching', {}],
  ['persistent-queue', { extensions }],
  ['health-check', {}],
  ['health-check', { extensions: { 'health_check/main': null }, enabled: [] }],
  ['debug-exporter', { exporters: { ...exporter(), debug: null } }],
  ['unverified-tls', { exporters: exporter({ tls: { insecure_skip_verify: true } }) }],
  ['error-mode', { processors: { filter: { error_mode: 'propagate', trace_conditions: ['span.name == "x"'] } } }],
])('%s is found in %j, and its fix brings no other fault', async (rule, parts) => {
  expect(await found(rule, config(parts))).toHaveLength(1);
  const fixed = await fixedBy(rule, config(parts), production);
  expect(await found(rule, fixed)).toEqual([]);
  expect(await findingsOf(fixed)).toEqual([]);
});

test('processor-order moves batch to just after the last that drops', async () => {
  const processors = { batch: null, probabilistic_sampler: sampler, groupbyattrs: null };
  const [text] = await fixedBy('processor-order', config({ processors }), production);
  expect(parse(text).service.pipelines.traces.processors).toEqual(['probabilistic_sampler', 'batch', 'groupbyattrs']);
});

test.each([
  [
    'memory-limiter',
    {
      receivers: { otlp: { protocols: { grpc: { middlewares: [{ id: 'memory_limiter' }] } } } },
      extensions: { memory_limiter: limiter },
    },
  ],
  ['processor-order', { processors: { batch: null, probabilistic_sampler: sampler, 'batch/2': null } }],
  ['batching', { processors: { 'batch/traces': null } }],
  ['batching', { exporters: { debug: null } }],
  ['persistent-queue', { exporters: exporter({ sending_queue: { enabled: false } }) }],
  ['persistent-queue', { exporters: exporter({ sending_queue: { wait_for_result: true } }) }],
  ['health-check', { extensions: { healthcheckv2: null } }],
  [
    'open-receiver',
    { receivers: { zipkin: { endpoint: ':9411', tls: { client_ca_file: 'ca', cert_file: 'c', key_file: 'k' } } } },
  ],
  ['unverified-tls', { exporters: exporter({ tls: { insecure: true, insecure_skip_verify: true } }) }],
])('%s accepts %j', async (rule, parts) => {
  expect(await found(rule, config(parts))).toEqual([]);
});

test('limits and batches reach through a connector', async () => {
  const text = (processors) => `
receivers: {otlp: {protocols: {grpc: }}}
processors: {batch: , memory_limiter: {check_interval: 1s, limit_mib: 400}}
connectors: {forward: }
exporters: {otlp_grpc: {endpoint: 'tempo:4317'}}
service:
  pipelines:
    traces/out: {receivers: [forward], exporters: [otlp_grpc]}
    traces/in: {receivers: [otlp], processors: [${processors}], exporters: [forward]}
`;
  for (const rule of ['batching', 'memory-limiter']) {
    expect(await found(rule, text('memory_limiter, batch'))).toEqual([]);
    expect(await found(rule, text(''))).toHaveLength(1);
  }
});

test("error-mode goes by the target's default", async () => {
  const text = configWith('processor', 'transform', { log_statements: ['set(log.body, "x")'] }, 'logs');
  expect(await found('error-mode', text)).toEqual([]);
  expect(await found('error-mode', text, { collectorVersion: '0.139' })).toHaveLength(1);
});

test('component-stability goes by the signal in use', async () => {
  expect(await found('component-stability', config({ signal: 'profiles' }))).toHaveLength(2);
  expect(await found('component-stability', config())).toEqual([]);
});
