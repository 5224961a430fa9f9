import { Socket } from 'node:net';
import { causeOf, errorCode } from '../../errors.js';
import { formatDuration, MILLISECOND } from '../../go/duration.js';
import type { JsonObject } from '../json.js';
import type { Address } from '../types.js';

export const ANSWER_LIMIT = 8 << 20;
const GARBAGE = 'the answer is not in the protocol of this service';
const SIZE_CHECK_INTERVAL_MS = 10;

/** Talks to a service as its receiver would. It gives the names of the metrics that it could read, or throws why not. */
export type Probe = (config: JsonObject, session: Session) => Promise<readonly string[]>;

/** What a probe may use: sockets to one address, which end with the probe, whatever its client library does. */
export class Session {
  readonly #sockets = new Set<Socket>();
  readonly #ending = new AbortController();

  constructor(readonly address: Address) {}

  get signal(): AbortSignal {
    return this.#ending.signal;
  }

  /** A socket for a client that connects by itself. */
  socket(): Socket {
    return this.watch(new Socket());
  }

  connect(): Socket {
    this.signal.throwIfAborted();
    return this.socket().connect(this.address.port, this.address.host);
  }

  /** Takes charge of a socket that a client made. */
  watch<Watched extends Socket>(socket: Watched): Watched {
    this.#sockets.add(socket);
    socket.on('error', (error) => this.fail(error));
    // Clients parse inside the socket's events, and some throw there when they are sent garbage.
    const emit = socket.emit.bind(socket) as (event: string | symbol, ...values: unknown[]) => boolean;
    socket.emit = (event: string | symbol, ...values: unknown[]): boolean => {
      try {
        return emit(event, ...values);
      } catch {
        this.fail(new Error(GARBAGE));
        return true;
      }
    };
    if (this.signal.aborted) process.nextTick(() => close(socket));
    return socket;
  }

  /** Sends `request`, and collects the answer until `isWhole` accepts it or the server closes. */
  exchange(request: Uint8Array | string, isWhole: (answer: Buffer) => boolean): Promise<Buffer> {
    return new Promise((resolve) => {
      let answer = Buffer.alloc(0);
      const socket = this.connect();
      socket.on('data', (chunk: Buffer) => {
        answer = Buffer.concat([answer, chunk]);
        if (isWhole(answer)) socket.destroy();
      });
      socket.on('close', () => resolve(answer));
      socket.write(request);
    });
  }

  fail(error: unknown): void {
    this.#ending.abort(error);
  }

  /** Runs `work` until it ends, a socket fails, the time is up, or the server has sent too much. */
  async run<Output>(timeoutMs: number, work: () => Promise<Output>): Promise<Output> {
    const failure = new Promise<never>((_, reject) => {
      this.signal.addEventListener('abort', () => reject(this.signal.reason as Error));
    });
    const timeout = `no answer in ${formatDuration(Math.round(timeoutMs) * MILLISECOND)} (i/o timeout)`;
    const timer = setTimeout(() => this.fail(new Error(timeout)), timeoutMs);
    const sizeCheck = setInterval(() => {
      if ([...this.#sockets].some((socket) => socket.bytesRead > ANSWER_LIMIT)) {
        this.fail(new Error(`the answer has no end: more than ${ANSWER_LIMIT >> 20} MiB`));
      }
    }, SIZE_CHECK_INTERVAL_MS);
    try {
      return await Promise.race([failure, work()]);
    } finally {
      clearTimeout(timer);
      clearInterval(sizeCheck);
      this.#ending.abort();
      for (const socket of this.#sockets) close(socket);
    }
  }
}

/** A client that waits to be connected must see an error, or its own timer keeps the process alive. */
function close(socket: Socket): void {
  socket.destroy(socket.connecting ? new Error('the probe has ended') : undefined);
}

/** In the words of Go's network errors, which `status` entries written for the Collector look for. */
const NETWORK_CAUSES: Readonly<Record<string, string>> = {
  ECONNREFUSED: 'connect: connection refused',
  ECONNRESET: 'read: connection reset by peer',
  EHOSTUNREACH: 'connect: no route to host',
  ENETUNREACH: 'connect: network is unreachable',
  ENOTFOUND: 'dial tcp: lookup: no such host',
  EPIPE: 'write: broken pipe',
  ETIMEDOUT: 'connect: i/o timeout',
};

/** A probe's failure as the statement that `status` entries are matched against. */
export function statementOf(error: unknown): string {
  const code = errorCode(error) ?? '';
  if (['ERR_OUT_OF_RANGE', 'ERR_BUFFER_OUT_OF_BOUNDS', 'NJS-068'].includes(code)) return GARBAGE;
  if (code.startsWith('HPE_')) return 'the answer is not HTTP';
  if (code.startsWith('ERR_SSL_')) return `tls: ${code.slice('ERR_SSL_'.length).toLowerCase().replaceAll('_', ' ')}`;
  if (/CERT|UNABLE_TO_VERIFY/.test(code)) return `x509: ${causeOf(error)}`;
  return NETWORK_CAUSES[code] ?? causeOf(error);
}
