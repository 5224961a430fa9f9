import { describe, expect, test } from 'vitest';
import { matchesGlob } from '../../../../src/lint/rules/data-loss/files/glob-match.js';
import { configOf, testsOf } from '../../../helpers/data-loss.js';

const STORE = { 'extensions/file_storage': {} };

describe('queue-not-durable', () => {
  const { messages } = testsOf('queue-not-durable');
  const stored = (pipelines, queue = {}, more = {}) =>
    configOf(pipelines, {
      ...STORE,
      'exporters/otlp_grpc': { endpoint: 'a:1', sending_queue: { storage: 'file_storage', ...queue } },
      ...more,
    });
  const batched = { traces: 'otlp > batch > otlp_grpc' };

  test('reports a batch once, also through a connector', async () => {
    const pipelines = { logs: 'otlp > batch > forward', 'logs/2': 'forward > otlp_grpc' };
    expect(await messages(stored(pipelines))).toEqual([
      expect.stringContaining('otlp → batch (holds up to 200ms of data in memory) → forward → otlp_grpc'),
    ]);
    expect(await messages(stored({ ...pipelines, ...batched }))).toHaveLength(1);
  });

  test('is silent where nothing waits, or nothing is stored', async () => {
    expect(await messages(stored(batched, {}, { 'processors/batch': { timeout: 0 } }))).toEqual([]);
    expect(await messages(stored(batched, { enabled: false }))).toEqual([]);
    expect(await messages(configOf(batched))).toEqual([]);
    expect(await messages(stored({ traces: 'otlp > batch > count', metrics: 'count > otlp_grpc' }))).toEqual([]);
  });
});

describe('file-offsets', () => {
  const { messages, fixed } = testsOf('file-offsets');
  const reading = (id, settings, more = {}) =>
    configOf(
      { logs: `${id} > nop` },
      { [`receivers/${id}`]: { include: ['/a.log'], start_at: 'beginning', ...settings }, ...more },
    );

  test('names the storage that is there', async () => {
    expect(await fixed(reading('filelog', {}, STORE))).toContain('storage: file_storage');
    expect(await messages(reading('otlp_json_file', {}))).toHaveLength(1);
  });

  test.each([
    ['file_log', { start_at: 'end' }],
    ['file_log', { start_at: undefined }],
    ['file_log', { storage: '${env:STORE}' }],
    ['otlp_json_file', { replay_file: true }],
  ])('%s with %j is fine', async (id, settings) => expect(await messages(reading(id, settings))).toEqual([]));
});

describe('log-feedback-loop', () => {
  const { findings, messages, fixed } = testsOf('log-feedback-loop');
  const PODS = { include: ['/var/log/pods/*/*/*.log'] };
  const looping = (receiver, way = 'file_log > debug', more = {}, service = {}) =>
    configOf(
      { logs: way },
      { 'receivers/file_log': receiver, 'exporters/file': { path: '/data/out/all.log' }, ...more },
      service,
    );

  test('a named file is certain, and is excluded by the fix', async () => {
    const text = looping({ include: ['/data/**/*.log'] }, 'file_log > batch > file');
    expect(await findings(text)).toMatchObject([{ severity: 'error', path: 'receivers::file_log::include::0' }]);
    expect(await fixed(text)).toMatch(/exclude:\s+(- |\[)\/data\/out\/all.log/);
  });

  test("debug writes where the Collector's own log goes", async () => {
    const telemetry = { logs: { output_paths: ['/data/own.log'] } };
    expect(await messages(looping({ include: ['/data/*'] }, undefined, {}, { telemetry }))).toHaveLength(1);
    expect(await messages(looping(PODS, undefined, {}, { telemetry }))).toEqual([]);
    expect(await messages(looping(PODS, undefined, {}, { telemetry: { logs: { level: 'warn' } } }))).toEqual([]);
  });

  test.each([['/var/log/containers/*.log'], ['/var/log/**/*.log'], ['/var/lib/docker/containers/*/*-json.log']])(
    '%s takes in the console',
    async (glob) => expect(await findings(looping({ include: [glob] }))).toMatchObject([{ severity: 'warning' }]),
  );

  test.each([
    [{ include: ['/var/log/pods/shop_*/*/*.log'] }, 'file_log > debug'],
    [{ include: ['/var/log/*.log'] }, 'file_log > debug'],
    [{ ...PODS, exclude: ['/var/log/pods/otel_*/*/*.log'] }, 'file_log > debug'],
    [{ ...PODS, operators: [{ type: 'filter', expr: 'body contains "a"' }] }, 'file_log > debug'],
    [PODS, 'file_log > filter > debug'],
    [PODS, 'file_log > file'],
  ])('%j in %s is fine', async (receiver, way) => expect(await messages(looping(receiver, way))).toEqual([]));

  test('an exporter of another pipeline makes no loop', async () => {
    const text = configOf({ logs: 'file_log > nop', 'logs/2': 'otlp > debug' }, { 'receivers/file_log': PODS });
    expect(await messages(text)).toEqual([]);
  });

  test.each([
    ['/a/*.log', '/a/b/c.log', false],
    ['/a/**/*.log', '/a/c.log', true],
    ['/a/**', '/a/b/c', true],
    ['/a/{b,c{1,2}}.log', '/a/c2.log', true],
    ['/a/[!b]?.log', '/a/c1.log', true],
    ['/a/[!b]?.log', '/a/b1.log', false],
    ['/a/*.log', '/a/b_log', false],
    ['/a/\\*(1)', '/a/*(1)', true],
    ['./out/*', 'out/a', true],
    ['C:\\logs\\*.log', 'C:\\logs\\a.log', true],
    ['/a/{b', '/a/b', false],
  ])('%s against %s is %s', (glob, path, matches) => expect(matchesGlob(glob, path)).toBe(matches));
});
