import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { serviceOf, type Attributes, type Span } from '../../src/sampling/traces/span.js';

/** A server on loopback that ends with the test. Gives its URL. */
export async function serve(listener: RequestListener) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

const TAG_TYPES = { string: 'string', bigint: 'int64', number: 'float64', boolean: 'bool' };
const tagsOf = (attributes: Attributes) =>
  [...attributes].map(([key, value]) => ({ key, type: TAG_TYPES[typeof value], value: String(value) }));

/** A span as Jaeger stores it. */
export function jaegerDocument(span: Span) {
  return {
    traceID: span.traceId,
    spanID: span.spanId,
    operationName: span.name,
    references: span.parentSpanId ? [{ refType: 'CHILD_OF', traceID: span.traceId, spanID: span.parentSpanId }] : [],
    startTime: Number(span.start / 1000n),
    startTimeMillis: Number(span.start / 1_000_000n),
    duration: Number((span.end - span.start) / 1000n),
    tags: [
      ...tagsOf(span.attributes),
      { key: 'span.kind', type: 'string', value: ['', 'internal', 'server', 'client'][span.kind] },
      ...(span.statusCode === 2 ? [{ key: 'error', type: 'bool', value: 'true' }] : []),
    ],
    process: { serviceName: serviceOf(span), tags: [] },
  };
}

function matches(query, document): boolean {
  const field = (path: string) => path.split('.').reduce((value, key) => value?.[key], document);
  const { match_all, bool, term, range, nested } = query;
  if (match_all) return true;
  if (term) return Object.entries(term).every(([path, value]) => field(path) === value);
  if (range) return Object.keys(range).every((path) => field(path) >= range[path].gte);
  if (nested) return field(nested.path).some((item) => matches(nested.query, { [nested.path]: item }));
  const holds = (inner) => matches(inner, document);
  return (
    (bool.filter ?? []).every(holds) && (bool.should ?? []).filter(holds).length >= (bool.minimum_should_match ?? 0)
  );
}

type Reply = [status: number, body: object | string];

/** The search and scroll APIs, as Elasticsearch documents them, over the index jaeger-span-1. */
export async function mockElasticsearch(documents: object[] = [], authorization?: string) {
  const scrolls = new Map<string, { hits: object[]; size: number; total: number }>();
  let lastScroll = 0;
  const page = (id: string): Reply => {
    const { hits, size, total } = scrolls.get(id)!;
    const found = { total: { value: total, relation: 'eq' }, hits: hits.splice(0, size) };
    return [200, { _scroll_id: id, timed_out: false, _shards: { total: 1, failed: 0 }, hits: found }];
  };
  const answer = (method: string, url: URL, body): Reply => {
    if (url.pathname === '/_search/scroll' && method === 'DELETE')
      return [200, { succeeded: scrolls.delete(body.scroll_id[0]) }];
    if (url.pathname === '/_search/scroll') return page(body.scroll_id);
    if (!/^\/jaeger-span-[1*]\/_search$/.test(url.pathname))
      return [404, { error: { type: 'index_not_found_exception' } }];
    if (!url.searchParams.has('scroll') || body.size > 10_000) return [400, { error: { reason: 'not a scroll' } }];
    const hits = documents
      .filter((each) => matches(body.query, each))
      .map((_source, _id) => ({ _index: 'jaeger-span-1', _id, _source }));
    scrolls.set(`scroll-${++lastScroll}`, { hits, size: body.size ?? 10, total: hits.length });
    return page(`scroll-${lastScroll}`);
  };

  const mock = {
    documents,
    scrolls,
    /** Runs before each request, and may answer in its place. */
    intercept: undefined as ((path: string, body) => Promise<Reply | undefined> | Reply | undefined) | undefined,
    url: await serve(async (request, response) => {
      const [url, body] = [new URL(request.url!, 'http://mock'), JSON.parse(await text(request))];
      const [status, reply] =
        request.headers.authorization !== authorization
          ? [401, { error: { type: 'security_exception' } }]
          : ((await mock.intercept?.(url.pathname, body)) ?? answer(request.method!, url, body));
      response.writeHead(status).end(typeof reply === 'string' ? reply : JSON.stringify(reply));
    }),
  };
  return mock;
}
