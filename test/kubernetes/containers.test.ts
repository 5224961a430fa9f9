import { describe, expect, test } from 'vitest';
import { targetOfImage } from '../../src/kubernetes/images.js';
import { runLint } from '../../src/lint/lint.js';
import { collector, config, configMap, errors, findings, lintFiles, messages, workload, yaml } from './manifests.js';

const TYPO = config({ processors: { batch: { timeot: '1s' } } });

/** The text of a file that a finding points at. */
function textAt(text: string, { line, column, endColumn }) {
  return text.split(/\r?\n/)[line - 1]!.slice(column - 1, endColumn - 1);
}

describe('finds a mistake at its place in', () => {
  const map = configMap('a', { 'any name': TYPO, other: 'receivers: [mail]\nroute: {}\n' });
  const values = { mode: 'deployment', config: TYPO };
  const flux = { apiVersion: 'helm.toolkit.fluxcd.io/v2', kind: 'HelmRelease', spec: { values } };
  const argo = (helm: object) => ({
    apiVersion: 'argoproj.io/v1alpha1',
    kind: 'Application',
    spec: { source: { helm } },
  });
  const hosts = {
    'a v1beta1 resource': yaml(collector('a', TYPO)),
    'a v1alpha1 resource': yaml({ ...collector('a', {}), spec: { config: yaml(TYPO) } }),
    'a ConfigMap': yaml(map),
    'a later document': `# Source: x\n---\n${yaml(workload('b'), map)}---\n`,
    'a file with CRLF': yaml(workload('b'), map).replaceAll('\n', '\r\n'),
    'a List': yaml({ apiVersion: 'v1', kind: 'List', items: [workload('b'), map] }),
    'a List in one line of JSON': JSON.stringify({ apiVersion: 'v1', kind: 'List', items: [map] }),
    'a resource in JSON': JSON.stringify(collector('a', TYPO), null, 2),
    "the chart's values": yaml(values),
    alternateConfig: yaml({ mode: 'deployment', alternateConfig: TYPO }),
    "a dependency's values": yaml({ replicas: 2, agent: values }),
    'values without a mode': yaml({ config: TYPO }),
    "Flux's HelmRelease": yaml(flux),
    "Argo CD's valuesObject": yaml(argo({ valuesObject: values })),
    "Argo CD's values": yaml(argo({ values: yaml(values) })),
    "Sumo Logic's values": yaml({ otelcol: { config: TYPO } }),
    "Observe's overrides": yaml({ token: 'x', otel_config_overrides: TYPO }),
  };
  test.each(Object.entries(hosts))('%s', async (_, text) => {
    const { findings: all, summary } = await lintFiles(text);
    const [found, ...others] = all.filter(({ severity }) => severity === 'error');
    expect(found).toMatchObject({ rule: 'unknown-key', path: 'processors::batch::timeot' });
    expect(textAt(text, found!).replaceAll('"', '')).toBe('timeot');
    expect([others, summary.configs]).toEqual([[], 1]);
  });
});

test('passes over manifests and values that hold no config', async () => {
  const alerts = 'route: {receiver: mail}\nreceivers:\n  - name: mail\n';
  const { summary } = await lintFiles({
    'a.yaml': yaml(configMap('alerts', { 'alertmanager.yml': alerts }), workload('web')),
    'b.yaml': yaml({ mode: 'deployment', config: { receivers: [{ name: 'mail' }] } }),
    'c.yaml': 'apiVersion: v1\nkind: ConfigMap\ndata: [\n',
  });
  expect(summary).toMatchObject({ configs: 0, skipped: 3, errors: 0 });
});

test('reports broken YAML round a config, and inside one', async () => {
  const resource = yaml(collector('a', config()));
  expect(await errors(`${resource}   stray: [\n`)).toEqual(['yaml-syntax ']);
  const text = yaml(configMap('a', { c: 'receivers:\n  otlp: [\nexporters:\n  debug:\n' }));
  expect(await findings('yaml-syntax', text)).toHaveLength(1);
});

test('reads yes as true where kubectl would, and not inside a string', async () => {
  const body = config({ exporters: { otlp_grpc: { endpoint: 'a:4317', tls: { insecure: 'yes' } } } });
  expect(await errors(yaml(collector('a', body)))).toEqual([]);
  expect(await errors(yaml(configMap('a', { c: body })))).toEqual(['wrong-type exporters::otlp_grpc::tls::insecure']);
});

describe('a workload', () => {
  const { service, ...components } = config();
  const parts = configMap('a', { 'config.yaml': components, 'more.yaml': { service } });
  const reading = (...args: string[]) => workload('a', { container: { args } });

  test('merges what its flags name', async () => {
    const both = reading('--config', '/conf/config.yaml', '--config=file:/conf/more.yaml');
    expect(await lintFiles(yaml(parts, both))).toMatchObject({ findings: [], summary: { configs: 1 } });
    expect(await errors(yaml(configMap('a', { 'config.yaml': components }), workload('a')))).toEqual([
      'empty-pipeline service::pipelines',
    ]);
  });

  test('lacks nothing where one of its files is not among the checked ones', async () => {
    const only = configMap('a', { 'config.yaml': { service } });
    expect(await errors(yaml(only, reading('--config=/conf/config.yaml', '--config=/elsewhere.yaml')))).toEqual([]);
  });

  test('is followed through items, subPath, a variable and the default path', async () => {
    const map = configMap('a', { key: config({ exporters: { otlp_http: { endpoint: '${env:URL}' } } }) });
    const ways = [
      { pod: { volumes: [{ name: 'conf', configMap: { name: 'a', items: [{ key: 'key', path: 'config.yaml' }] } }] } },
      {
        container: {
          args: [],
          volumeMounts: [{ name: 'conf', mountPath: '/etc/otelcol/config.yaml', subPath: 'key' }],
        },
      },
      {
        container: {
          args: ['--config=env:C'],
          env: [{ name: 'C', valueFrom: { configMapKeyRef: { name: 'a', key: 'key' } } }],
        },
      },
    ];
    for (const way of ways) expect(await findings('unset-variable', yaml(map, workload('a', way)))).toHaveLength(1);
    expect(await findings('unset-variable', yaml(map, workload('a')))).toEqual([]);
  });

  test('takes the nearest ConfigMap of a name, in its own namespace', async () => {
    const needing = (name: string, metadata = {}) =>
      yaml(
        configMap(
          'a',
          { 'config.yaml': config({ exporters: { otlp_http: { endpoint: `\${env:${name}}` } } }) },
          metadata,
        ),
      );
    const files = {
      'dev/map.yaml': needing('DEV'),
      'prod/map.yaml': needing('PROD'),
      'prod/app.yaml': yaml(workload('a')),
    };
    expect(await messages('unset-variable', files)).toEqual([expect.stringContaining('PROD')]);
    const apart =
      needing('X', { namespace: 'one' }) + `---\n${yaml(workload('a', { metadata: { namespace: 'two' } }))}`;
    expect(await messages('unset-variable', apart)).toEqual([]);
  });

  test('gives literal variables their values, and never shows them', async () => {
    const body = config({ processors: { batch: { timeout: '${env:WAIT:-5s}' } } });
    const withEnv = (variable: object) => yaml(collector('a', body, { env: [{ name: 'WAIT', ...variable }] }));
    const { findings: all } = await lintFiles(withEnv({ value: 'hunter2' }));
    expect(all.map(({ rule }) => rule)).toEqual(['invalid-duration']);
    expect(JSON.stringify(all)).not.toContain('hunter2');
    expect(await errors(withEnv({ value: 'hunter2' }), { env: { WAIT: '1s' } })).toEqual([]);
    expect(await errors(withEnv({ value: '$(OTHER)' }))).toEqual([]);
  });

  test('gives its feature gates, and a bad one stops nothing', async () => {
    const profiles = (gates?: string) =>
      yaml(collector('a', config({ signal: 'profiles' }), { args: { 'feature-gates': gates } }));
    expect(await errors(profiles())).toEqual(['unsupported-signal service::pipelines::profiles']);
    expect(await errors(profiles('no gate!,+service.profilesSupport'))).toEqual([]);
  });
});

describe('an image', () => {
  test.each([
    ['otel/opentelemetry-collector:0.139.0', 'core', 'v0.139.0'],
    ['mirror:5000/otel/opentelemetry-collector-contrib:0.140.1-arm64@sha256:00', 'contrib', 'v0.140.0'],
    ['ghcr.io/x/opentelemetry-collector-k8s:latest', 'k8s', undefined],
    ['otel/opentelemetry-collector-contrib:0.88.0', 'contrib', 'v0.100.0'],
    ['example.com/opentelemetry-collector:0.120.0', undefined, undefined],
  ])('%s is %s %s', (image, distribution, collectorVersion) => {
    expect(targetOfImage(image)).toEqual({ distribution, collectorVersion });
  });

  test('decides the target, unless a flag does', async () => {
    const body = config({ receivers: { redis: { endpoint: 'a:1' } }, exporters: { logging: {} }, signal: 'metrics' });
    const text = yaml(collector('a', body, { image: 'otel/opentelemetry-collector:0.105.0' }));
    expect(await errors(text)).toEqual(['unknown-type receivers::redis']);
    expect(await errors(text, { target: { distribution: 'any' } })).toEqual([]);
    expect(await errors(text, { target: { distribution: 'contrib', collectorVersion: 'latest' } })).toEqual([
      'unknown-type exporters::logging',
    ]);
  });
});

describe('the Operator', () => {
  const scraping = config({ receivers: { prometheus: {} }, signal: 'metrics' });
  test('adds the target allocator', async () => {
    expect(await errors(yaml(collector('a', scraping)))).toHaveLength(1);
    expect(await errors(yaml(collector('a', scraping, { targetAllocator: { enabled: true } })))).toEqual([]);
    const labels = { 'opentelemetry.io/target-allocator': 'ta' };
    expect(await errors(yaml(collector('a', scraping, {}, { labels })))).toEqual([]);
  });

  test('gives the prometheus exporter an endpoint', async () => {
    const body = config({ exporters: { prometheus: {} }, signal: 'metrics' });
    const found = await errors(yaml(collector('a', body)));
    // It is the port of the Collector's own metrics.
    expect(found).toEqual([expect.stringContaining('port-conflict')]);
  });

  test('takes a resource without a service, and what a kustomization lists, as a patch', async () => {
    const limiter = { processors: { memory_limiter: { limit_mib: 100 } } };
    expect((await lintFiles(yaml(collector('a', limiter)))).findings).toEqual([]);
    const patch = yaml(collector('a', { service: { pipelines: { traces: { exporters: ['debug'] } } } }));
    expect(await errors({ 'prod/patch.yaml': patch })).not.toEqual([]);
    expect(
      await errors({ 'prod/patch.yaml': patch, 'prod/kustomization.yaml': 'patches: [{path: patch.yaml}]' }),
    ).toEqual([]);
  });
});

describe("a chart's template", () => {
  const template = (lines: string) => `apiVersion: v1
kind: ConfigMap
metadata:
  name: {{ include "x.name" . }}
  labels:
    {{- include "x.labels" . | nindent 4 }}
data:
  config.yaml: |
    receivers: {nop: {}}
    exporters:
      otlp_grpc:
        endpoint: {{ .Values.host }}:4317
${lines}
    service:
      pipelines:
        traces: {receivers: [nop], exporters: [otlp_grpc, extra]}
`;
  test('has unknown values, and is never fixable', async () => {
    const text = template('        timeot: {{ .Values.timeout | default "5s" }}');
    const { findings: all, sourceLines } = await runLint(
      { paths: [{ path: 't.yaml', content: text }] },
      { withSourceLines: true },
    );
    expect(all.map(({ rule, fixable }) => [rule, fixable])).toEqual([
      ['unknown-key', false],
      ['undefined-reference', false],
    ]);
    expect(sourceLines.get(all[0]!)).toBe('        timeot: {{ .Values.timeout | default "5s" }}');
  });

  test('lacks nothing where an action adds lines, and is passed over where it branches', async () => {
    expect(await lintFiles(template('      {{- toYaml .Values.more | nindent 6 }}'))).toMatchObject({
      findings: [],
      summary: { configs: 1 },
    });
    const branches = '{{- if .Values.a }}\n        timeout: 1s\n{{- else }}\n        timeout: 2s\n{{- end }}';
    expect((await lintFiles(template(branches))).summary.configs).toBe(0);
  });
});

test('comments silence findings inside a block, and an unused one there is reported', async () => {
  const inner = yaml(TYPO).replace('    timeot', '    # otelcfg-disable-next-line unknown-key\n    timeot');
  expect((await lintFiles(yaml(configMap('a', { c: inner })))).findings).toEqual([]);
  const text = yaml(configMap('a', { c: inner.replace('timeot', 'timeout') }));
  const [unused] = await findings('unused-suppression', text);
  expect(textAt(text, unused!)).toBe('unknown-key');
});

test('code frames show no secret of a config, a Secret or a variable', async () => {
  const body = config({
    exporters: { otlp_http: { endpoint: 'http://a', headers: { tenant: 'hunter1' }, timeot: 1 } },
  });
  const items = [
    { apiVersion: 'v1', kind: 'Secret', metadata: { name: 's' }, stringData: { a: 'hunter2' } },
    workload('a', { container: { env: [{ name: 'A', value: 'hunter3' }] } }),
    configMap('a', { 'config.yaml': body }),
    collector('b', config({ exporters: { otlp_http: { endpoint: 'http://a', headers: { tenant: 'hunter4' } } } })),
  ];
  const content = JSON.stringify({ apiVersion: 'v1', kind: 'List', items });
  const { sourceLines } = await runLint({ paths: [{ path: 'a.json', content }] }, { withSourceLines: true });
  expect([...sourceLines.values()].join()).toContain('timeot');
  expect([...sourceLines.values()].join()).not.toContain('hunter');
});

test('a file that is past the limits fails alone', async () => {
  const deep = `${yaml(collector('a', config()))}  deep: ${'['.repeat(2000)}${']'.repeat(2000)}\n`;
  const paths = [
    { path: 'deep.yaml', content: deep },
    { path: 'b.yaml', content: yaml(collector('b', TYPO)) },
  ];
  const run = await runLint({ paths });
  expect([run.failures.map(({ file }) => file), run.findings.map(({ file }) => file)]).toEqual([
    ['deep.yaml'],
    ['b.yaml'],
  ]);
});
