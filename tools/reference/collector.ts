import { setTimeout as sleep } from 'node:timers/promises';
import { spawnReference } from './binary.js';
import { Namespace, type HttpResponse } from './namespace.js';
import { asRequest, type Request, type Verdict } from './types.js';

export interface Collector extends Verdict {
  /** It runs. Otherwise it has exited, and `stage` and `error` say why. */
  readonly ready: boolean;
  readonly namespace: Namespace;
  readonly pid: number;
  readonly exited: Promise<number | null>;
  /** Its stdout and stderr so far. */
  output(): string;
  /** Resolves once the output has this, and fails with the output if the Collector exits or the time is up. */
  waitForOutput(expected: string | RegExp, timeoutMs?: number): Promise<string>;
  /** Posts OTLP as JSON. */
  send(
    signal: 'traces' | 'metrics' | 'logs',
    body: object,
    options?: { port?: number; headers?: Record<string, string> },
  ): Promise<HttpResponse>;
  /** Shuts it down in good order, which flushes batches, or with SIGKILL as a crash would. Safe to call twice. */
  stop(signal?: 'SIGTERM' | 'SIGKILL'): Promise<void>;
}

/**
 * Starts the reference Collector, and waits until it is ready or has exited. It gets a namespace of its own, unless
 * one is given to share with servers or other Collectors. Its files and endpoints must be the caller's own.
 */
export async function startCollector(config: string | Request, shared?: Namespace): Promise<Collector> {
  const namespace = shared ?? (await Namespace.create());
  let output = '';
  let hasExited = false;
  const running = spawnReference(['serve'], (text) => (output += text), namespace.enter);
  const exited = running.exited.finally(() => {
    hasExited = true;
    if (!shared) namespace.close();
  });
  running.stdin.write(`${JSON.stringify(asRequest(config))}\n`);

  const reply = await running.replies[Symbol.asyncIterator]().next();
  const verdict: Verdict | undefined = reply.done ? undefined : JSON.parse(reply.value);
  const ready = verdict?.verdict === 'accepted';
  if (!ready) await exited;

  return {
    ...(verdict ?? { verdict: 'crashed', error: output }),
    ready,
    namespace,
    pid: running.child.pid ?? 0,
    exited,
    output: () => output,
    async waitForOutput(expected, timeoutMs = 60_000) {
      const deadline = Date.now() + timeoutMs;
      while (typeof expected === 'string' ? !output.includes(expected) : output.search(expected) < 0) {
        if (hasExited || Date.now() > deadline) throw new Error(`The Collector never printed ${expected}:\n${output}`);
        await sleep(20);
      }
      return output;
    },
    send: (signal, body, { port = 4318, headers } = {}) =>
      namespace.request(`http://127.0.0.1:${port}/v1/${signal}`, { body, headers }),
    async stop(signal = 'SIGTERM') {
      if (signal === 'SIGKILL') running.child.kill(signal);
      running.stdin.end();
      await exited;
    },
  };
}
