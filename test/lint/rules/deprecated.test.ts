import { describe, expect, test } from 'vitest';
import { lint } from '../../../src/index.js';
import { fixed } from '../../helpers/fixing.js';
import { configWith, findingsOf } from '../../helpers/lint.js';

const deprecations = async (text: string, options = {}) =>
  (await findingsOf(text, options)).filter(({ category }) => category === 'deprecated');
const messages = async (text: string, options = {}) =>
  (await deprecations(text, options)).map(({ message }) => message);

describe('deprecated-component', () => {
  const old = configWith('exporter', 'otlphttp/a', 'endpoint: https://a');

  test('dates an old name, and is silent before that release', async () => {
    expect(await messages(old)).toEqual(['the otlphttp exporter was renamed to otlp_http in v0.144.0']);
    expect(await messages(old, { collectorVersion: 'v0.143.0' })).toEqual([]);
  });

  test('renames the references, and not a receiver of the same name', async () => {
    const text = (name: string) => `receivers:
  otlp: {protocols: {grpc: }}
exporters:
  "${name}":  # keep
    endpoint: a:4317
service:
  pipelines:
    traces: {receivers: [otlp], exporters: ['${name}']}
    logs:
      receivers: [otlp]
      exporters:
      - ${name}   # too
`;
    expect((await fixed(text('otlp'))).text).toBe(text('otlp_grpc'));
  });

  test('renames an extension in the settings that name it', async () => {
    const text = (name: string) => `extensions:
  ${name}/a: {use_default: true, scopes: [a]}
receivers:
  nop:
exporters:
  otlp_http:
    endpoint: https://a
    auth: {authenticator: ${name}/a}
service:
  extensions: [${name}/a]
  pipelines:
    traces: {receivers: [nop], exporters: [otlp_http]}
`;
    expect((await fixed(text('azureauth'))).text).toBe(text('azure_auth'));
  });

  test('renames the templates of receiver_creator', async () => {
    const text = (name: string) =>
      configWith('receiver', 'receiver_creator', `receivers:\n  ${name}/a:\n    rule: type == "port"`, 'metrics');
    expect((await fixed(text('httpcheck'))).text).toBe(text('http_check'));
  });

  test.each([
    configWith('receiver', 'filelog', 'include: [a]\nstorage: file_storage', 'logs'),
    configWith('exporter', 'otlp', 'endpoint: a:1\nsending_queue: {storage: file_storage}'),
    'exporters:\n  otlp: {endpoint: "a:1"}\n',
  ])('is unsafe where the id is a key of stored data, or in a fragment', async (text) => {
    const rules = { 'extension-reference': 'off' };
    expect((await fixed(text, { rules })).text).toBe(text);
    expect((await fixed(text, { rules, unsafe: true })).rules).toContain('deprecated-component');
  });

  test('has no fix where a variable may name the component', async () => {
    const { text, reasons } = await fixed(old.replace('[otlphttp/a]', '"${env:EXPORTERS}"'), { unsafe: true });
    expect(text).toContain('otlphttp/a');
    expect(reasons).toEqual([expect.stringContaining('variable')]);
  });

  test('reports a type that is going', async () => {
    const found = await deprecations(configWith('exporter', 'logging', null), { collectorVersion: 'v0.105.0' });
    expect(found).toMatchObject([
      {
        message: 'the logging exporter was deprecated by v0.100.0',
        hint: expect.stringContaining('use debug'),
        fixable: true,
      },
    ]);
  });
});

describe('deprecated-setting', () => {
  const kafka = configWith('exporter', 'kafka', 'topic: a');

  test('holds between the deprecation and the removal', async () => {
    expect(await messages(kafka, { collectorVersion: 'v0.120.0' })).toEqual([]);
    expect(await deprecations(kafka, { collectorVersion: 'v0.139.0' })).toMatchObject([
      {
        message: 'topic in kafka was deprecated in v0.124.0, and is removed in v0.148.0',
        hint: 'this belongs under traces',
        line: 3,
      },
    ]);
    expect(await messages(kafka)).toEqual([]);
  });

  test('after which the refusal has the fix', async () => {
    const { findings } = await lint({ paths: [{ path: 'a.yaml', content: kafka }] });
    expect(findings).toMatchObject([{ rule: 'unknown-key', fixable: true, hint: 'this belongs under traces' }]);
    expect((await fixed(kafka)).text).toBe(configWith('exporter', 'kafka', 'traces:\n  topic: a'));
  });

  test("is silent on a filter's include and exclude", async () => {
    expect(
      await messages(
        configWith('processor', 'filter', 'metrics: {include: {match_type: strict, metric_names: [a]}}', 'metrics'),
      ),
    ).toEqual([]);
  });
});

describe('deprecated-ottl', () => {
  test('counts the paths of a group in one finding', async () => {
    const text = configWith(
      'processor',
      'transform',
      'trace_statements:\n- context: span\n  conditions: [name == "a"]\n  statements:\n  - set(name, span.name)\n  - set(cache["a"], resource.attributes["a"])',
    );
    expect(await deprecations(text)).toMatchObject([{ severity: 'info', message: expect.stringMatching(/^3 paths/) }]);
    expect(await messages(text, { collectorVersion: 'v0.115.0' })).toEqual([]);
  });
});

describe('renamed-metric', () => {
  const filter = (...names: string[]) =>
    configWith('processor', 'filter', `metrics: {exclude: {match_type: strict, metric_names: [${names}]}}`, 'metrics');

  test('finds the old name from the release that stopped emitting it', async () => {
    expect(await deprecations(filter('k8s.pod.cpu.utilization'))).toMatchObject([
      { rule: 'renamed-metric', hint: 'write k8s.pod.cpu.usage' },
    ]);
    expect(await messages(filter('k8s.pod.cpu.utilization'), { collectorVersion: 'v0.124.0' })).toEqual([]);
  });

  test.each([
    ['k8s.pod.cpu.utilization,k8s.pod.cpu.usage'],
    ['container.cpu.utilization'],
    ['k8s.pod.cpu.node.utilization'],
    ['my.k8s.pod.cpu.utilization'],
  ])('is silent on %s', async (names) => expect(await messages(filter(names))).toEqual([]));

  test('finds a switch, and mends it once it is refused', async () => {
    const text = (name: string) =>
      configWith('receiver', 'kubeletstats', `metrics:\n  container.cpu.${name}: {enabled: true}`, 'metrics');
    expect(await deprecations(text('utilization'), { collectorVersion: 'v0.130.0' })).toMatchObject([
      { rule: 'renamed-metric' },
    ]);
    expect((await fixed(text('utilization'), { unsafe: true })).text).toBe(
      text('usage').replaceAll('kubeletstats', 'kubelet_stats'),
    );
  });
});
