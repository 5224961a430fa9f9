import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { loadCatalog } from '../../src/catalog/index.js';
import { editorSchema } from '../../src/inspect/schema/index.js';
import { otelcfg, projectRoot } from '../helpers/cli.js';
import { startLanguageServer } from '../helpers/language-server.js';
import { refusalsOf } from '../helpers/lint.js';

describe('in yaml-language-server', () => {
  let editor: Awaited<ReturnType<typeof startLanguageServer>>;
  beforeAll(async () => {
    editor = await startLanguageServer(editorSchema(loadCatalog({})));
  }, 60_000);
  afterAll(() => editor.stop());

  test.concurrent.each([
    ['an unknown type', 'receivers:\n  otpl:\n', /otpl/],
    ['an unknown section', 'receivers:\nexporter:\n', /exporter/],
    ['an unknown key under a named id', 'processors:\n  batch/x: {batch_size: 1}\n', /batch_size/],
    ['a word for a number', 'processors:\n  batch: {send_batch_size: many}\n', /pattern/],
    ['a negative count', 'processors:\n  batch: {send_batch_size: -1}\n', /minimum/],
    ['a duration in days', 'processors:\n  batch: {timeout: 1d}\n', /pattern/],
    ['a list for a block', 'processors:\n  batch: [a]\n', /type/],
    ['a value outside an enum', 'exporters:\n  otlp: {compression: rar}\n', /gzip|pattern/],
    ["another operator's key", 'receivers:\n  file_log: {operators: [{type: regex_parser, regex: [a]}]}\n', /type/],
    ['an unknown operator', 'receivers:\n  file_log: {operators: [{type: regex}]}\n', /regex_parser|pattern/],
    ['a pipeline of no signal', 'service:\n  pipelines: {trace: {}}\n', /trace/],
    ['ids with commas', 'service:\n  pipelines: {traces: {receivers: "a,b"}}\n', /pattern/],
  ])('reports %s', async (_, text, message) => {
    expect(await editor.diagnose(text)).toEqual([{ line: 2, message: expect.stringMatching(message) }]);
  });

  test.concurrent.each([
    ['an empty file', ''],
    ['null bodies', 'receivers:\n  otlp:\n    protocols:\n      grpc:\nprocessors:\n  batch/a/b:\nconnectors:\n'],
    ['references for scalars', 'processors:\n  batch:\n    timeout: ${env:T}s\n    send_batch_size: ${N}\n'],
    ['a reference for a choice', 'exporters:\n  otlp:\n    endpoint: a:1\n    compression: ${env:C:-gzip}\n'],
    [
      'references for blocks',
      'receivers: ${file:r.yaml}\nexporters: ${file:e.yaml}\nprocessors:\n  batch: ${env:B}\nservice:\n  pipelines: ${env:P}\n',
    ],
    ['a list with commas', 'processors:\n  batch: {metadata_keys: "a,b"}\n'],
    ["Go's numbers", 'processors:\n  batch: {send_batch_size: 10_000, timeout: 0}\n'],
    ['paths as keys', 'processors::batch::timeout: 1s\nprocessors:\n  batch/a::timeout: 1s\n'],
    ['merge keys', 'processors:\n  batch: &a {timeout: 1s}\n  batch/b:\n    <<: *a\n'],
    ['any case where Go takes it', 'exporters:\n  debug: {verbosity: Detailed}\n'],
    ['a newer key in a block that was read earlier', 'receivers:\n  redis: {endpoint: "a:1", brand_new_thing: 1}\n'],
    ['anything in a type known by name', 'receivers:\n  loadgen: {a: [1]}\n'],
    [
      'headers in both forms',
      'exporters:\n  otlp: {endpoint: "a:1", headers: {a: b}}\n  otlp/2: {endpoint: "a:1", headers: [{name: a, value: b}]}\n',
    ],
    ['the example', readFileSync(`${projectRoot}/examples/collector.yaml`, 'utf8')],
  ])('accepts %s', async (_, text) => {
    expect(await refusalsOf(text)).toEqual([]);
    expect(await editor.diagnose(text)).toEqual([]);
  });

  test.concurrent.each([
    ['a section', 'rec|', 'receivers'],
    ['a type', 'processors:\n  |', 'memory_limiter'],
    ['a key', 'processors:\n  batch/traces:\n    |', 'send_batch_size'],
    ['a nested key', 'exporters:\n  otlp:\n    tls:\n      ins|', 'insecure'],
    ["an operator's key", 'receivers:\n  file_log:\n    operators:\n      - type: regex_parser\n        |', 'regex'],
    ['a value of an enum', 'exporters:\n  otlp:\n    compression: |', 'zstd'],
    ['a value that Validate checks', 'processors:\n  attributes:\n    actions:\n      - action: |', 'upsert'],
    ['a boolean', 'exporters:\n  otlp:\n    wait_for_ready: |', 'true'],
    ["a pipeline's list", 'service:\n  pipelines:\n    logs/a:\n      |', 'exporters'],
  ])('completes %s', async (_, text, label) => {
    expect(await editor.complete(text)).toContain(label);
  });

  test('shows the default on hover', async () => {
    expect(await editor.hover('processors:\n  batch:\n    time|out: 1s\n')).toContain('200ms');
  });
});

test("the command prints a standard schema of the chosen Collector's types", () => {
  const { stdout, status } = otelcfg(['schema', '--distribution', 'otlp', '--collector-version', '0.139']);
  expect(status).toBe(0);
  const ajv = new Ajv({ logger: false });
  const accepts = ajv.compile(JSON.parse(stdout));
  expect(accepts({ exporters: { 'otlp/a': { endpoint: 'a:1' } } })).toBe(true);
  expect(accepts({ exporters: { otlp_grpc: null } })).toBe(false);
  expect(accepts({ receivers: { redis: null } })).toBe(false);
});
