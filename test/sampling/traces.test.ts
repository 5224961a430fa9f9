import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { elasticsearchSpans } from '../../src/sampling/traces/elasticsearch.js';
import { traceFiles } from '../../src/sampling/traces/files.js';
import { measureTraces } from '../../src/sampling/traces/measure.js';
import { folderWith } from '../helpers/cli.js';
import { batch, jsonLines, readAll, sketched, sourceOf, spanId, traceId } from './fixtures.js';
import { jaegerDocument, mockElasticsearch } from './mock-elasticsearch.js';

const batches = [
  batch({ name: 'é "]} \\', attributes: { n: 2n ** 63n - 1n, d: 1, list: ['a'] } }),
  batch({ trace: 2, error: true }),
];
const lines = jsonLines(batches);
const whole = { resourceSpans: batches.flatMap((each) => each.resourceSpans) };
const pretty = (value: object) => JSON.stringify(value, null, 2);

describe('files', () => {
  test.each<[string, string | Buffer]>([
    ['one line', JSON.stringify(whole)],
    ['an indented document', pretty(whole)],
    ['indented documents in a row', batches.map(pretty).join('\n')],
    ['a list', `[\n${batches.map((each) => JSON.stringify(each)).join(',\n')}\n]`],
    ['CRLF and blank lines', `\r\n${lines.replaceAll('\n', '\r\n\r\n')}`],
    ['a byte-order mark', `\ufeff${pretty(whole)}`],
    ['UTF-16', Buffer.from(`\ufeff${lines}`, 'utf16le')],
    ['UTF-16, big-endian and unmarked', Buffer.from(lines, 'utf16le').swap16()],
    ['gzip in two members', Buffer.concat(batches.map((each) => gzipSync(jsonLines([each]))))],
    ['integers without quotes', lines.replace(/"(\d{19})"/g, '$1')],
    [
      'snake_case',
      lines.replace(/"[a-z]+[A-Z]\w+":/g, (key) => key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)),
    ],
    ['named enums', lines.replace('"code":2', '"code":"STATUS_CODE_ERROR"')],
    ['base64 ids', lines.replace(/(?<=Id":")\w+/g, (hex) => Buffer.from(hex, 'hex').toString('base64'))],
    ["Tempo's batches", JSON.stringify({ batches: whole.resourceSpans })],
    ['other signals between', `{"resourceLogs":[]}\n${lines}{}`],
  ])('reads %s', async (_, content) => {
    const expected = await readAll(sourceOf(lines));
    expect(expected.spans[0]!.attributes).toEqual(new Map<string, unknown>([['n', 2n ** 63n - 1n], ['d', 1], ['list', ['a']]])); // prettier-ignore
    expect(await readAll(sourceOf(content, 7))).toEqual({ spans: expected.spans, bad: [] });
  });

  test.each([JSON.stringify, pretty])('takes apart a document that is longer than its head', async (format) => {
    const resourceSpans = Array.from(
      { length: 30 },
      (_, id) => batch({ id, name: '\\"{'.repeat(70_000) }).resourceSpans[0],
    );
    const { spans, bad } = await readAll(sourceOf(format({ resourceSpans }), 65_537));
    expect([spans.length, bad]).toEqual([30, []]);
  });

  test('reports each bad line, and reads on', async () => {
    const good = JSON.stringify(batch());
    const content = [
      good.slice(0, 40),
      good,
      'hello',
      good.replace(traceId(1), 'xyz'),
      '{"a":1}',
      good.replace('"op"', '5'),
      good,
    ];
    const { spans, bad } = await readAll(sourceOf(content.join('\n')));
    expect(spans).toHaveLength(2);
    expect(bad.map(({ line, reason }) => `${line} ${reason}`)).toEqual([
      '1 the JSON is cut short or malformed',
      '3 not JSON',
      '4 traceId is not 32 hex digits',
      '5 JSON, but neither OTLP nor Jaeger traces',
      '6 name is not a string',
    ]);
  });

  test('keeps what precedes the cut in a document or in gzip', async () => {
    const cut = await readAll(sourceOf(pretty(whole).slice(0, -60)));
    expect([cut.spans.length, cut.bad.length]).toEqual([1, 1]);
    const { spans, bad } = await readAll(sourceOf(gzipSync(lines).subarray(0, -6)));
    expect([spans.length, bad[0]?.reason]).toEqual([2, expect.stringContaining('gzip data is damaged')]);
  });

  test.each([
    ['28b52ffd0000', 'zstd'],
    ['0000002028b52ffd', 'zstd'],
    ['000001200a', 'format: json'],
  ])('names what a file that starts with %s is', async (hex, message) => {
    await expect(readAll(sourceOf(Buffer.from(hex, 'hex')))).rejects.toThrow(message);
  });

  test('names a file that cannot be read', async () => {
    const folder = folderWith();
    await expect(readAll(traceFiles([join(folder, 'none')]))).rejects.toThrow(/cannot read .*none: no such file/);
    await expect(readAll(traceFiles([folder]))).rejects.toThrow('it is a folder');
  });

  test("maps Jaeger's tags to OTLP", async () => {
    const tag = (key: string, value: unknown, type = 'string') => ({ key, type, value });
    const span = (spanID: string, tags: object[], more = {}) => ({
      traceID: 'A',
      spanID,
      startTime: 5,
      duration: 2,
      processID: 'p1',
      tags,
      ...more,
    });
    const spans = [
      span('1', [tag('span.kind', 'server'), tag('http.status_code', 404, 'int64'), tag('big', 'BIG', 'int64')], {
        flags: 1,
      }),
      span('2', [tag('span.kind', 'client'), tag('http.status_code', 404, 'int64')], {
        references: [{ refType: 'CHILD_OF', traceID: 'a', spanID: '1' }],
        logs: [{ timestamp: 6, fields: [tag('event', 'retry')] }],
      }),
      span('3', [tag('error', true, 'bool'), tag('otel.status_description', 'boom')]),
    ];
    const content = pretty({
      data: [{ traceID: 'A', spans, processes: { p1: { serviceName: 'cart' } } }],
      errors: null,
    });
    const read = await readAll(sourceOf(content.replace('"BIG"', '9007199254740993')));
    expect(read.spans).toMatchObject([
      { traceId: traceId(10), kind: 2, statusCode: 0, flags: 1, start: 5000n, end: 7000n },
      { parentSpanId: spanId(1), statusCode: 2, links: [], events: [{ name: 'retry', time: 6000n }] },
      { statusCode: 2, statusMessage: 'boom', attributes: new Map() },
    ]);
    expect(read.spans[0]!.attributes.get('big')).toBe(9007199254740993n);
    expect(read.spans[0]!.resource.attributes.get('service.name')).toBe('cart');
  });

  test('takes a time with an exponent, and the number of a kind or a status as text', async () => {
    const span = '"traceId":"1","kind":"2","status":{"code":"2"},"startTimeUnixNano":1.5447126600000003e+18';
    const { spans } = await readAll(sourceOf(`{"resourceSpans":[{"scopeSpans":[{"spans":[{${span}}]}]}]}`));
    expect(spans).toMatchObject([{ kind: 2, statusCode: 2, start: 1544712660000000300n }]);
  });

  test('measures spans and traces', async () => {
    const measures = await measureTraces(sketched([{}, { id: 2 }, { id: 3, at: 1999 }, { trace: 2 }]));
    // Ids 18 + 10 + 2, the name 4, two times 18, the status 2, a frame 2, and a resource with its scope 32.
    expect(measures).toMatchObject({
      spans: 4,
      traces: 2,
      spansPerTrace: 2,
      meanStoredSpanBytes: 88,
      meanStoredAttributes: 1,
    });
    await expect(measureTraces(sourceOf('x'))).rejects.toThrow('traces.json:1: not JSON');
  });
});

describe('Elasticsearch', async () => {
  const { spans } = await readAll(
    sketched([1, 2, 3, 4, 5].map((trace) => ({ trace, at: trace, attributes: { odd: trace % 2 === 1 } }))),
  );
  const documents = spans.map(jaegerDocument);
  const read = (url: string, options = {}) =>
    readAll(elasticsearchSpans({ url, index: 'jaeger-span-*', environment: {}, pageSize: 2, ...options }));

  test('reads all pages, counts bad documents and frees the scroll', async () => {
    const mock = await mockElasticsearch([...documents, { spanID: '1' }], 'Basic dTpw');
    const result = await read(mock.url, { environment: { ELASTICSEARCH_USERNAME: 'u', ELASTICSEARCH_PASSWORD: 'p' } });
    expect(result).toEqual({ spans, bad: [{ file: 'jaeger-span-1/5', reason: 'a span has no traceID' }] });
    expect(mock.scrolls.size).toBe(0);
  });

  test('filters by time and tag, and waits for a busy server', async () => {
    const mock = await mockElasticsearch(documents, 'ApiKey k');
    const busy: [number, object][] = [[429, {}]];
    mock.intercept = () => busy.pop();
    const options = {
      environment: { ELASTICSEARCH_API_KEY: 'k' },
      since: documents[1]!.startTimeMillis,
      tag: { key: 'odd', value: 'true' },
    };
    expect((await read(mock.url, options)).spans.map((span) => span.traceId)).toEqual([traceId(3), traceId(5)]);
  });

  test.each<[number, object | string, string]>([
    [401, {}, 'set ELASTICSEARCH_API_KEY'],
    [302, '', 'redirects elsewhere'],
    [200, '<html>', 'did not answer with JSON'],
    [200, { _shards: { failed: 2 }, hits: { hits: [] } }, 'failed on 2 shards'],
    [200, { hits: { hits: [] } }, 'found 5 spans, and sent only 2'],
    [404, { error: { reason: 'No search context found' } }, 'No search context found'],
  ])('never passes off a part as the whole: %i %j', async (status, body, message) => {
    const mock = await mockElasticsearch(documents);
    mock.intercept = (path) => (path === '/_search/scroll' ? [status, body] : undefined);
    await expect(read(mock.url)).rejects.toThrow(message);
  });

  test('refuses a password in the URL without repeating it', async () => {
    const { url } = await mockElasticsearch();
    expect(() => read(url.replace('//', '//u:s3cret@'))).toThrow(/^keep credentials out of the URL(?!.*s3cret)/);
  });
});
