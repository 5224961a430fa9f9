import { Chalk } from 'chalk';
import { expect, test } from 'vitest';
import { loadCatalog } from '../../src/catalog/index.js';
import { KINDS } from '../../src/catalog/types.js';
import { explain } from '../../src/inspect/explain/index.js';
import { explanationText } from '../../src/inspect/explain/text.js';
import { RULES } from '../../src/lint/rules/index.js';

const catalog = loadCatalog({});
const textOf = (query: string) => explanationText(explain(query, catalog), 100, new Chalk({ level: 0 }));

test.each([
  'file_log',
  'filelog',
  'filelog/app',
  'receiver/filelog',
  'receivers/filelog/app',
  'receivers::filelog/app',
  'receiver filelog',
  'filelogreceiver',
])('a type as %s', (query) => {
  expect(explain(query, catalog)).toMatchObject([
    { subject: 'component', kind: 'receiver', name: 'file_log', otherNames: ['filelog'] },
  ]);
});

test('a name of several kinds has an answer for each', () => {
  expect(explain('otlp', catalog)).toMatchObject([{ kind: 'receiver' }, { kind: 'exporter', name: 'otlp_grpc' }]);
});

test.each([
  ['processors::batch/a::timeout', { path: 'processors::batch::timeout', type: 'duration', default: '200ms' }],
  ['processors.batch.send_batch_max_size', { default: 0, refuses: ['send_batch_max_size is below send_batch_size'] }],
  ['send_batch_size', { path: 'processors::batch::send_batch_size', default: 8192 }],
  ['otlp::endpoint', { path: 'exporters::otlp_grpc::endpoint', required: true }],
  ['otlp::protocols::http', { offByDefault: true }],
  ['otlp::protocols::http::endpoint', { default: 'localhost:4318' }],
  ['otlp_http::sending_queue::enabled', { default: true }],
  ['otlp_http::headers', { type: 'map of strings or list of blocks', secret: true }],
  ['otlp_http::compression', { default: 'gzip', allowed: expect.arrayContaining(['zstd', 'none']) }],
  ['attributes::actions[0]::action', { allowed: expect.arrayContaining(['upsert']), ignoreCase: true }],
  ['tail_sampling::policies::type', { allowed: expect.arrayContaining(['always_sample', 'latency']) }],
  ['filelog::operators::regex_parser::regex', { required: true }],
  ['hostmetrics.scrapers.cpu.metrics.system.cpu.time.enabled', { default: true, readFrom: 'v0.160.0' }],
  ['service::telemetry::logs::level', { default: 'info' }],
  ['service::pipelines::traces/a::receivers', { type: 'list of component ids' }],
])('the setting %s', (query, expected) => {
  expect(explain(query, catalog)).toMatchObject([{ subject: 'setting', ...expected }]);
});

test('links lead to the release that was chosen', () => {
  const github = 'https://github.com/open-telemetry/opentelemetry-collector';
  expect(explain('receiver/zipkin tls', loadCatalog({ collectorVersion: '0.139' }))).toMatchObject([
    { links: [`${github}-contrib/tree/v0.139.0/receiver/zipkinreceiver`, `${github}/tree/v0.139.0/config/configtls`] },
  ]);
});

test('a name that many settings have gives a list', () => {
  expect(explain('initial_interval', catalog)).toMatchObject([
    { subject: 'list', names: expect.arrayContaining(['exporters::otlp_grpc::retry_on_failure::initial_interval']) },
  ]);
});

test.each([
  ['bacth', 'did you mean processor/batch?'],
  ['postgres', 'receiver/postgresql'],
  ['receiver/batch', 'there is no receiver "batch"; did you mean processor/batch?'],
  ['cache-tll', 'did you mean cache-ttl?'],
  ['logging', 'the logging exporter was removed in v0.111.0'],
  ['batch::timeuot', 'did you mean processors::batch::timeout?'],
  ['exporter/otlp::insecure', 'did you mean exporters::otlp_grpc::tls::insecure?'],
  ['batch::timeout::x', 'processors::batch::timeout has no settings'],
  ['constructor', '"otelcfg explain receivers" lists'],
  ['::', 'name a component'],
])('%s is not found', (query, message) => {
  expect(() => explain(query, catalog)).toThrow(message);
});

test('every rule has its page', () => {
  for (const { id } of RULES) expect(textOf(id)).toMatch(new RegExp(`^rule ${id} \\([^]*\\n\\n\\S`));
});

test('every type is explained, with no placeholder left in the text', () => {
  for (const kind of KINDS) {
    for (const name of catalog.names(kind)) {
      const text = textOf(`${kind}/${name}`);
      expect(text).toMatch(new RegExp(`^${kind} `));
      expect(text).not.toMatch(/undefined|\[object|\{(key|value)\}/);
    }
  }
});
