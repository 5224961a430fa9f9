import { setTimeout as sleep } from 'node:timers/promises';
import { causeOf, UserError } from '../../errors.js';
import { BadRecord, fields, isFields, keepLongIntegers, type Fields } from './fields.js';
import { decodeJaegerSpan } from './jaeger.js';
import type { SpanSink, SpanSource } from './source.js';

export interface ElasticsearchOptions {
  readonly url: string;
  /** An index, an alias, a pattern, or several with commas. */
  readonly index: string;
  /** Where the credentials come from. */
  readonly environment: Readonly<Record<string, string | undefined>>;
  /** Only spans that started at or after this Unix millisecond. */
  readonly since?: number;
  /** Only spans that have this tag. */
  readonly tag?: { readonly key: string; readonly value: string };
  readonly pageSize?: number;
  readonly signal?: AbortSignal;
}

const PAGE_SIZE = 2000;
const KEEP_ALIVE = '2m';
const TIMEOUT_MS = 120_000;
const RETRY_DELAYS_MS = [250, 1000, 4000];
const BUSY = [429, 502, 503, 504];

/** Reads Jaeger's span documents through the scroll API, which Elasticsearch and OpenSearch share. */
export function elasticsearchSpans(options: ElasticsearchOptions): SpanSource {
  const client = new Client(options);
  return async (sink) => {
    const index = options.index.split(',').map(encodeURIComponent).join(',');
    const search = { size: options.pageSize ?? PAGE_SIZE, sort: ['_doc'], query: queryFor(options) };
    let page = await client.post(`${index}/_search?scroll=${KEEP_ALIVE}`, search, RETRY_DELAYS_MS);
    const total = totalOf(page);
    let scrollId = page._scroll_id;
    let done = 0;
    try {
      for (let hits; (hits = hitsOf(page)).length > 0;) {
        for (const hit of hits) deliver(hit, sink);
        done += hits.length;
        sink.progress?.(done, total);
        if (scrollId === undefined) break;
        // Never sent twice: the server may have moved on, and a page would be lost unnoticed.
        page = await client.post('_search/scroll', { scroll: KEEP_ALIVE, scroll_id: scrollId }, []);
        scrollId = page._scroll_id ?? scrollId;
      }
    } finally {
      if (scrollId !== undefined) await client.release(scrollId);
    }
    if (total !== undefined && done < total) {
      throw new UserError(`Elasticsearch found ${total} spans, and sent only ${done}`);
    }
  };
}

function queryFor({ since, tag }: ElasticsearchOptions): object {
  const filter: object[] = [];
  if (since !== undefined) filter.push({ range: { startTimeMillis: { gte: since, format: 'epoch_millis' } } });
  if (tag !== undefined) {
    const pair = [{ term: { 'tags.key': tag.key } }, { term: { 'tags.value': tag.value } }];
    const inList = { nested: { path: 'tags', query: { bool: { filter: pair } } } };
    const asField = { term: { [`tag.${tag.key.replaceAll('.', '@')}`]: tag.value } };
    filter.push({ bool: { should: [inList, asField], minimum_should_match: 1 } });
  }
  return filter.length === 0 ? { match_all: {} } : { bool: { filter } };
}

function totalOf({ hits }: Fields): number | undefined {
  const total = isFields(hits) ? hits.total : undefined;
  const value = isFields(total) ? total.value : total;
  return typeof value === 'number' ? value : undefined;
}

function hitsOf(page: Fields): readonly unknown[] {
  if (page.timed_out === true) throw new UserError('the search timed out in Elasticsearch, so spans are missing');
  if (isFields(page._shards) && Number(page._shards.failed) > 0) {
    throw new UserError(`the search failed on ${Number(page._shards.failed)} shards, so spans are missing`);
  }
  if (isFields(page.hits) && Array.isArray(page.hits.hits)) return page.hits.hits;
  throw new UserError('the answer holds no search hits: is this the address of Elasticsearch?');
}

function deliver(hit: unknown, sink: SpanSink): void {
  try {
    sink.span(decodeJaegerSpan(fields(fields(hit, 'a hit')._source, '_source')));
  } catch (error) {
    if (!(error instanceof BadRecord)) throw error;
    sink.badLine({ file: isFields(hit) ? `${String(hit._index)}/${String(hit._id)}` : 'a hit', reason: error.message });
  }
}

class Client {
  private readonly base: URL;
  private readonly headers: Record<string, string>;

  constructor(private readonly options: ElasticsearchOptions) {
    const base = URL.canParse(options.url) ? new URL(options.url) : undefined;
    if (base === undefined || !['http:', 'https:'].includes(base.protocol)) {
      throw new UserError('the address of Elasticsearch must be a URL that starts with http:// or https://');
    }
    if (base.username !== '' || base.password !== '') {
      throw new UserError(`keep credentials out of the URL: ${CREDENTIALS_HINT}`);
    }
    if (!base.pathname.endsWith('/')) base.pathname += '/';
    this.base = base;
    this.headers = { 'content-type': 'application/json', ...authorization(options.environment) };
  }

  async post(path: string, body: object, retryDelays: readonly number[]): Promise<Fields> {
    const { status, text } = await this.send('POST', path, body, this.options.signal);
    const [delay, ...laterDelays] = retryDelays;
    if (BUSY.includes(status) && delay !== undefined) {
      await sleep(delay, undefined, { signal: this.options.signal });
      return this.post(path, body, laterDelays);
    }
    const answer = parseAnswer(text);
    if (status === 200 && answer !== undefined) return answer;
    throw new UserError(`Elasticsearch at ${this.base.host} ${this.refusal(status, answer)}`);
  }

  /** A scroll that cannot be released expires by itself. */
  async release(scrollId: unknown): Promise<void> {
    await this.send('DELETE', '_search/scroll', { scroll_id: [scrollId] }, AbortSignal.timeout(5000)).catch(() => null);
  }

  private async send(method: string, path: string, body: object, signal: AbortSignal | undefined) {
    const timeout = AbortSignal.timeout(TIMEOUT_MS);
    try {
      const response = await fetch(new URL(`./${path}`, this.base), {
        method,
        headers: this.headers,
        body: JSON.stringify(body),
        redirect: 'manual',
        signal: signal ? AbortSignal.any([signal, timeout]) : timeout,
      });
      return { status: response.status, text: await response.text() };
    } catch (error) {
      const cause = error instanceof Error && error.cause !== undefined ? error.cause : error;
      throw new UserError(`cannot reach Elasticsearch at ${this.base.host}: ${causeOf(cause) || 'no connection'}`);
    }
  }

  private refusal(status: number, answer: Fields | undefined): string {
    const error = isFields(answer?.error) ? answer.error : {};
    if (status === 401) return `wants other credentials (401): ${CREDENTIALS_HINT}`;
    if (status === 403) return `does not let this user read ${this.options.index} (403)`;
    if (error.type === 'index_not_found_exception') return `has no index ${this.options.index}`;
    if (status >= 300 && status < 400) return `redirects elsewhere (${status}): give the final address`;
    if (status === 200) return 'did not answer with JSON';
    return `answered ${status}${typeof error.reason === 'string' ? `: ${error.reason.slice(0, 300)}` : ''}`;
  }
}

const CREDENTIALS_HINT = 'set ELASTICSEARCH_API_KEY, or ELASTICSEARCH_USERNAME and ELASTICSEARCH_PASSWORD';

function authorization(environment: ElasticsearchOptions['environment']): { authorization?: string } {
  const { ELASTICSEARCH_USERNAME: user, ELASTICSEARCH_PASSWORD: password = '' } = environment;
  const key = environment.ELASTICSEARCH_API_KEY?.trim();
  // fetch() would quote a bad header in its error.
  if (key && !/^[!-~]+$/.test(key)) throw new UserError('ELASTICSEARCH_API_KEY must be the key in its base64 form');
  if (key) return { authorization: `ApiKey ${key}` };
  return user ? { authorization: `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}` } : {};
}

function parseAnswer(text: string): Fields | undefined {
  try {
    const answer: unknown = JSON.parse(keepLongIntegers(text));
    return isFields(answer) ? answer : undefined;
  } catch {
    return undefined;
  }
}
