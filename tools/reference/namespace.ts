import { spawn, spawnSync, type ChildProcess, type SpawnOptions, type SpawnSyncReturns } from 'node:child_process';
import { once } from 'node:events';
import http from 'node:http';
import type { AddressInfo, Server, Socket } from 'node:net';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { IN_NEW_NAMESPACE } from './binary.js';

export interface HttpRequest {
  /** Default: POST with a body, else GET. */
  readonly method?: string;
  readonly headers?: Readonly<Record<string, string>>;
  /** An object is sent as JSON. */
  readonly body?: string | Uint8Array | object;
}

export interface HttpResponse {
  readonly status: number;
  readonly headers: http.IncomingHttpHeaders;
  readonly body: string;
}

/** A network namespace with only loopback. This process stays outside, and uses sockets that were opened inside. */
export class Namespace {
  private readonly waiting = new Map<number, (error: string | undefined, handle: unknown) => void>();
  private readonly servers: Server[] = [];
  private lastId = 0;

  private constructor(private readonly broker: ChildProcess) {
    broker.on('message', ({ id, error }: { id: number; error?: string }, handle) => {
      this.waiting.get(id)?.(error, handle);
      this.waiting.delete(id);
    });
  }

  static async create(): Promise<Namespace> {
    const script = fileURLToPath(new URL('socket-broker.js', import.meta.url));
    const [program = '', ...args] = [...IN_NEW_NAMESPACE, process.execPath, script];
    const broker = spawn(program, args, { stdio: ['ignore', 'ignore', 'inherit', 'ipc'] });
    await new Promise((resolve, reject) => {
      broker.once('message', resolve).once('error', reject);
      broker.once('exit', () => reject(new Error('Could not make a network namespace: `unshare -n` needs root.')));
    });
    return new Namespace(broker);
  }

  /** A command prefix: the rest runs in this namespace. */
  get enter(): string[] {
    return ['nsenter', `--net=/proc/${this.broker.pid}/ns/net`];
  }

  /** Starts a program inside. The caller ends it. */
  spawn(program: string, args: readonly string[], options: SpawnOptions = {}): ChildProcess {
    return spawn('nsenter', [...this.enter.slice(1), program, ...args], options);
  }

  connect(port: number, host = '127.0.0.1'): Promise<Socket> {
    return this.open('connect', host, port);
  }

  /** Makes a `net`, `http` or `http2` server of this process listen inside, until `close`. Returns its port. */
  async listen(server: Server, port = 0, host = '127.0.0.1'): Promise<number> {
    const listener = await this.open<Server>('listen', host, port);
    listener.on('connection', (socket) => server.emit('connection', socket));
    this.servers.push(listener);
    return (listener.address() as AddressInfo).port;
  }

  /** One plain HTTP request. */
  async request(url: string, { method, headers, body }: HttpRequest = {}): Promise<HttpResponse> {
    const { hostname, port } = new URL(url);
    const socket = await this.connect(Number(port || 80), hostname.replace(/^\[|\]$/g, ''));
    const isJson = typeof body === 'object' && !(body instanceof Uint8Array);
    const request = http.request(url, {
      method: method ?? (body === undefined ? 'GET' : 'POST'),
      headers: { ...(isJson && { 'content-type': 'application/json' }), ...headers },
      createConnection: () => socket,
    });
    request.end(isJson ? JSON.stringify(body) : body);
    const [response] = (await once(request, 'response')) as [http.IncomingMessage];
    return { status: response.statusCode ?? 0, headers: response.headers, body: await text(response) };
  }

  close(): void {
    for (const server of this.servers.splice(0)) server.close();
    this.broker.kill();
  }

  private open<Handle>(action: 'connect' | 'listen', host: string, port: number): Promise<Handle> {
    return new Promise((resolve, reject) => {
      const id = ++this.lastId;
      this.waiting.set(id, (error, handle) => (error ? reject(new Error(error)) : resolve(handle as Handle)));
      this.broker.send({ id, action, host, port }, (error) => error && reject(error));
    });
  }
}

/** Runs a whole program or script in a new namespace with only loopback, and waits for it. */
export function runInNamespace(program: string, args: readonly string[], cwd?: string): SpawnSyncReturns<string> {
  const [unshare = '', ...rest] = [...IN_NEW_NAMESPACE, program, ...args];
  return spawnSync(unshare, rest, { cwd, encoding: 'utf8', maxBuffer: 1 << 28 });
}
