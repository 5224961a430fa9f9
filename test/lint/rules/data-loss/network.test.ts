import { describe, expect, test } from 'vitest';
import { configOf, testsOf } from '../../../helpers/data-loss.js';

const exporting = (id: string, settings: object, more = {}) =>
  configOf({ traces: `otlp > ${id}` }, { [`exporters/${id}`]: settings, ...more });
const grpcAt = (endpoint: string, more = {}) => ({ protocols: { grpc: { endpoint, ...more } } });

describe('endpoint-protocol', () => {
  const { findings, messages, fixed } = testsOf('endpoint-protocol');

  test.each([
    ['otlp_grpc', { endpoint: 'a:4318' }, 'a:4317'],
    ['otlp_grpc', { endpoint: 'dns:///a:4318' }, 'dns:///a:4317'],
    ['otlp_grpc', { endpoint: 'https://[2001:db8::1]:4318' }, '::1]:4317'],
    ['otelarrow', { endpoint: 'a:4318' }, 'a:4317'],
    ['otlp_http', { endpoint: 'http://a:4317/otlp' }, 'http://a:4318/otlp'],
    ['otlp_http', { endpoint: 'a:4318' }, 'https://a:4318'],
    ['otlp_http', { endpoint: 'a:4318', tls: { insecure: true } }, 'http://a:4318'],
    ['otlp_http', { endpoint: 'https://a/otlp/v1/logs/' }, 'https://a/otlp\n'],
    ['otlp_http', { traces_endpoint: 'https://a:4318' }, 'https://a:4318/v1/traces'],
    ['otlp_http', { traces_endpoint: 'https://a/v1/logs' }, 'https://a/v1/traces'],
    ['zipkin', { endpoint: 'a:9411/api/v2/spans' }, 'https://a:9411/api'],
  ])('%s with %j is mended to %j', async (id, settings, mended) => {
    expect(await fixed(exporting(id, settings))).toContain(mended);
  });

  test.each([
    ['otlp_grpc', { endpoint: 'http://a:4317' }],
    ['otlp_grpc', { endpoint: 'https://a:4317' }],
    ['otlp_grpc', { endpoint: 'a:14318' }],
    ['otlp_http', { endpoint: '${env:URL}' }],
    ['otlp_http', { endpoint: '${env:URL}/otlp' }],
    ['otlp_http', { endpoint: 'HTTPS://a' }],
    ['otlp_http', { endpoint: 'https://otlp.nr-data.net:4317' }],
    ['otlp_http', { endpoint: 'https://a/v1/traces', traces_endpoint: 'https://a/v1/traces' }],
    ['otlp_http', { endpoint: 'https://a', logs_endpoint: 'a:4317' }],
  ])('%s with %j is fine', async (id, settings) => expect(await messages(exporting(id, settings))).toEqual([]));

  test('reads the known parts of an endpoint', async () => {
    expect(await findings(exporting('otlp_grpc', { endpoint: '${env:HOST}:4318' }))).toMatchObject([
      { fixable: false },
    ]);
    expect(await messages(exporting('otlp_http', { endpoint: '${env:URL}/v1/traces' }))).toHaveLength(1);
  });

  test("believes the config's own receivers over the usual ports", async () => {
    const aimed = (id, endpoint, at) => exporting(id, { endpoint }, { 'receivers/otlp': grpcAt(at) });
    expect(await messages(aimed('otlp_grpc', 'localhost:4318', '0.0.0.0:4318'))).toEqual([]);
    expect(await findings(aimed('otlp_http', 'http://localhost:9', '127.0.0.1:9'))).toMatchObject([
      { severity: 'error' },
    ]);
    expect(await messages(aimed('otlp_http', 'http://elsewhere:9', '0.0.0.0:9'))).toEqual([]);
  });
});

describe('tls-mismatch', () => {
  const { messages, fixed } = testsOf('tls-mismatch');
  const tls = { insecure: true };

  test.each([
    ['otlp_grpc', { endpoint: 'a:443', tls }, 'sends plain text'],
    ['otlp_grpc', { endpoint: 'https://a:4317', tls }, 'neither turns TLS off'],
    ['otlp_http', { endpoint: 'https://a', traces_endpoint: 'https://b/v1/traces', tls }, 'neither turns TLS off'],
    [
      'otlp_http',
      { endpoint: 'https://a', tls: { ...tls, insecure_skip_verify: true } },
      'switches off insecure_skip_verify',
    ],
    ['elasticsearch', { endpoints: ['https://a:9200', 'https://b:9200'], tls }, 'neither turns TLS off'],
  ])('%s with %j', async (id, settings, words) => {
    expect(await messages(exporting(id, settings))).toEqual([expect.stringContaining(words)]);
    expect(await fixed(exporting(id, settings))).not.toContain('insecure:');
  });

  test('plain HTTP to port 443', async () => {
    expect(await messages(exporting('otlp_http', { endpoint: 'http://a:443' }))).toHaveLength(1);
  });

  test.each([
    ['otlp_grpc', { endpoint: 'a:443' }],
    ['otlp_grpc', { endpoint: 'http://a:443' }],
    ['otlp_grpc', { endpoint: 'a:4317', tls }],
    ['otlp_grpc', { endpoint: 'a:443', tls: { ...tls, ca_file: '/ca.pem' } }],
    ['otlp_grpc', { endpoint: 'a:443', tls: { insecure: '${env:PLAIN}' } }],
    ['otlp_http', { endpoint: 'http://a:4318', tls }],
  ])('%s with %j is fine', async (id, settings) => expect(await messages(exporting(id, settings))).toEqual([]));
});

describe('stream-lifetime', () => {
  const { messages, fixed } = testsOf('stream-lifetime');
  const ends = (arrow, limits, endpoint = 'localhost:14317') =>
    configOf(
      { 'traces/a': 'otlp > otelarrow', 'traces/b': 'otelarrow > debug' },
      {
        'receivers/otelarrow': grpcAt('0.0.0.0:14317', { keepalive: { server_parameters: limits } }),
        'exporters/otelarrow': { endpoint, arrow },
      },
    );
  const limits = { max_connection_age: '20s', max_connection_age_grace: '40s' };

  test('lifetime + timeout may reach age + grace, and not pass it', async () => {
    expect(await messages(ends({ max_stream_lifetime: '55s' }, limits))).toEqual([]);
    expect(await fixed(ends({ max_stream_lifetime: '56s' }, limits))).toContain('max_stream_lifetime: 35s');
  });

  test('counts the default lifetime', async () => {
    expect(await messages(ends({}, { ...limits, max_connection_age_grace: '10s' }))).toHaveLength(1);
  });

  test('is silent without a limit, without Arrow, and for another host', async () => {
    const long = { max_stream_lifetime: '1h' };
    expect(await messages(ends(long, { max_connection_age: '20s' }))).toEqual([]);
    expect(await messages(ends({ ...long, disabled: true }, limits))).toEqual([]);
    expect(await messages(ends(long, limits, 'gateway:14317'))).toEqual([]);
  });
});

describe('zstd-level-clash', () => {
  const { messages } = testsOf('zstd-level-clash');
  const pair = (second) =>
    configOf(
      { traces: 'otlp > otelarrow/a,otelarrow/b' },
      { 'exporters/otelarrow/a': { endpoint: 'a:1' }, 'exporters/otelarrow/b': { endpoint: 'b:1', ...second } },
    );

  test('compares with the defaults', async () => {
    expect(await messages(pair({ arrow: { zstd: { concurrency: 4 } } }))).toEqual([
      'zstd level 5 has concurrency 1 in otelarrow/a and 4 in otelarrow/b, and only one of them holds',
    ]);
  });

  test.each([
    {},
    { arrow: { zstd: { level: 6, concurrency: 4 } } },
    { arrow: { disabled: true, zstd: { concurrency: 4 } } },
  ])('%j is fine', async (second) => expect(await messages(pair(second))).toEqual([]));
});

describe('batch-too-large', () => {
  const { messages, fixed } = testsOf('batch-too-large');
  const sending = (size, { way = 'otlp > batch > otlp_grpc', signal = 'traces', ...more } = {}) =>
    configOf({ [signal]: way }, { 'processors/batch': { send_batch_size: size }, ...more });
  const queued = (sending_queue) => ({ 'exporters/otlp_grpc': { endpoint: 'a:4317', sending_queue } });

  test('reports from the size at which the least spans pass 4 MiB', async () => {
    expect(await messages(sending(41_943))).toEqual([]);
    expect(await messages(sending(41_944, { signal: 'metrics' }))).toEqual([]);
    expect(await fixed(sending(41_944))).toContain('send_batch_max_size: 4096');
  });

  test('send_batch_max_size: 0 is no limit, and no fault', async () => {
    expect(await messages(sending(0, { 'processors/batch': { send_batch_max_size: 0 } }))).toEqual([]);
  });

  test('a later batcher helps only with a most', async () => {
    const way = 'otlp > batch > batch/2 > otlp_grpc';
    expect(await messages(sending(50_000, { way }))).toHaveLength(1);
    expect(await messages(sending(50_000, { way, 'processors/batch/2': { send_batch_max_size: 9000 } }))).toEqual([]);
    expect(await messages(sending(50_000, queued({ batch: {} })))).toHaveLength(1);
    expect(await messages(sending(50_000, queued({ batch: { max_size: 9000 } })))).toEqual([]);
  });

  test("a queue's own batch, in bytes", async () => {
    const way = 'otlp > otlp_grpc';
    const bytes = (min_size) => queued({ sizer: 'bytes', queue_size: 1e9, batch: { min_size } });
    expect(await messages(sending(0, { way, ...bytes(4e6) }))).toEqual([]);
    expect(await messages(sending(0, { way, ...bytes(5e6) }))).toEqual([expect.stringContaining('5000000 bytes')]);
  });

  test('takes the limit of a receiver in the same config', async () => {
    const local = (max_recv_msg_size_mib) => ({
      'receivers/otlp': grpcAt('localhost:9', { max_recv_msg_size_mib }),
      'exporters/otlp_grpc': { endpoint: 'localhost:9' },
    });
    expect(await messages(sending(50_000, local(16)))).toEqual([]);
    expect(await messages(sending(20_000, local(1)))).toEqual([expect.stringContaining('the 1 MiB that otlp takes')]);
  });

  test.each(['otlp > batch > otlp_http', 'otlp > batch > tail_sampling > otlp_grpc'])(
    'is silent for %s',
    async (way) => {
      expect(await messages(sending(500_000, { way }))).toEqual([]);
    },
  );
});
