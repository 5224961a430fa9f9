import { expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { parseRulePage } from '../../src/lint/rule-page.js';
import { readRulePages } from '../../tools/docs/rule-pages.js';
import { migrated } from '../helpers/fixing.js';
import { findingsOf } from '../helpers/lint.js';

const rulesIn = async (text: string, options = {}) =>
  (await findingsOf(text, options)).filter(({ category }) => category !== 'deprecated').map(({ rule }) => rule);
const cache = (settings: string) => `processors: {tail_sampling: {distributed_cache: {${settings}}}}`;

test.each([
  ['processors: {batch: {send_batch_max_size: 200$}}', ', send_batch_size: 300', 'invalid-value'],
  ['exporters: {otlp_http: {retry_on_failure: {max_elapsed_time: 20s$}}}', ', max_interval: 30s', 'invalid-value'],
  ['receivers: {otlp: {protocols: {grpc: {endpoint: /run/otlp.sock$}}}}', ', transport: tcp', 'listen-address'],
  [
    'processors: {tail_sampling: {num_traces: 1000, expected_new_traces_per_sec: 100$}}',
    ', decision_wait: 30s',
    'sampling-capacity',
  ],
  [cache('traces_ttl: 1m$'), ', trace_window_expiration: 31s', 'ttl-cascade'],
  [cache('trace_window_expiration: 2h$'), ', traces_ttl: 1h', 'ttl-cascade'],
  [cache('ingestion_response_timeout: 2s$'), ', connection: {pool_timeout: 2s}', 'timeout-alignment'],
  [cache('cache_ttl: 1m$'), ', traces_ttl: 1h', 'cache-ttl'],
])('%s has a finding only with %s', async (text, rest, rule) => {
  expect(await rulesIn(text.replace('$', ''))).toEqual([]);
  expect(await rulesIn(text.replace('$', rest))).toEqual([rule]);
});

test.each([
  ['exporters: {otlp_grpc: {sending_queue: {queue_size: -1}}}', 'invalid-value'],
  ['exporters: {otlp_http: {endpoint: "collector:4318"}}', 'endpoint-protocol'],
  ['receivers: {otlp: {protocols: {http: {endpoint: "http://localhost:4318"}}}}', 'listen-address'],
  ['processors: {batch: {timeout: 5}}', 'duration-without-unit'],
  ['processors: {transform: {log_statements: [set(]}}', 'invalid-ottl'],
  ['receivers: {file_log: {operators: [{type: regex_parser, regex: "("}]}}', 'invalid-value'],
  ['receivers: {file_log: {operators: [{type: json_parser, output: nowhere}]}}', 'undefined-reference'],
  ['processors: {tail_sampling: {policies: [{name: a, type: probabilistiic}]}}', 'fails-on-start'],
  ['exporters: {otlp_grpc: {endpoint: "a:443", tls: {insecure: true}}}', 'tls-mismatch'],
  ['extensions: {zpages: {endpoint: "0.0.0.0:55679"}}', 'exposed-debug-endpoint'],
  ['receivers: {integration/cache: {name: redis, parameters: {endpiont: a}}}', 'integration-parameter'],
])('what %s writes is judged', async (text, rule) => expect(await rulesIn(text)).toEqual([rule]));

test('a sum that is too much without the terms that are left out is told with their defaults', async () => {
  const connection = 'connection: {read_timeout: 2s, write_timeout: 2s, pool_timeout: 5s, max_retries: 5}';
  const timing = 'trace_window_expiration: 30s, in_flight_timeout: 45s, traces_ttl: 2m, max_retries: 3';
  expect(await findingsOf(cache(`${connection}, ${timing}, ingestion_response_timeout: 10s`))).toMatchObject([
    { message: 'traces_ttl 2m is shorter than the 2m36s that an evaluation can need' },
    { message: 'a Redis call can take 21.7s, and ingestion_response_timeout is 10s' },
  ]);
});

test('a map may get more entries', async () => {
  expect(await rulesIn('receivers: {host_metrics: {scrapers: {}}}')).toEqual([]);
  const counters = 'perfcounters: [{object: a, counters: [{name: b, metric: c}]}]';
  expect(await rulesIn(`receivers: {windowsperfcounters: {metrics: {d: {gauge: }}, ${counters}}}`)).toEqual([]);
});

test('migrate still lists the defaults that changed', async () => {
  const { defaults } = await migrated('receivers: {otlp: {protocols: {grpc: }}}');
  expect(defaults).toMatchObject([{ path: 'receivers::otlp::protocols::grpc::endpoint' }]);
});

const isMap = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);

/** The tree without one entry of one of its maps, for each such entry. */
const lessOne = (tree): object[] =>
  Object.entries(isMap(tree) ? tree : {}).flatMap(([key, value]) => [
    Object.fromEntries(Object.entries(tree).filter(([other]) => other !== key)),
    ...lessOne(value).map((smaller) => ({ ...tree, [key]: smaller })),
  ]);

test("no entry of a rule's good example is needed for the rest to pass as an override", async () => {
  const examples = [...readRulePages().values()]
    .flatMap((page) => parseRulePage(page))
    .filter((part) => part.verdict === 'good' && /^service:/m.test(part.text) && !part.text.includes('---'));
  expect(examples.length).toBeGreaterThan(30);
  for (const { text } of examples) {
    const known = await rulesIn(text);
    for (const part of lessOne(parse(text)).map((tree) => stringify(tree))) {
      const added = (await rulesIn(part, { isOverride: true })).filter((rule) => !known.includes(rule));
      expect.soft(added, part).toEqual([]);
    }
  }
}, 60_000);
