import { describe, expect, test } from 'vitest';
import { configWith, findingsOf } from '../../helpers/lint.js';

function check({ connection = {}, ...cache }, top = {}, options = {}) {
  const distributed_cache = { connection: { address: 'redis://redis:6379/0', ...connection }, ...cache };
  const policies = [{ name: 'all', type: 'always_sample' }];
  return findingsOf(configWith('processor', 'tail_sampling', { ...top, distributed_cache, policies }), options);
}
const verdicts = async (...args) => (await check(...args)).map(({ rule, severity }) => `${rule} ${severity}`);

describe('the worked values', () => {
  test('the defaults pass, with 124 s and 6.7 s as their limits', async () => {
    expect(await verdicts({})).toEqual([]);
    expect(await verdicts({ traces_ttl: '124s', ingestion_response_timeout: '6701ms' })).toEqual([]);
    expect(await verdicts({ traces_ttl: '123s', ingestion_response_timeout: '6.7s' })).toEqual([
      'ttl-cascade error',
      'timeout-alignment error',
    ]);
  });

  test('156 s against 2m, and 21.7 s against 10 s', async () => {
    const connection = { read_timeout: '2s', write_timeout: '2s', pool_timeout: '5s', max_retries: 5 };
    const cache = {
      connection,
      traces_ttl: '2m',
      cache_ttl: '1h',
      max_retries: 3,
      in_flight_timeout: '45s',
      ingestion_response_timeout: '10s',
    };
    expect(await check(cache)).toMatchObject([
      {
        path: 'processors::tail_sampling::distributed_cache::traces_ttl',
        message: 'traces_ttl 2m is shorter than the 2m36s that an evaluation can need',
        detail: expect.stringContaining('(window 30s + in flight 45s + 3 retries × 1s) × 2 = 2m36s'),
        hint: 'set traces_ttl to 2m36s or more',
      },
      { rule: 'timeout-alignment', message: 'a Redis call can take 21.7s, and ingestion_response_timeout is 10s' },
    ]);
  });

  test.each([
    ['20s', '20s', '500ms', '2m', '15m', 82],
    ['45s', '60s', '1s', '10m', '2h', 214],
    ['30s', '45s', '1s', '5m', '30m', 154],
  ])(
    'a window of %s, %s in flight',
    async (trace_window_expiration, in_flight_timeout, evaluation_interval, traces_ttl, cache_ttl, least) => {
      const preset = { trace_window_expiration, in_flight_timeout, evaluation_interval, traces_ttl, cache_ttl };
      expect(await verdicts(preset)).toEqual([]);
      expect(await verdicts({ ...preset, traces_ttl: `${least}s` })).toEqual([]);
      expect(await verdicts({ ...preset, traces_ttl: `${least - 1}s` })).toEqual(['ttl-cascade error']);
    },
  );
});

const CLUSTER = 'redis://a:6379,redis://b:6379,redis://c:6379';

test.each([
  [{ trace_window_expiration: '2m' }, ['ttl-cascade error']],
  [{ cache_ttl: '29m' }, ['cache-ttl warning']],
  [{ cache_ttl: '5m' }, ['cache-ttl error']],
  [{ in_flight_timeout: '29s' }, ['in-flight-timeout warning']],
  [{ max_retries: 50 }, []],
  [{ connection: { max_retries: 50 } }, ['timeout-alignment error']],
  [{ connection: { address: CLUSTER }, partitions: 8 }, ['partition-layout warning']],
  [{ connection: { address: CLUSTER, replica: { route_by_latency: true } }, partitions: 9 }, []],
  [{ partitions: 4 }, ['partition-layout warning']],
  [{ partitions: 99 }, []],
  [{ partitions: 100 }, ['partition-layout warning']],
  [{ partitions: 100, hashing_strategy: 'consistent' }, []],
  [{ connection: { replica: { route_randomly: true } } }, ['redis-connection warning']],
  [{ connection: { replica: { read_only_replicas: false } } }, []],
  [{ connection: { max_idle_conns: 21 } }, ['redis-connection warning']],
  [{ connection: { min_retry_backoff: '1s', max_retry_backoff: '500ms' } }, ['redis-connection warning']],
  [{ connection: { address: 'redis:6379' } }, ['invalid-value error']],
  [{ connection: { address: 'redis://a:6379,http://b' } }, ['invalid-value error']],
  [{ connection: { address: 'redis://a:6379/zero' } }, ['invalid-value error']],
  [{ connection: { address: '' } }, ['missing-setting error']],
  [{ connection: { address: 'rediss://${env:HOST}' } }, []],
  [{ data_compression: 'lz4' }, []],
  [{ data_compression: { format: 'zstd' } }, []],
  [{ data_compression: 'gzip' }, ['invalid-value error']],
  [{ hashing_strategy: 'random' }, ['invalid-value error']],
  [{ traces_ttl: '${env:TTL}', trace_window_expiration: '1h' }, []],
  [{ traces_tll: '1h', trace_window_expiration: '5m' }, ['unknown-key error']],
])('%j gives %j', async (cache, expected) => {
  expect(await verdicts(cache)).toEqual(expected);
});

test('decision_wait is ignored beside it', async () => {
  expect(await verdicts({}, { decision_wait: '10s' })).toEqual(['ignored-setting warning']);
});

test('contrib does not have it', async () => {
  expect(await verdicts({}, {}, { distribution: 'contrib' })).toEqual(['unknown-key error']);
});
