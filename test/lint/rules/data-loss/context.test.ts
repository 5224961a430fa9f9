import { describe, expect, test } from 'vitest';
import { configOf, testsOf } from '../../../helpers/data-loss.js';

const KEEPS = { protocols: { http: { include_metadata: true } } };

describe('request-metadata-lost', () => {
  const { findings, messages, fixed } = testsOf('request-metadata-lost');
  const auth = { authenticator: 'headers_setter' };
  const setter = (header = {}) => ({
    headers: [{ action: 'upsert', key: 'X-Org', from_context: 'X-Tenant', ...header }],
  });
  const tenants = (pipelines, more = {}) =>
    configOf(pipelines, {
      'receivers/otlp': KEEPS,
      'extensions/headers_setter': setter(),
      'exporters/otlp_http/loki': { endpoint: 'https://loki', auth },
      ...more,
    });
  const direct = { logs: 'otlp > otlp_http/loki' };
  const batched = { logs: 'otlp > batch > otlp_http/loki' };
  const queued = (queue) => ({ 'exporters/otlp_http/loki': { endpoint: 'https://loki', auth, sending_queue: queue } });

  test('shows the way, and has batch keep the header', async () => {
    expect(await findings(tenants(batched))).toMatchObject([
      {
        severity: 'error',
        path: 'processors::batch::metadata_keys',
        message:
          'headers_setter reads X-Tenant, which is lost on the way: otlp → batch (drops X-Tenant) → otlp_http/loki',
      },
    ]);
    expect(await fixed(tenants(batched))).toMatch(/metadata_keys:\s+- X-Tenant/);
  });

  test.each([[['x-tenant']], ['a,X-TENANT'], ['${env:KEYS}']])('metadata_keys %j may keep it', async (keys) => {
    expect(await messages(tenants(batched, { 'processors/batch': { metadata_keys: keys } }))).toEqual([]);
  });

  test('include_metadata: false chooses the fallback, where there is one', async () => {
    const receiver = (http) => ({ 'receivers/otlp': { protocols: { http } } });
    const grouped = (http) =>
      configOf({ logs: 'otlp > batch > debug' }, { ...receiver(http), 'processors/batch': { metadata_keys: ['a'] } });
    expect(await messages(grouped({}))).toHaveLength(1);
    expect(await messages(grouped({ include_metadata: false }))).toEqual([]);
    expect(await messages(tenants(direct, receiver({ include_metadata: false })))).toHaveLength(1);
  });

  test('finds both causes on one way, each once, and mends every receiver', async () => {
    const text = tenants(
      { logs: 'otlp > batch > otlp_http/loki', traces: 'otlp,zipkin > batch > otlp_http/loki' },
      { 'receivers/otlp': { protocols: { grpc: null, http: null } } },
    );
    expect((await findings(text)).map(({ path }) => path)).toEqual([
      'receivers::otlp::protocols::grpc::include_metadata',
      'processors::batch::metadata_keys',
    ]);
    const both = tenants(
      { traces: 'zipkin,otlp > otlp_http/loki' },
      { 'receivers/otlp': { protocols: { grpc: null } } },
    );
    expect((await fixed(both)).match(/include_metadata: true/g)).toHaveLength(2);
  });

  test('follows connectors, and only the ways that lead to the reader', async () => {
    const split = { 'traces/in': 'otlp > forward', 'traces/a': 'forward > batch > debug' };
    expect(await messages(tenants({ ...split, 'traces/b': 'forward > otlp_http/loki' }))).toEqual([]);
    expect(await messages(tenants({ ...split, 'traces/b': 'forward > tail_sampling > otlp_http/loki' }))).toEqual([
      expect.stringContaining('otlp → forward → tail_sampling (drops X-Tenant) → otlp_http/loki'),
    ]);
  });

  test('a long chain is one pass, and its way is cut short', async () => {
    const links = Array.from({ length: 400 }, (_, at) => [
      [`logs/a${at}`, `forward/${at} > forward/${at + 1}`],
      [`logs/b${at}`, `forward/${at} > forward/${at + 1}`],
    ]);
    const chain = {
      logs: 'otlp > batch > forward/0',
      ...Object.fromEntries(links.flat()),
      'logs/z': 'forward/400 > otlp_http/loki',
    };
    expect(await messages(tenants(chain))).toEqual([
      expect.stringMatching(/: batch \(drops X-Tenant\) → … → forward\/394 /),
    ]);
  });

  test('a queue drops it by merging, unless it partitions by it', async () => {
    expect(await messages(tenants(direct, queued({})))).toEqual([]);
    expect(await messages(tenants(direct, queued({ enabled: false, batch: {} })))).toEqual([]);
    expect(await fixed(tenants(direct, queued({ batch: {} })))).toContain('partition');
  });

  test('a persistent queue keeps headers from v0.131.0, and never identities', async () => {
    const stored = { ...queued({ storage: 'file_storage' }), 'extensions/file_storage': {} };
    const old = tenants(direct, stored).replaceAll('otlp_http', 'otlphttp');
    expect(await messages(old, { collectorVersion: 'v0.131.0' })).toEqual([]);
    expect(await messages(old, { collectorVersion: 'v0.130.0' })).toEqual([expect.stringContaining('does not store')]);
    const identity = {
      'receivers/otlp': { protocols: { http: { auth: { authenticator: 'basicauth' } } } },
      'extensions/basicauth': { htpasswd: { file: '/etc/users' } },
      'extensions/headers_setter': setter({ from_context: undefined, from_attribute: 'username' }),
    };
    expect(await messages(tenants(direct, identity))).toEqual([]);
    expect(await messages(tenants(direct, { ...stored, ...identity }))).toEqual([
      expect.stringContaining('the auth attribute username'),
    ]);
  });

  test('a default makes it a warning, and one from a variable makes the header optional', async () => {
    const withDefault = (value, receiver) =>
      tenants(batched, { 'receivers/otlp': receiver, 'extensions/headers_setter': setter({ default_value: value }) });
    const off = { protocols: { http: null } };
    expect((await findings(withDefault('shop', off))).map(({ severity }) => severity)).toEqual(['warning', 'warning']);
    expect(await messages(withDefault('${env:TOKEN}', off))).toEqual([]);
    expect(await messages(withDefault('${env:TOKEN}', KEEPS))).toHaveLength(1);
  });

  test('is silent beside a receiver that gives it, for a scraper, and after a custom processor', async () => {
    expect(await messages(tenants({ traces: 'zipkin,otlp > otlp_http/loki' }))).toEqual([]);
    expect(await messages(tenants({ metrics: 'prometheus > batch > otlp_http/loki' }))).toEqual([]);
    const customComponents = [{ kind: 'processor', type: 'acme' }];
    expect(await messages(tenants({ logs: 'otlp > batch > acme > otlp_http/loki' }), { customComponents })).toEqual([]);
  });

  test('a route sees gRPC metadata without include_metadata, until a batch', async () => {
    const routed = (way, protocols) =>
      configOf(
        { 'logs/in': way, 'logs/a': 'routing > debug' },
        {
          'receivers/otlp': { protocols },
          'processors/batch': { metadata_keys: ['X-Tenant'] },
          'connectors/routing': {
            table: [{ context: 'request', condition: 'request["X-Tenant"] == "a"', pipelines: ['logs/a'] }],
          },
        },
      );
    expect(await messages(routed('otlp > routing', { grpc: null }))).toEqual([]);
    expect(await messages(routed('otlp > routing', { http: null }))).toEqual([expect.stringMatching(/^routing reads/)]);
    expect(await messages(routed('otlp > batch > routing', { grpc: null }))).toEqual([
      expect.stringMatching(/^routing reads/),
    ]);
  });

  test('attribute actions and OTTL read it too', async () => {
    const readers = {
      'receivers/otlp': KEEPS,
      'processors/resource': { attributes: [{ key: 'a', action: 'insert', from_context: 'metadata.x-a' }] },
      'processors/transform': { log_statements: ['set(log.attributes["b"], otelcol.client.metadata["x-b"][0])'] },
    };
    expect(await messages(configOf({ logs: 'otlp > resource > transform > batch > debug' }, readers))).toEqual([]);
    expect(await messages(configOf({ logs: 'otlp > batch > resource > transform > debug' }, readers))).toEqual([
      expect.stringMatching(/^resource reads x-a/),
      expect.stringMatching(/^transform reads x-b/),
    ]);
  });

  test("does not print or write a variable's value", async () => {
    const text = tenants(batched, { 'extensions/headers_setter': setter({ from_context: '${env:KEY}' }) });
    const found = await findings(text, { env: { KEY: 'hush' } });
    expect(found).toMatchObject([{ fixable: false }]);
    expect(JSON.stringify(found)).not.toContain('hush');
  });
});

describe('connection-context-lost', () => {
  const { findings, fixed } = testsOf('connection-context-lost');
  const byIp = { sources: [{ from: 'resource_attribute', name: 'k8s.pod.ip' }] };
  const byConnection = { sources: [{ from: 'connection' }] };
  const pods = (way, associations) =>
    configOf({ metrics: way }, { 'processors/k8s_attributes': { pod_association: associations } });
  const late = 'otlp > memory_limiter > batch > k8s_attributes > debug';

  test.each([
    [[byConnection], ['error']],
    [[byIp, byConnection], ['warning']],
    [[], ['warning']],
    [[byIp], []],
  ])('associations %j give %j', async (associations, severities) => {
    expect((await findings(pods(late, associations))).map(({ severity }) => severity)).toEqual(severities);
  });

  test('the fix moves it before the culprit', async () => {
    expect(await fixed(pods(late, [byConnection]))).toMatch(/- memory_limiter\s+- k8s_attributes\s+- batch/);
  });

  test.each([
    'otlp > k8s_attributes/first > batch > k8s_attributes > debug',
    'prometheus > batch > k8s_attributes > debug',
  ])('is silent for %s', async (way) => expect(await findings(pods(way, [byConnection]))).toEqual([]));
});
