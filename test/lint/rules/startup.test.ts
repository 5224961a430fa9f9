import { describe, expect, test } from 'vitest';
import { loadCatalog } from '../../../src/catalog/index.js';
import { KINDS } from '../../../src/catalog/types.js';
import { listenersOf } from '../../../src/config/listeners.js';
import { fixedBy } from '../../helpers/fixed.js';
import { findingsOf, load } from '../../helpers/lint.js';
import { STARTUP_CASES, whole } from './startup-cases.js';

const gravest = async (text, options = {}) =>
  (await findingsOf(text, options)).filter(({ category }) => category === 'startup' || category === 'invalid');
const rulesOf = async (text, options = {}) => (await gravest(text, options)).map(({ rule }) => rule);
const listening = (grpc, http?) =>
  whole({ receivers: { otlp: { protocols: { grpc: { endpoint: grpc }, http: http && { endpoint: http } } } } });

test.each(STARTUP_CASES)('%s', async (_, rule, parts) => {
  expect(await rulesOf(whole(parts))).toEqual(rule ? [rule] : []);
});

describe('extension-reference', () => {
  const queued = (storage) => ({ endpoint: 'tempo:4317', sending_queue: { storage } });
  const extensions = { 'file_storage/queue': { directory: '/data' } };

  test('is the one finding, however many name the extension, and its fix is the cure', async () => {
    const exporters = { otlp_grpc: queued('file_storage/queue'), 'otlp_grpc/2': queued('file_storage/queue') };
    const text = whole({ exporters, extensions, enabled: [] });
    expect(await findingsOf(text)).toMatchObject([
      { rule: 'extension-reference', path: 'exporters::otlp_grpc::sending_queue::storage' },
    ]);
    expect(await findingsOf(await fixedBy('extension-reference', text))).toEqual([]);
  });

  test('suggests the enabled extension of that type', async () => {
    const text = whole({ exporters: { otlp_grpc: queued('file_storage') }, extensions });
    expect(await findingsOf(text)).toMatchObject([{ hint: 'did you mean "file_storage/queue"?' }]);
    expect(await findingsOf(await fixedBy('extension-reference', text))).toEqual([]);
  });

  test('is silent where the list or the id is unknown, in a fragment, and in a component that never runs', async () => {
    const exporters = { otlp_grpc: queued('file_storage') };
    expect(await rulesOf(whole({ exporters, enabled: ['${env:EXTRA}'] }))).toEqual([]);
    expect(await rulesOf(whole({ exporters: { otlp_grpc: queued('${env:STORAGE}') } }))).toEqual([]);
    expect(await rulesOf(whole({ exporters }).replace(/^service:[^]*/m, ''))).toEqual([]);
    expect(
      await rulesOf(whole({ exporters: { ...exporters, nop: null } }).replace('        - otlp_grpc\n', '')),
    ).toEqual([]);
  });

  test.each([
    [{ receivers: { k8s_cluster: { k8s_leader_elector: 'k8s_leader_elector' } } }],
    [{ receivers: { receiver_creator: { watch_observers: ['k8s_observer'] } } }],
    [{ extensions: { headers_setter: { additional_auth: 'oauth2client', headers: [{ key: 'a', value: 'b' }] } } }],
    [{ exporters: { elasticsearch: { endpoint: 'https://es:9200', auth: { authenticator: 'basicauth' } } } }],
  ])('covers %j', async (parts) => {
    expect(await rulesOf(whole(parts))).toEqual(['extension-reference']);
  });

  test('knows of every setting that Go types as a component id', () => {
    const catalog = loadCatalog();
    const seen = new Set();
    const lacking: string[] = [];
    const visit = (schema, path) => {
      if (seen.has(schema)) return;
      seen.add(schema);
      if (schema.format === 'component-id' && !schema.facts?.extension) lacking.push(path);
      for (const [key, child] of Object.entries(schema.properties ?? {})) visit(child, `${path}::${key}`);
      if (schema.items) visit(schema.items, path);
    };
    for (const kind of KINDS)
      for (const name of catalog.names(kind)) visit(catalog.find(kind, name).schema, `${kind}/${name}`);
    // The processor never looks its storage up, and the contributors are other exporters.
    expect(lacking).toEqual(['processor/logstransform::storage', 'exporter/awsxray::telemetry::contributors']);
  });
});

describe('extension-role', () => {
  const guardedBy = (authenticator) => ({ otlp: { protocols: { grpc: { auth: { authenticator } } } } });
  const oauth2client = { client_id: 'shop', client_secret: '${env:SECRET}', token_url: 'https://login.example.com' };

  test('points to the extension that fits', async () => {
    const text = whole({
      receivers: guardedBy('oauth2client'),
      extensions: { oauth2client, bearertokenauth: { token: '${env:T}' } },
    });
    expect(await findingsOf(text)).toMatchObject([{ rule: 'extension-role', hint: 'use bearertokenauth' }]);
    expect(await findingsOf(await fixedBy('extension-role', text))).toEqual([]);
  });

  test('accepts an extension of which nothing is known', async () => {
    const customComponents = [{ kind: 'extension', type: 'acme' }];
    expect(
      await rulesOf(whole({ receivers: guardedBy('acme'), extensions: { acme: null } }), { customComponents }),
    ).toEqual([]);
  });
});

describe('port-conflict', () => {
  test.each([
    ['${env:POD_IP}:4317', '${POD_IP}:4317', 1],
    ['${env:POD_IP}:4317', '0.0.0.0:4317', 1],
    ['${env:POD_IP}:4317', 'localhost:4317', 0],
    ['${env:POD_IP}:4317', '${env:HOST_IP}:4317', 0],
    ['0.0.0.0:${env:A}', '0.0.0.0:${env:B}', 0],
  ])('%s beside %s', async (grpc, http, count) => {
    expect(await rulesOf(listening(grpc, http))).toEqual(Array(count).fill('port-conflict'));
  });

  test('is shown where the port is written, and keeps a variable out', async () => {
    const text = listening('0.0.0.0:${env:PORT}');
    const findings = await gravest(text.replace('grpc:', 'http:\n      grpc:'), { env: { PORT: '4318' } });
    expect(findings).toMatchObject([{ path: 'receivers::otlp::protocols::grpc::endpoint' }]);
    expect(findings[0].message).not.toContain('4318');
  });

  test('reads the old address of its own metrics', async () => {
    const parts = (address) =>
      whole({ exporters: { prometheus: { endpoint: ':8888' } }, telemetry: { metrics: { address } } });
    expect(await rulesOf(parts('0.0.0.0:8888'), { collectorVersion: '0.120' })).toEqual(['port-conflict']);
    expect(await rulesOf(parts('0.0.0.0:9999'), { collectorVersion: '0.120' })).toEqual([]);
  });

  test('leaves out a server that its pipelines do not need', () => {
    const portsFor = (signal) =>
      listenersOf(load(whole({ receivers: { github: null }, signal })).config).map(({ port }) => port);
    expect(portsFor('traces')).toEqual([8888, 8080]);
    expect(portsFor('metrics')).toEqual([8888]);
  });
});

describe('listen-address', () => {
  test.each([
    ['http://0.0.0.0:4317/', '0.0.0.0:4317'],
    ['4317', 'localhost:4317'],
    [':::4317', '[::]:4317'],
  ])('mends %s', async (written, mended) => {
    const [text] = await fixedBy('listen-address', listening(written));
    expect(listenersOf(load(text).config).at(-1).address.string()).toBe(mended);
  });

  test.each([
    ['http://${env:POD_IP}:4317', true],
    ['host.docker.internal:4317', true],
    ['gateway.otel.svc.cluster.local:4317', true],
    ['otel-collector:4317', false],
    ['jaeger:4317', false],
    ['10.0.0.7:4317', false],
    ['${env:ADDRESS}', false],
    ['pod-${env:N}', false],
    ['[${env:POD_IP}]:4317', false],
  ])('a receiver on %s', async (endpoint, isWrong) => {
    expect(await rulesOf(listening(endpoint))).toEqual(isWrong ? ['listen-address'] : []);
  });

  test.each([
    ['prometheus:8889', true],
    ['metrics.shop.test:9090', true],
    ['otel-collector:9090', false],
    ['web-1:8889', false],
  ])('the prometheus exporter on %s', async (endpoint, isWrong) => {
    expect(await rulesOf(whole({ exporters: { prometheus: { endpoint } } }))).toEqual(
      isWrong ? ['listen-address'] : [],
    );
  });
});

test.each([
  [{ tls: { insecure: true, ca_file: 'ca.pem' } }, 'bearertokenauth'],
  [{ endpoint: '${env:BACKEND}' }, 'bearertokenauth'],
  [{}, 'headers_setter'],
])('auth-needs-tls accepts %j with %s', async (settings, authenticator) => {
  const extensions = {
    bearertokenauth: { token: '${env:T}' },
    headers_setter: { headers: [{ key: 'a', value: 'b' }] },
  };
  const otlp_grpc = { endpoint: 'tempo:4317', tls: { insecure: true }, auth: { authenticator }, ...settings };
  expect(await rulesOf(whole({ exporters: { otlp_grpc }, extensions }))).toEqual([]);
});
