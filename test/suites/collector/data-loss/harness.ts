import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, vi } from 'vitest';
import { Namespace, startCollector } from '../../../../tools/reference/index.js';
import { findingsBy } from '../../../helpers/data-loss.js';

export const BACKEND = 'http://127.0.0.1:9000';
/** Without a queue or retries, the answer to a request is the outcome of its export. */
export const AT_ONCE = { sending_queue: { enabled: false }, retry_on_failure: { enabled: false } };
export const TO_BACKEND = { endpoint: BACKEND, encoding: 'json', compression: 'none', ...AT_ONCE };

export const eventually = <T>(check: () => T) => vi.waitFor(check, { timeout: 60_000, interval: 25 });

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'otelcfg-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A network of its own, with a backend that keeps what it is sent. */
export async function network() {
  const namespace = await Namespace.create();
  onTestFinished(() => namespace.close());
  const requests: { url: string; body: string }[] = [];
  const server = createServer(async (request, response) => {
    requests.push({ url: request.url, body: await text(request) });
    response.writeHead(200, { 'content-type': 'application/json' }).end('{}');
  });
  await namespace.listen(server, 9000);

  const sent = (signal: string) =>
    requests.filter(({ url }) => url === `/v1/${signal}`).map(({ body }) => JSON.parse(body));
  const start = async (config: string | object) => {
    const collector = await startCollector(config, namespace);
    onTestFinished(() => collector.stop('SIGKILL'));
    expect(collector.error).toBeUndefined();
    return collector;
  };
  return {
    namespace,
    requests,
    start,
    spans: () =>
      sent('traces').flatMap((body) =>
        body.resourceSpans.flatMap((each) => each.scopeSpans.flatMap(({ spans }) => spans)),
      ),
    logs: () =>
      sent('logs').flatMap((body) =>
        body.resourceLogs.flatMap((each) => each.scopeLogs.flatMap(({ logRecords }) => logRecords)),
      ),
    metrics: () =>
      sent('metrics').flatMap((body) =>
        (body.resourceMetrics ?? []).flatMap((each) => each.scopeMetrics.flatMap(({ metrics }) => metrics ?? [])),
      ),
  };
}

export type Network = Awaited<ReturnType<typeof network>>;

/** Checks that a rule reports `bad` and not `good`, and gives what `observe` sees of each on a real Collector. */
export async function compare<T>(
  rule: string,
  bad: string,
  good: string,
  observe: (net: Network, config: string) => Promise<T>,
) {
  expect(await findingsBy(rule, bad)).not.toEqual([]);
  expect(await findingsBy(rule, good)).toEqual([]);
  return { bad: await observe(await network(), bad), good: await observe(await network(), good) };
}

export const attribute = (key: string, stringValue: string) => ({ key, value: { stringValue } });
export const valueOf = (item, key: string) => item.attributes?.find((each) => each.key === key)?.value.stringValue;

/** Traces of one span each, with ids that are spread as random ones are. */
export function tracesOf(count: number, spanAt: (index: number) => object = () => ({})) {
  const spans = Array.from({ length: count }, (_, index) => ({
    traceId: ((BigInt(index + 1) * 0x9e3779b97f4a7c15f39cc0605cedc835n) % 2n ** 128n).toString(16).padStart(32, '0'),
    spanId: (index + 1).toString(16).padStart(16, '0'),
    name: 'checkout',
    startTimeUnixNano: '1700000000000000000',
    endTimeUnixNano: '1700000000001000000',
    ...spanAt(index),
  }));
  return {
    resourceSpans: [{ resource: { attributes: [attribute('service.name', 'shop')] }, scopeSpans: [{ spans }] }],
  };
}

/** Sends traces, and shuts the Collector down in good order, which flushes all that it holds. */
export async function sendAndStop(net: Network, config: string, traces: object, options = {}) {
  const collector = await net.start(config);
  const { status } = await collector.send('traces', traces, options);
  await collector.stop();
  return status;
}
