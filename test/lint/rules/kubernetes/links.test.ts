import { describe, expect, test } from 'vitest';
import {
  collector,
  config,
  configMap,
  findings,
  lintFiles,
  messages,
  OTLP,
  service,
  workload,
  yaml,
} from '../../../kubernetes/manifests.js';

const containing = (...parts: string[]) => parts.map((part) => expect.stringContaining(part));
const grpc = (endpoint: string, more = {}) => ({ otlp_grpc: { endpoint, tls: { insecure: true }, ...more } });
const agent = (parts: object, metadata = {}) => collector('agent', config(parts), { mode: 'daemonset' }, metadata);
const balancing = (resolver: object, more = {}) => ({
  exporters: { load_balancing: { protocol: { otlp: { tls: { insecure: true } } }, resolver, ...more } },
});

describe('link-mismatch', () => {
  const both = { otlp: { protocols: { grpc: {}, http: {} } }, zipkin: {} };
  const gateway = (receivers: object = both) => collector('gateway', config({ receivers }), {}, { namespace: 'otel' });
  const found = (parts: object, peer = gateway()) =>
    messages('link-mismatch', yaml(peer, agent(parts, { namespace: 'otel' })));

  test.each([
    'gateway-collector',
    'gateway-collector.otel',
    'dns:///gateway-collector-headless.otel.svc.cluster.local',
  ])('follows %s', async (host) => {
    expect(await found({ exporters: grpc(`${host}:4317`) })).toEqual([]);
    expect(await found({ exporters: grpc(`${host}:4000`) })).toEqual(containing('does not listen there'));
  });

  test('follows no name of another namespace or of the internet', async () => {
    for (const host of ['gateway-collector.other.svc', 'gateway-collector.example.com', '${env:HOST}']) {
      expect(await found({ exporters: grpc(`${host}:4000`) })).toEqual([]);
    }
  });

  test('compares protocol, TLS and signals', async () => {
    expect(await found({ exporters: grpc('gateway-collector:9411') })).toEqual(
      containing('does not take OTLP over gRPC'),
    );
    expect(await found({ exporters: grpc('gateway-collector:4317', { tls: {} }) })).toEqual(containing('it uses TLS'));
    expect(await found({ exporters: grpc('gateway-collector:4317'), signal: 'logs' })).toEqual(
      containing('no pipeline for logs'),
    );
    const secured = gateway({ otlp: { protocols: { http: { tls: { cert_file: 'a', key_file: 'b' } } } } });
    expect(await found({ exporters: { otlp_http: { endpoint: 'http://gateway-collector:4318' } } }, secured)).toEqual(
      containing('demands it'),
    );
    expect(await found({ exporters: { otlp_http: { endpoint: 'https://gateway-collector:4318' } } }, secured)).toEqual(
      [],
    );
  });

  test('is the one finding for the wrong port', async () => {
    const { findings: all } = await lintFiles(yaml(gateway(), agent({ exporters: grpc('gateway-collector:4318') })));
    expect(all).toMatchObject([{ rule: 'link-mismatch', hint: 'use port 4317' }]);
  });

  test("maps a Service's ports, across files and from a plain config", async () => {
    const peer = yaml(
      configMap('gw', { 'config.yaml': config() }),
      workload('gw'),
      service('gw', [{ port: 80, targetPort: 4317 }]),
    );
    const from = (endpoint: string) =>
      findings('link-mismatch', { 'agent.yaml': yaml(config({ exporters: grpc(endpoint) })), 'gw.yaml': peer });
    expect(await from('gw.otel.svc:80')).toEqual([]);
    expect(await from('gw.otel.svc:4317')).toMatchObject([{ file: 'agent.yaml', hint: 'use port 80' }]);
  });

  test('is silent where a port is unknown, or two Collectors have the name', async () => {
    const hidden = gateway({ otlp: { protocols: { grpc: { endpoint: '${env:ADDRESS}' } } } });
    expect(await found({ exporters: grpc('gateway-collector:4000') }, hidden)).toEqual([]);
    const files = {
      'a.yaml': yaml(gateway()),
      'b.yaml': yaml(gateway()),
      'c.yaml': yaml(agent({ exporters: grpc('gateway-collector:4000') })),
    };
    expect(await messages('link-mismatch', files)).toEqual([]);
  });

  test('covers the backends of load_balancing', async () => {
    expect(await found(balancing({ k8s: { service: 'gateway-collector.otel', ports: [4318] } }))).toEqual(
      containing('does not take OTLP over gRPC'),
    );
    expect(await found(balancing({ dns: { hostname: 'gateway-collector-headless' } }))).toEqual([]);
  });
});

describe('split-traces', () => {
  const sampling = (more = {}) => ({
    tail_sampling: { policies: [{ name: 'a', type: 'latency', latency: { threshold_ms: 1 } }], ...more },
  });
  const gateway = (parts: object = {}, spec: object = { replicas: 3 }) =>
    collector('gateway', config({ processors: sampling(), ...parts }), spec);
  const found = (...documents: object[]) => findings('split-traces', yaml(...documents));

  test('is for several instances', async () => {
    expect(await found(gateway())).toMatchObject([{ path: 'processors::tail_sampling', severity: 'warning' }]);
    expect(await found(gateway({}, { autoscaler: { maxReplicas: 5 } }))).toHaveLength(1);
    expect(await found(gateway({}, { mode: 'daemonset' }))).toHaveLength(1);
    expect(await found(gateway({}, {}))).toEqual([]);
    const values = { mode: 'deployment', replicaCount: 2, config: config({ processors: sampling() }) };
    expect(await found(values)).toHaveLength(1);
  });

  test('is silent with a shared cache, or spans from Kafka', async () => {
    expect(
      await found(
        gateway({ processors: sampling({ distributed_cache: { connection: { address: 'redis://a:6379' } } }) }),
      ),
    ).toEqual([]);
    expect(await found(gateway({ receivers: { kafka: {} } }))).toEqual([]);
  });

  test('is silent behind routing by trace id, also from a plain config', async () => {
    expect(await found(gateway(), agent(balancing({ dns: { hostname: 'gateway-collector-headless' } })))).toEqual([]);
    expect(await found(gateway(), agent(balancing({ k8s: { service: 'gateway-collector' } })))).toEqual([]);
    const plain = yaml(config(balancing({ dns: { hostname: '${env:BACKENDS}' } })));
    expect(await findings('split-traces', { 'a.yaml': yaml(gateway()), 'z.yaml': plain })).toEqual([]);
  });

  test('says why the routing in front does not help', async () => {
    const details = async (...documents: object[]) =>
      (await found(gateway(), ...documents)).map(({ detail }) => detail);
    expect(await details(agent(balancing({ dns: { hostname: 'gateway-collector' } })))).toEqual(
      containing('not headless'),
    );
    expect(
      await details(agent(balancing({ k8s: { service: 'gateway-collector' } }, { routing_key: 'service' }))),
    ).toEqual(containing('other than the trace id'));
    expect(
      await details(collector('other', config()), agent(balancing({ k8s: { service: 'other-collector' } }))),
    ).toEqual([undefined]);
  });
});

describe('single-writer', () => {
  const counting = ({
    exporters = { otlphttp: { endpoint: 'https://a' } } as object,
    processors = {},
    release = '0.139.0',
  } = {}) => {
    const pipelines = {
      traces: { receivers: ['otlp'], exporters: ['spanmetrics'] },
      metrics: { receivers: ['spanmetrics'], processors: Object.keys(processors), exporters: Object.keys(exporters) },
    };
    const body = { receivers: OTLP, processors, exporters, connectors: { spanmetrics: {} }, service: { pipelines } };
    return collector('gateway', body, { replicas: 2, image: `otel/opentelemetry-collector-contrib:${release}` });
  };
  const found = (...documents: object[]) => messages('single-writer', yaml(...documents));

  test('is for replicas that push the same series', async () => {
    expect(await found(counting())).toEqual(containing('as 2 replicas'));
  });

  test('is silent where something tells them apart', async () => {
    expect(await found(counting({ release: '0.165.0' }))).toEqual([]);
    expect(await found(counting({ exporters: { prometheus: { endpoint: '0.0.0.0:9000' } } }))).toEqual([]);
    expect(
      await found(
        counting({
          processors: { resource: { attributes: [{ key: 'pod', value: '${env:POD_NAME}', action: 'insert' }] } },
        }),
      ),
    ).toEqual([]);
    expect(
      await found(counting(), agent(balancing({ k8s: { service: 'gateway-collector' } }, { routing_key: 'service' }))),
    ).toEqual([]);
  });
});

test("stream-lifetime reads the other config's keepalive", async () => {
  const keepalive = { server_parameters: { max_connection_age: '20s', max_connection_age_grace: '40s' } };
  const gateway = collector(
    'gateway',
    config({ receivers: { otelarrow: { protocols: { grpc: { endpoint: '0.0.0.0:4317', keepalive } } } } }),
  );
  const sending = (lifetime: string) =>
    agent({
      exporters: {
        otelarrow: {
          endpoint: 'gateway-collector:4317',
          tls: { insecure: true },
          arrow: { max_stream_lifetime: lifetime },
        },
      },
    });
  expect(await messages('stream-lifetime', yaml(gateway, sending('10m')))).toHaveLength(1);
  expect(await messages('stream-lifetime', yaml(gateway, sending('30s')))).toEqual([]);
});

test("batch-too-large reads the other config's limit", async () => {
  const found = (size: number, limit: number) => {
    const gateway = collector(
      'gateway',
      config({ receivers: { otlp: { protocols: { grpc: { max_recv_msg_size_mib: limit } } } } }),
    );
    const sender = agent({
      processors: { batch: { send_batch_size: size, timeout: '30s' } },
      exporters: grpc('gateway-collector:4317'),
    });
    return messages('batch-too-large', yaml(gateway, sender));
  };
  expect(await found(20_000, 1)).toEqual(containing('1 MiB'));
  expect(await found(50_000, 64)).toEqual([]);
});
