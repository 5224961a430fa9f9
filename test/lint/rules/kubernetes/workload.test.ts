import { describe, expect, test } from 'vitest';
import {
  collector,
  config,
  configMap,
  findings,
  messages,
  role,
  service,
  workload,
  yaml,
} from '../../../kubernetes/manifests.js';

const containing = (...parts: string[]) => parts.map((part) => expect.stringContaining(part));

describe('operator-null-value', () => {
  const paths = async (text: string) => (await findings('operator-null-value', text)).map(({ path }) => path);
  const receivers = { otlp: { protocols: { grpc: null } }, host_metrics: { scrapers: { cpu: null } } };
  const body = config({
    receivers,
    exporters: { debug: null, otlp_http: { endpoint: 'http://a', tls: null, timeout: null } },
    signal: 'metrics',
  });
  test('is for each null that turns something on', async () => {
    expect(await paths(yaml(collector('a', body)))).toEqual([
      'receivers::otlp::protocols::grpc',
      'receivers::host_metrics::scrapers::cpu',
      'exporters::debug',
    ]);
  });
  test('is not for a config in a string', async () => {
    expect(await paths(yaml({ ...collector('a', {}), spec: { config: yaml(body) } }))).toEqual([]);
  });
});

describe('unset-variable', () => {
  const sending = (endpoint: string, spec = {}) =>
    yaml(collector('a', config({ exporters: { otlp_http: { endpoint } } }), spec));
  test('names the variable, and a near one', async () => {
    const found = await findings(
      'unset-variable',
      sending('http://${BACKEND}/${env:BACKEND}', { env: [{ name: 'BACKEND_', value: 'a' }] }),
    );
    expect(found).toMatchObject([
      { message: expect.stringContaining('does not set BACKEND,'), hint: 'did you mean BACKEND_?' },
    ]);
  });

  test.each<[string, object?]>([
    ['http://${env:A:-b}'],
    ['http://${env:B}/$${A}', { env: [{ name: 'B', valueFrom: {} }] }],
    ['http://${env:POD_NAME}.${env:HOSTNAME}:${env:BACKEND_SERVICE_PORT}'],
    ['${env:A}', { envFrom: [{ secretRef: { name: 's' } }] }],
    ['${env:A}', { envFrom: [{ configMapRef: { name: 'elsewhere' } }] }],
  ])('is silent on %s with %j', async (endpoint, spec = {}) => {
    expect(await messages('unset-variable', sending(endpoint, spec))).toEqual([]);
  });

  test('looks into a ConfigMap of variables', async () => {
    const text = `${sending('${env:X_A}${env:X_B}', { envFrom: [{ prefix: 'X_', configMapRef: { name: 'vars' } }] })}---\n`;
    expect(await messages('unset-variable', text + yaml(configMap('vars', { A: 'a' })))).toEqual(containing('X_B'));
  });

  test('is silent where a kustomization patches the workload', async () => {
    const files = {
      'base/a.yaml': sending('${env:A}'),
      'prod/kustomization.yaml': 'resources: [../base]\npatches: [{patch: x}]',
    };
    expect(await messages('unset-variable', files)).toEqual([]);
    expect(
      await messages('unset-variable', { ...files, 'prod/kustomization.yaml': 'resources: [../base]' }),
    ).toHaveLength(1);
  });

  test('covers settings that name a variable', async () => {
    const processors = {
      k8s_attributes: { filter: { node_from_env_var: 'NODE' } },
      resource_detection: { detectors: ['k8snode'] },
    };
    expect(await messages('unset-variable', yaml(collector('a', config({ processors }))))).toEqual(
      containing('set NODE,', 'set K8S_NODE_NAME,'),
    );
  });
});

describe('unreachable-listener', () => {
  const map = configMap('a', {
    'config.yaml': config({ receivers: { otlp: { protocols: { grpc: {} } } }, extensions: { health_check: {} } }),
  });
  const found = (...others: object[]) => messages('unreachable-listener', yaml(map, ...others));
  test('follows a Service, a named port, a hostPort and a probe', async () => {
    const ports = [{ name: 'grpc', containerPort: 4317 }];
    expect(
      await found(workload('a', { container: { ports } }), service('a', [{ port: 80, targetPort: 'grpc' }])),
    ).toEqual(containing('the Service a'));
    const container = { ports: [{ containerPort: 4317, hostPort: 1 }], livenessProbe: { httpGet: { port: 13133 } } };
    expect(await found(workload('a', { container }))).toEqual(containing('a hostPort', 'the liveness probe'));
  });

  test('is silent where nothing reaches that port', async () => {
    expect(await found(workload('a'))).toEqual([]);
    expect(await found(workload('a'), service('b', [{ port: 4317 }]))).toEqual([]);
    expect(await found(workload('a'), service('a', [{ port: 4317, protocol: 'UDP' }]))).toEqual([]);
    expect(await found(workload('a', { pod: { hostNetwork: true } }), service('a', [{ port: 4317 }]))).toEqual([]);
  });

  test("allows for the Operator's addresses, sidecars, and a config that sends to itself", async () => {
    const local = { otlp: { protocols: { grpc: { endpoint: 'localhost:4317' } } } };
    const of = (parts: object, spec = {}) =>
      messages('unreachable-listener', yaml(collector('a', config(parts), spec)));
    expect(await of({ receivers: local })).toEqual(containing('a-collector'));
    expect(await of({ receivers: { otlp: { protocols: { grpc: {} } } } })).toEqual([]);
    expect(await of({ receivers: local }, { mode: 'sidecar' })).toEqual([]);
    expect(await of({ receivers: local, exporters: { otlp_grpc: { endpoint: 'localhost:4317' } } })).toEqual([]);
  });
});

describe('missing-rbac', () => {
  const events = (settings = {}) =>
    collector('a', config({ receivers: { k8s_events: settings }, signal: 'logs' }), { serviceAccount: 'sa' });
  const rule = (verbs: string[], more = {}) => ({ apiGroups: [''], resources: ['events'], verbs, ...more });
  const found = (...documents: object[]) => findings('missing-rbac', yaml(...documents));

  test('names the verbs that are missing, and the rule to add', async () => {
    expect(await found(events(), ...role('sa', [rule(['list'])]))).toMatchObject([
      {
        message:
          'k8s_events needs watch on events to watch events, which the ClusterRole sa-clusterrole does not grant',
        hint: 'add to its rules: {apiGroups: [""], resources: [events], verbs: [watch]}',
      },
    ]);
    expect(await found(events(), ...role('sa', [rule(['*'], { resourceNames: ['one'] })]))).toHaveLength(1);
  });

  test('takes wildcards, and the roles of groups', async () => {
    expect(await found(events(), ...role('sa', [{ apiGroups: ['*'], resources: ['*'], verbs: ['*'] }]))).toEqual([]);
    const [everyone, binding] = role('all', [rule(['list', 'watch'])]);
    const toGroup = { ...binding, subjects: [{ kind: 'Group', name: 'system:serviceaccounts' }] };
    expect(await found(events(), ...role('sa', []), everyone!, toGroup)).toEqual([]);
  });

  test('knows what a RoleBinding reaches', async () => {
    const inShop = role('sa', [rule(['list', 'watch'])], { kind: 'Role', namespace: 'shop' });
    expect(await found(events({ namespaces: ['shop'] }), ...inShop)).toEqual([]);
    expect(await found(events({ namespaces: ['bank'] }), ...inShop)).toMatchObject([
      { hint: expect.stringContaining('namespace bank') },
    ]);
    expect(await found(events(), ...inShop)).toMatchObject([{ hint: expect.stringContaining('whole cluster') }]);
  });

  test('calls nothing missing that may be elsewhere', async () => {
    const [empty, binding] = role('sa', []);
    expect(await found(events())).toEqual([]);
    expect(await found(events(), binding!)).toEqual([]);
    expect(await found(events(), { ...empty, aggregationRule: {} }, binding!)).toEqual([]);
    expect(await found(events(), ...role('other', []))).toEqual([]);
    expect(await found(events(), ...role('sa', [], { kind: 'Role' }))).toEqual([]);
  });

  test("judges the chart's role with the user's rules", async () => {
    const values = (rest = {}) => ({
      mode: 'daemonset',
      presets: { kubeletMetrics: { enabled: true } },
      config: { receivers: { kubeletstats: { extra_metadata_labels: ['container.id'] } } },
      ...rest,
    });
    expect(await found(values())).toMatchObject([{ path: 'receivers::kubeletstats::extra_metadata_labels' }]);
    expect(await found(values({ clusterRole: { rules: [rule(['get'], { resources: ['nodes/pods'] })] } }))).toEqual([]);
    expect(await found(values({ serviceAccount: { create: false } }))).toEqual([]);
    const extra = role('prod-opentelemetry-collector', [rule(['get'], { resources: ['*/proxy'] })]);
    expect(await found(values(), ...extra)).toEqual([]);
  });
});

describe('duplicate-collection', () => {
  const found = (receivers: object, spec: object, ...others: object[]) =>
    messages('duplicate-collection', yaml(collector('a', config({ receivers, signal: 'metrics' }), spec), ...others));
  const sharded = (shard: unknown, total: number, more = {}) => ({
    k8s_cluster: { sharding: { shard_instance_id: shard, total_shards: total }, ...more },
  });
  const three = { mode: 'statefulset', replicas: 3 };

  test('counts nodes, replicas and autoscalers', async () => {
    expect(await found({ k8s_cluster: {} }, { mode: 'daemonset' })).toEqual(containing('on every node'));
    expect(await found({ k8s_events: {} }, { replicas: 2 })).toEqual(containing('as 2 replicas'));
    const spec = { scaleTargetRef: { kind: 'OpenTelemetryCollector', name: 'a' }, maxReplicas: 4 };
    const scaler = { apiVersion: 'autoscaling/v2', kind: 'HorizontalPodAutoscaler', spec };
    expect(await found({ k8s_cluster: {} }, {}, scaler)).toEqual(containing('as up to 4 replicas'));
    expect(await found({ k8s_cluster: {} }, {})).toEqual([]);
  });

  test("leaves an autoscaler to its own environment's Collector", async () => {
    const named = (body: object) => collector('a', body, {}, { namespace: 'otel' });
    const spec = { scaleTargetRef: { kind: 'OpenTelemetryCollector', name: 'a' }, maxReplicas: 4 };
    const scaler = {
      apiVersion: 'autoscaling/v2',
      kind: 'HorizontalPodAutoscaler',
      metadata: { namespace: 'otel' },
      spec,
    };
    const cluster = named(config({ receivers: { k8s_cluster: {} }, signal: 'metrics' }));
    const files = { 'dev/a.yaml': yaml(cluster), 'prod/a.yaml': yaml(cluster), 'prod/hpa.yaml': yaml(scaler) };
    expect((await findings('duplicate-collection', files)).map(({ file }) => file)).toEqual(['prod/a.yaml']);
  });

  test('is silent with a leader, and where a variable may tell the instances apart', async () => {
    expect(await found({ k8s_cluster: { k8s_leader_elector: 'k8s_leader_elector' } }, three)).toEqual([]);
    expect(
      await found({ k8s_objects: { objects: [{ name: 'pods', field_selector: 'spec.nodeName=${env:N}' }] } }, three),
    ).toEqual([]);
  });

  test('leaves a $NAME that was meant to pick the node to literal-dollar', async () => {
    const relabel_configs = [{ action: 'keep', source_labels: ['__meta_kubernetes_pod_node_name'], regex: '$NODE' }];
    const job = { job_name: 'a', kubernetes_sd_configs: [{ role: 'pod' }], relabel_configs };
    expect(await found({ prometheus: { config: { scrape_configs: [job] } } }, { mode: 'daemonset' })).toEqual([]);
  });

  test('covers Prometheus discovery without an allocator', async () => {
    const receivers = {
      prometheus: { config: { scrape_configs: [{ job_name: 'a', kubernetes_sd_configs: [{ role: 'pod' }] }] } },
    };
    expect(await found(receivers, three)).toEqual(containing('the same targets'));
    expect(await found(receivers, { ...three, targetAllocator: { enabled: true } })).toEqual([]);
  });

  test('holds shards against replicas', async () => {
    expect(await found(sharded('${env:I}', 3), three)).toEqual([]);
    expect(await found(sharded('${env:I}', 4), three)).toEqual(containing('never collected'));
    expect(await found(sharded('${env:I}', 2), three)).toEqual(containing('have no shard'));
    expect(await found(sharded(0, 3), three)).toEqual(containing('each collects shard 0'));
    expect(await found(sharded(0, 3), {})).toEqual([]);
    expect(await found(sharded('${env:I}', 3, { k8s_leader_elector: 'k8s_leader_elector' }), three)).toEqual(
      containing('only the elected leader'),
    );
  });
});

describe('container-memory', () => {
  const found = (limiter: object | undefined, memory?: string, env: object[] = []) => {
    const processors = limiter ? { memory_limiter: { check_interval: '1s', ...limiter } } : {};
    return messages(
      'container-memory',
      yaml(collector('a', config({ processors }), { resources: { limits: { memory } }, env })),
      { preset: 'production' },
    );
  };
  test('compares the limits in their own units', async () => {
    expect(await found({ limit_mib: 900 }, '1Gi')).toEqual([]);
    expect(await found({ limit_mib: 900 }, '1G')).toEqual(containing('953 MiB'));
    expect(await found(undefined, '1Gi', [{ name: 'GOMEMLIMIT', value: '2GiB' }])).toEqual(
      containing('GOMEMLIMIT is above'),
    );
  });
  test('wants a limit', async () => {
    expect(await found({ limit_percentage: 80 })).toEqual(containing('80% of the whole node'));
    expect(await found(undefined)).toEqual(containing('no memory limit'));
  });
});
