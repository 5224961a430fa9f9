import { describe, expect, test } from 'vitest';
import { HostFiles } from '../../src/kubernetes/find.js';
import { chart } from '../../src/kubernetes/helm/chart.js';
import { sourceFromText } from '../../src/source/file.js';
import { toJson } from '../../src/source/nodes.js';
import { errors, findings, lintFiles, messages, yaml } from './manifests.js';

const values = (config: object, rest: object = {}) => yaml({ mode: 'deployment', ...rest, config });
const pipelines = (each: object) => ({ service: { pipelines: each } });
const on = (...names: string[]) => ({ presets: Object.fromEntries(names.map((name) => [name, { enabled: true }])) });

function rendered(text: string) {
  const file = sourceFromText(text, 'values.yaml');
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  return toJson(new HostFiles([file]).configsIn(file)[0]!.sources[0]!.document.root!) as any;
}

describe('the defaults', () => {
  test('are merged key by key, and a list replaces', () => {
    const result = rendered(
      values({
        processors: { memory_limiter: { limit_percentage: 70 } },
        ...pipelines({ logs: { processors: ['batch'] } }),
      }),
    );
    expect(result.processors.memory_limiter).toEqual({
      check_interval: '5s',
      limit_percentage: 70,
      spike_limit_percentage: 25,
    });
    expect(result.service.pipelines.logs).toEqual({ receivers: ['otlp'], processors: ['batch'], exporters: ['debug'] });
  });

  test("lose a key to a null, and a null of the user's own stays", () => {
    const { receivers } = rendered(values({ receivers: { jaeger: null, nop: null } }));
    expect(Object.keys(receivers).sort()).toEqual(['nop', 'otlp', 'prometheus', 'zipkin']);
  });

  test('name a removed component, which is reported at the null', async () => {
    const [found] = await findings(
      'undefined-reference',
      'mode: deployment\nconfig:\n  receivers:\n    jaeger: null\n',
    );
    expect(found).toMatchObject({
      line: 4,
      column: 5,
      fixable: false,
      detail: expect.stringContaining('this null removes it'),
    });
  });

  test('can clash with a value of the user', async () => {
    expect(await errors(values({ processors: { memory_limiter: { limit_percentage: 20 } } }))).toHaveLength(1);
  });

  test('draw no advice, and are not called unused', async () => {
    const text = values(pipelines({ traces: { receivers: ['otlp'] } }), { resources: { limits: { memory: '1Gi' } } });
    expect((await lintFiles(text, { preset: 'production' })).findings).toEqual([]);
  });

  test('do not reach alternateConfig, and presets do', () => {
    const alternateConfig = { exporters: { nop: {} }, ...pipelines({ metrics: { exporters: ['nop'] } }) };
    const result = rendered(
      yaml({ mode: 'deployment', alternateConfig, config: { receivers: { a: {} } }, ...on('hostMetrics') }),
    );
    expect([Object.keys(result.receivers), result.service.pipelines]).toEqual([
      ['hostmetrics'],
      { metrics: { exporters: ['nop'], receivers: ['hostmetrics'] } },
    ]);
  });
});

describe('list-replaced', () => {
  const adding = (section: string, list: string[], id: string) =>
    messages(
      'list-replaced',
      values({ [section]: { [id]: {} }, ...pipelines({ traces: { [section]: list }, logs: null, metrics: null }) }),
    );
  test('is for a list that was meant to add', async () => {
    expect(await adding('receivers', ['nop'], 'nop')).toEqual([
      expect.stringMatching(/chart's defaults.*otlp, jaeger, zipkin/),
    ]);
    expect(await adding('processors', ['groupbyattrs', 'batch'], 'groupbyattrs')).toEqual([
      expect.stringContaining('memory_limiter'),
    ]);
  });
  test('is not for a choice', async () => {
    expect(await adding('receivers', ['otlp', 'nop'], 'nop')).toEqual([]);
    expect(await adding('exporters', ['nop'], 'nop')).toEqual([]);
  });
});

describe('presets', () => {
  const names = Object.keys(chart().values.presets).filter((name) => name !== 'profiling');
  test.each(names.flatMap((name) => ['daemonset', 'deployment'].map((mode) => [name, mode])))(
    '%s in a %s has no finding',
    async (name, mode) => {
      const preset =
        name === 'annotationDiscovery' ? { logs: { enabled: true }, metrics: { enabled: true } } : { enabled: true };
      const { findings: all, summary } = await lintFiles(yaml({ mode, presets: { [name!]: preset } }));
      expect([all, summary.configs]).toEqual([[], 1]);
    },
  );

  test("go round the user's lists, and beneath their settings", () => {
    const own = {
      receivers: { kubeletstats: { collection_interval: '1m' } },
      ...pipelines({ metrics: { receivers: ['otlp'] }, logs: null }),
    };
    const { receivers, service } = rendered(values(own, on('kubeletMetrics', 'kubernetesAttributes')));
    expect(receivers.kubeletstats).toMatchObject({ collection_interval: '1m', auth_type: 'serviceAccount' });
    expect(service.pipelines.metrics).toMatchObject({
      receivers: ['otlp', 'kubeletstats'],
      processors: ['k8sattributes', 'memory_limiter', 'batch'],
    });
    expect(service.pipelines.logs).toBeUndefined();
  });

  test('are one component with the same one under its new name', async () => {
    const own = {
      processors: { k8s_attributes: { passthrough: true } },
      ...pipelines({ logs: { processors: ['k8sattributes'] } }),
    };
    const text = values(own, on('kubernetesAttributes'));
    const { processors, service } = rendered(text);
    expect(Object.keys(processors).filter((id) => id.startsWith('k8s'))).toEqual(['k8s_attributes']);
    expect(processors.k8s_attributes).toMatchObject({ passthrough: true, extract: { otel_annotations: true } });
    expect(service.pipelines.logs.processors).toEqual(['k8s_attributes']);
    expect(await errors(text)).toEqual([]);
  });

  test('are at fault where the image lacks their component', async () => {
    const text = yaml({
      mode: 'daemonset',
      image: { repository: 'otel/opentelemetry-collector' },
      ...on('kubeletMetrics'),
    });
    expect(await findings('unknown-type', text)).toMatchObject([
      { line: 5, detail: expect.stringContaining('presets.kubeletMetrics') },
    ]);
  });
});

test('a template is an unknown value, and a templated key may define anything', async () => {
  const exporters = {
    otlp_grpc: { endpoint: '{{ .Release.Name }}:4317', timeout: '{{ .Values.t }}' },
    '{{ .Values.id }}': {},
  };
  expect(await errors(values({ exporters, ...pipelines({ logs: { exporters: ['otlp_grpc', 'other'] } }) }))).toEqual(
    [],
  );
});

test('values whose ConfigMap is not made hold no config', async () => {
  expect((await lintFiles(values({ receivers: { nope: {} } }, { configMap: { create: false } }))).summary.configs).toBe(
    0,
  );
});

describe('an override', () => {
  const overriding = (body: object) => lintFiles(yaml({ otel_config_overrides: body }));
  test('lacks nothing', async () => {
    const { findings: all, summary } = await overriding({
      processors: { memory_limiter: { spike_limit_mib: 100 }, batch: { send_batch_max_size: 10 } },
      exporters: { 'otlp_http/observe': { compression: 'zstd' } },
      ...pipelines({ 'traces/forward': { processors: ['resourcedetection/cloud'] } }),
    });
    expect([all, summary.configs]).toEqual([[], 1]);
  });

  test('can be wrong in what it has', async () => {
    const processors = {
      batch: { send_batch_size: 20, send_batch_max_size: 10 },
      attributes: { actions: [{ key: 'a', action: 'erase' }] },
    };
    const { findings: all } = await overriding({ processors });
    expect(all.map(({ path }) => path.split('::')[1])).toEqual(['batch', 'attributes']);
  });

  test('removes with a null, where Helm merges it', async () => {
    expect(await errors(yaml({ otelcol: { config: { exporters: { logging: null, debug: {} } } } }))).toEqual([]);
  });
});

test("another chart's mode and config are checked as a fragment, without this chart's defaults", async () => {
  const config = { exporters: { otlp_grpc: { endpoint: 'a:4317', headers: { key: '${env:KEY}' }, timout: '1s' } } };
  const own = { mode: 'daemonset', config: { ...config, ...pipelines({ logs: { exporters: ['otlp_grpc'] } }) } };
  expect(await messages('unset-variable', yaml({ agent: own }))).toHaveLength(1);
  const foreign = yaml({ daemonCollector: { ...own, env: [{ name: 'KEY', value: 'x' }] } });
  expect((await lintFiles(foreign)).findings.map(({ rule }) => rule)).toEqual(['unknown-key']);
});

test("the old telemetry address takes the place of the chart's reader", async () => {
  const withMetrics = (metrics: object) => values({ service: { telemetry: { metrics } } });
  const [old, address] = [{ target: { collectorVersion: 'v0.120.0' } }, '0.0.0.0:8888'];
  expect(await errors(withMetrics({ address }), old)).toEqual([]);
  const readers = [{ pull: { exporter: { prometheus: { host: '0.0.0.0', port: 8888 } } } }];
  expect(await messages('port-conflict', withMetrics({ address, readers }), old)).toHaveLength(1);
});
