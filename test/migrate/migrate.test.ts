import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { loadCatalog } from '../../src/catalog/index.js';
import { migrations } from '../../src/lint/migrations/data.js';
import { REWRITES } from '../../src/lint/migrations/rewrites.js';
import { fixed, migrated } from '../helpers/fixing.js';
import { configWith, refusalsOf } from '../helpers/lint.js';
import { collector, config, yaml } from '../kubernetes/manifests.js';
import { EXAMPLES } from './examples.js';

test.each(EXAMPLES)('$name', async ({ old, now, gone, from }) => {
  const { text, left } = await migrated(old, { from });
  expect(left).toEqual([]);
  expect(parse(text)).toMatchObject(now);
  if (gone) expect(text).not.toContain(gone);
  for (const comment of old.match(/ # \w+/g) ?? []) expect(text).toContain(comment);
  expect((await migrated(text, { from })).changes).toEqual([]);
});

test('stops at the release that is asked for', async () => {
  const old = configWith('exporter', 'jaeger', 'endpoint: a:14250');
  expect(parse((await migrated(old, { to: 'v0.139.0' })).text).exporters).toEqual({ otlp: { endpoint: 'a:4317' } });
  const kafka = configWith('receiver', 'kafka', 'topic: a');
  expect(parse((await migrated(kafka, { to: 'v0.139.0' })).text).receivers.kafka).toEqual({ traces: { topic: 'a' } });
  expect((await migrated(kafka, { to: 'v0.120.0' })).changes).toEqual([]);
});

test('finds an id that is free', async () => {
  const { text } = await migrated(`receivers: {nop: }
exporters: {logging: , debug: , jaeger: {endpoint: 'a:1'}, otlp: {endpoint: 'b:1'}}
service: {pipelines: {traces: {receivers: [nop], exporters: [logging, debug, jaeger, otlp]}}}
`);
  expect(parse(text).service.pipelines.traces.exporters).toEqual([
    'debug/logging',
    'debug',
    'otlp_grpc/jaeger',
    'otlp_grpc',
  ]);
});

test('gives a topic to each signal of the component', async () => {
  const { text } = await migrated(`receivers: {nop: }
exporters:
  kafka:
    topic: all
    logs: {topic: own}
service:
  pipelines:
    traces: &pipeline {receivers: [nop], exporters: [kafka]}
    metrics: *pipeline
    logs: *pipeline
`);
  expect(parse(text).exporters.kafka).toEqual({
    traces: { topic: 'all' },
    metrics: { topic: 'all' },
    logs: { topic: 'own' },
  });
});

describe('leaves', () => {
  test('the id of a component with a persistent queue', async () => {
    const { changes, left, isRefused } = await migrated(
      configWith('exporter', 'otlp', 'endpoint: a:1\nsending_queue: {storage: file_storage}'),
    );
    expect({ changes, isRefused }).toEqual({ changes: [], isRefused: false });
    expect(left).toMatchObject([
      { rule: 'deprecated-component', reason: expect.stringContaining('kept under its id') },
    ]);
  });

  test('a removed type that has no migration, and other errors, each once', async () => {
    const { left, isRefused } = await migrated(
      configWith('processor', 'spanmetrics', null).replace('service:', 'extensions: {zpages: {typo: 1}}\nservice:'),
    );
    expect(isRefused).toBe(true);
    expect(left).toMatchObject([{ hint: expect.stringContaining('connector') }, { rule: 'unknown-key' }]);
  });

  test('a start-time pattern that is in use', async () => {
    const old = configWith(
      'receiver',
      'prometheus',
      'use_start_time_metric: true\nstart_time_metric_regex: a',
      'metrics',
    );
    expect((await migrated(old)).changes).toEqual([]);
  });

  test("a manifest's older image, and says so", async () => {
    const notesFor = async (tag: string) =>
      (await migrated(yaml(collector('a', config(), { image: `otel/opentelemetry-collector:${tag}` })))).notes;
    expect(await notesFor('0.120.0')).toMatchObject([
      { path: 'image', message: expect.stringContaining('older than') },
    ]);
    expect(await notesFor('0.165.0')).toEqual([]);
    expect(await notesFor('latest')).toEqual([]);
  });

  test('an address that is all one variable', async () => {
    const { left } = await migrated(
      'service:\n  telemetry:\n    metrics:\n      address: ${env:ADDRESS}\n  pipelines:\nreceivers: {otlp: }\n',
    );
    expect(left[0]).toMatchObject({ line: 4, reason: expect.stringContaining('variable') });
  });

  test.each([
    ['$$HOME', undefined],
    ['pa$SWORD', undefined],
    ['$lower', undefined],
    ['$1', 'v0.90.0'],
    ['$HOME', 'v0.110.0'],
  ])('the text %s', async (value, from) => {
    const old = configWith('processor', 'resource', `attributes: [{key: a, action: insert, value: '${value}'}]`);
    expect((await migrated(old, { from })).changes).toEqual([]);
  });
});

describe('changed defaults', () => {
  const old =
    configWith('receiver', 'otlp', 'protocols:\n  grpc:\n  http: {endpoint: "localhost:1"}').replace(
      'processors: []',
      'processors: [transform]',
    ) + 'processors: {transform: }\n';
  const pathsFor = async (releases: object) => (await migrated(old, releases)).defaults.map(({ path }) => path);

  test('are those of what the config leaves out', async () => {
    const paths = await pathsFor({ from: 'v0.100.0' });
    expect(paths).toEqual(
      expect.arrayContaining(['receivers::otlp::protocols::grpc::endpoint', 'processors::transform::error_mode']),
    );
    expect(paths).not.toContain('receivers::otlp::protocols::http::endpoint');
  });

  test('lie between the two releases', async () => {
    expect(await pathsFor({ from: 'v0.100.0', to: 'v0.105.0' })).toEqual([
      'receivers::otlp::protocols::grpc::endpoint',
      'receivers::otlp::protocols::http::max_request_body_size',
    ]);
    expect(await pathsFor({ from: 'v0.165.0' })).toEqual([]);
  });

  test('are told once, at their exact release where that is known', async () => {
    expect((await migrated(old, { from: 'v0.150.0' })).defaults).toMatchObject([{ release: 'v0.153.0' }]);
    expect(await pathsFor({ from: 'v0.153.0' })).toEqual([]);
  });

  test('concern only a config that uses the feature', async () => {
    const changesFor = async (scraper: string) =>
      (await migrated(configWith('receiver', 'host_metrics', `scrapers: {${scraper}: }`, 'metrics'))).defaults;
    expect(await changesFor('cpu')).toContainEqual(expect.objectContaining({ release: 'v0.157.0' }));
    expect(await changesFor('memory')).not.toContainEqual(expect.objectContaining({ release: 'v0.157.0' }));
  });
});

describe('values that old releases converted', () => {
  const old = configWith('exporter', 'otlp', 'endpoint: a:1\nauthority: 7\nheaders:\n  - key: hunter2hunter2');

  test('are accepted there, and refused from v0.105.0 on', async () => {
    expect(await refusalsOf(old, { collectorVersion: 'v0.104.0' })).toEqual([]);
    expect(await refusalsOf(old, { collectorVersion: 'v0.105.0' })).toHaveLength(2);
    const never = configWith('exporter', 'otlp', 'endpoint: a:1\nwait_for_ready: maybe');
    expect(await refusalsOf(never, { collectorVersion: 'v0.104.0' })).toHaveLength(1);
  });

  test('are plain mistakes in a config for a later release', async () => {
    const { text, left } = await migrated(old, { from: 'v0.120.0' });
    expect(text).toContain('authority: 7');
    expect(left).not.toEqual([]);
  });

  test('give lint a fix for a list of headers', async () => {
    expect(parse((await fixed(old)).text).exporters.otlp_grpc.headers).toEqual({ key: 'hunter2hunter2' });
  });
});

describe('names that only the semantic conventions have', () => {
  const filtering = (...names: string[]) =>
    configWith(
      'processor',
      'filter',
      { metric_conditions: names.map((name) => `metric.name == "${name}"`) },
      'metrics',
    );

  test.each([
    [
      ['k8s.hpa.max_replicas'],
      ['k8s.hpa.max_replicas stays, as k8s_cluster emits it: only the conventions say k8s.hpa.pod.max'],
    ],
    [['k8s.hpa.max_pods'], ['k8s.hpa.max_pods is a name from the conventions: k8s_cluster emits k8s.hpa.max_replicas']],
    [['k8s.hpa.max_replicas', 'k8s.hpa.pod.max'], []],
    [['k8s.pod.phase'], []],
  ])('%j is noted and kept', async (names, messages) => {
    const { changes, notes } = await migrated(filtering(...names));
    expect(changes).toEqual([]);
    expect(notes.map(({ message }) => message)).toEqual(messages);
  });

  test('are not switches of the receiver, which has the old ones', () => {
    for (const { receiver: type, metrics } of migrations('conventions')) {
      const switches = Object.keys(loadCatalog().find('receiver', type).schema.properties.metrics.properties);
      // allocatable_types_to_report switches these.
      const emitted = Object.keys(metrics).filter((name) => !name.includes('.allocatable_'));
      expect(switches).toEqual(expect.arrayContaining(emitted));
      expect(Object.values(metrics).flatMap((names) => names.filter((name) => switches.includes(name)))).toEqual([]);
    }
  });
});

test('the data names only types, rewrites and releases that exist', () => {
  const [settings, components, defaults] = ['settings', 'components', 'defaults'].map(migrations);
  const catalogs = [loadCatalog(), loadCatalog({ collectorVersion: 'v0.139.0' })];
  const isKnown = (place: string) => {
    const [kind, type] = place.split('/');
    return catalogs.some((catalog) => catalog.find(kind, type) ?? catalog.absence(kind, type));
  };
  const places = [...settings, ...defaults]
    .flatMap((each) => each.in)
    .filter((place) => place !== 'telemetry' && !place.includes('.'));
  expect([...places, ...components.map(({ type }) => type)].filter((place) => !isKnown(place))).toEqual([]);
  for (const { by, deprecated, removed, hint, to, drop } of settings) {
    if (by) expect(REWRITES).toHaveProperty(by);
    expect(deprecated ?? removed).toMatch(/^(by )?v0\.\d+\.0$/);
    expect(hint ?? to ?? drop).toBeDefined();
  }
});

test('each new key of the data is one that the type has', () => {
  const missing = migrations('settings').flatMap((migration) => {
    const catalog = loadCatalog({ collectorVersion: migration.until ? 'v0.139.0' : 'latest' });
    const types = [migration.in]
      .flat()
      .flatMap((place) => (place.includes('.') ? [] : (catalog.find(...place.split('/')) ?? [])));
    const paths = [migration.to ?? []].flat().map((path) => path.replace(/\{signal\}|\*/, 'logs'));
    const schemaAt = (type, path: string) =>
      path.split('::').reduce((schema, key) => schema?.properties?.[key], type.schema);
    return types.flatMap((type) => paths.filter((path) => !schemaAt(type, path)).map((path) => `${type.id} ${path}`));
  });
  expect(missing).toEqual([]);
});
