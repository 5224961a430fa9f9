import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { configOf, fixedBy } from '../../../helpers/data-loss.js';
import {
  AT_ONCE,
  attribute,
  compare,
  eventually,
  sendAndStop,
  temporaryFolder,
  TO_BACKEND,
  tracesOf,
  valueOf,
} from './harness.js';

const PLAIN = { insecure: true };
const QUIET = { telemetry: { metrics: { level: 'none' } } };
const AGENT = { protocols: { http: { endpoint: '127.0.0.1:5000' } } };

/** An agent that sends to a gateway, which passes all that it gets to the backend. */
const agent = (id: string, settings: object, way = '', more = {}) =>
  configOf(
    { traces: `otlp > ${way}${id}` },
    { 'receivers/otlp': AGENT, [`exporters/${id}`]: { ...AT_ONCE, ...settings }, ...more },
    QUIET,
  );

const throughGateway =
  (protocols: object, traces = tracesOf(1)) =>
  async (net, config) => {
    await net.start(
      configOf({ traces: 'otlp > otlp_http' }, { 'receivers/otlp': { protocols }, 'exporters/otlp_http': TO_BACKEND }),
    );
    await sendAndStop(net, config, traces, { port: 5000 });
    return net.spans().length;
  };
const USUAL = { grpc: { endpoint: '127.0.0.1:4317' }, http: { endpoint: '127.0.0.1:4318' } };

test.each([
  ['otlp_grpc', { endpoint: '127.0.0.1:4318', tls: PLAIN }],
  ['otlp_http', { endpoint: 'http://127.0.0.1:4317' }],
  ['otlp_http', { endpoint: 'localhost:4318', tls: PLAIN }],
  ['otlp_http', { endpoint: 'http://127.0.0.1:4318/v1/traces' }],
  ['otlp_http', { traces_endpoint: 'http://127.0.0.1:4318' }],
])('endpoint-protocol: %s with %j', async (id, settings) => {
  const bad = agent(id, settings);
  const seen = await compare('endpoint-protocol', bad, await fixedBy('endpoint-protocol', bad), throughGateway(USUAL));
  expect(seen).toEqual({ bad: 0, good: 1 });
});

test.each([
  ['otlp_grpc', '127.0.0.1:443', 'grpc'],
  ['otlp_http', 'https://127.0.0.1:443', 'http'],
])('tls-mismatch: %s to %s', async (id, endpoint, protocol) => {
  const folder = temporaryFolder();
  const tls = { cert_file: join(folder, 'cert.pem'), key_file: join(folder, 'key.pem') };
  const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -subj /CN=gateway'.split(' ');
  execFileSync('openssl', [...request, '-out', tls.cert_file, '-keyout', tls.key_file], { stdio: 'ignore' });

  const bad = agent(id, { endpoint, tls: { ...PLAIN, insecure_skip_verify: true } });
  const gateway = throughGateway({ [protocol]: { endpoint: '127.0.0.1:443', tls } });
  expect(await compare('tls-mismatch', bad, await fixedBy('tls-mismatch', bad), gateway)).toEqual({ bad: 0, good: 1 });
});

test('batch-too-large', async () => {
  const batch = { 'processors/batch': { send_batch_size: 42_000, timeout: '1h' } };
  const bad = agent('otlp_grpc', { endpoint: '127.0.0.1:4317', tls: PLAIN, timeout: '2m' }, 'batch > ', batch);
  const traces = tracesOf(42_000, () => ({
    parentSpanId: '1'.repeat(16),
    attributes: [attribute('http.route', '/cart/{id}/checkout')],
  }));
  const seen = await compare(
    'batch-too-large',
    bad,
    await fixedBy('batch-too-large', bad),
    throughGateway(USUAL, traces),
  );
  expect(seen).toEqual({ bad: 0, good: 42_000 });
});

const reading = (from_context: string, way: string, include_metadata = true) =>
  configOf(
    { traces: `otlp > ${way} > otlp_http` },
    {
      'receivers/otlp': { protocols: { http: { endpoint: '127.0.0.1:4318', include_metadata } } },
      'processors/attributes': { actions: [{ key: 'found', action: 'insert', from_context }] },
      'processors/tail_sampling': { decision_wait: '1s', policies: [{ name: 'all', type: 'always_sample' }] },
      'processors/groupbytrace': { wait_duration: '10ms', num_traces: 10 },
      'exporters/otlp_http': TO_BACKEND,
    },
  );

async function found(net, config) {
  const collector = await net.start(config);
  await collector.send('traces', tracesOf(1), { headers: { 'X-Tenant': 'shop' } });
  await eventually(() => expect(net.spans()).toHaveLength(1));
  return valueOf(net.spans()[0], 'found') || 'nothing';
}

test.each([
  ['batch > attributes', true],
  ['attributes', false],
])('request-metadata-lost: %s with include_metadata %s', async (way, includes) => {
  const bad = reading('metadata.x-tenant', way, includes);
  const seen = await compare('request-metadata-lost', bad, await fixedBy('request-metadata-lost', bad), found);
  expect(seen).toEqual({ bad: 'nothing', good: 'shop' });
});

test.each(['tail_sampling', 'groupbytrace'])('request-metadata-lost: %s', async (holder) => {
  const [bad, good] = [`${holder} > attributes`, `attributes > ${holder}`].map((way) => reading('x-tenant', way));
  expect(await compare('request-metadata-lost', bad, good, found)).toEqual({ bad: 'nothing', good: 'shop' });
});

test('connection-context-lost', async () => {
  const bad = reading('client.address', 'batch > attributes');
  const seen = await compare('connection-context-lost', bad, await fixedBy('connection-context-lost', bad), found);
  expect(seen).toEqual({ bad: 'nothing', good: '127.0.0.1' });
});
