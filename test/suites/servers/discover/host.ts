import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as pause } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { Namespace } from '../../../../tools/reference/index.js';

const binPath = fileURLToPath(new URL('../../../../bin/otelcfg.js', import.meta.url));
export const AS_NOBODY = ['setpriv', '--reuid=65534', '--regid=65534', '--clear-groups'];
const PATH = `${process.env.PATH}:/usr/sbin`;

/** A host of the test's own: a network namespace, a folder, and the programs that were started in them. */
export class Host {
  private readonly children = [];

  private constructor(
    readonly namespace: Namespace,
    readonly folder: string,
  ) {}

  static async create() {
    const folder = mkdtempSync(join(tmpdir(), 'otelcfg-discover-'));
    chmodSync(folder, 0o777);
    mkdirSync(join(folder, 'config.d'));
    return new Host(await Namespace.create(), folder);
  }

  path(name: string) {
    return join(this.folder, name);
  }

  write(name: string, content: string) {
    mkdirSync(dirname(this.path(name)), { recursive: true });
    writeFileSync(this.path(name), content);
    return this.path(name);
  }

  /** Runs a program inside to its end, and gives what it printed. */
  run(words: string[], input?: string) {
    const [program, ...args] = [...this.namespace.enter, ...words];
    const result = spawnSync(program, args, { cwd: this.folder, env: { PATH }, input, encoding: 'utf8' });
    if (result.status !== 0) throw new Error(`${words.join(' ')} failed: ${result.stderr}${result.stdout}`);
    return result.stdout;
  }

  /** Starts a server, and waits until `isReady` passes: by default, until the port is listed. It makes no connection. */
  async start([program, ...args]: string[], port: number, isReady = () => true) {
    const child = this.namespace.spawn(program, args, { cwd: this.folder, env: { PATH }, detached: true });
    this.children.push(child);
    let output = '';
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
    for (;;) {
      if (child.exitCode !== null) throw new Error(`${program} ${args.join(' ')} ended: ${output}`);
      if (this.run(['ss', '-Htln', `sport = :${port}`]) !== '' && isReady()) return { output: () => output };
      await pause(50);
    }
  }

  /** A process of this name that behaves as fake-server.js describes. */
  fake(name: string, port: number, behaviour: string, ...more: string[]) {
    const script = fileURLToPath(new URL('fake-server.js', import.meta.url));
    return this.start([process.execPath, script, name, String(port), behaviour, ...more], port);
  }

  /** Docker is always a socket in this host's folder, on which only a test's mock can listen. */
  environment(more: object = {}) {
    const own = { SPLUNK_CONFIG_DIR: this.path('config.d'), DOCKER_HOST: `unix://${this.path('docker.sock')}` };
    // A busy machine must not make a probe time out.
    return { PATH, SPLUNK_DISCOVERY_DURATION: '4m', ...more, ...own };
  }

  async discover(args: string[] = [], { env = {}, input = '', prefix = [] } = {}) {
    const [program, ...rest] = [...prefix, process.execPath, binPath, 'discover', ...args];
    const child = this.namespace.spawn(program, rest, { cwd: this.folder, env: this.environment(env), detached: true });
    this.children.push(child);
    child.stdin.on('error', () => {}).end(input);
    const [stdout, stderr, [status]] = await Promise.all([
      text(child.stdout),
      text(child.stderr),
      once(child, 'close'),
    ]);
    return { status, stdout, stderr };
  }

  /** The JSON report of a dry run. `of(receiver, port?)` finds a result. */
  async report(args: string[] = [], options = {}) {
    const run = await this.discover(['--dry-run', '--format', 'json', ...args], options);
    if (run.status !== 0) throw new Error(`discover exited with ${run.status}: ${run.stderr}`);
    const report = JSON.parse(run.stdout);
    const of = (receiver: string, port?: number) =>
      report.results.find((one) => one.receiver === receiver && (!port || one.endpoint.endsWith(`:${port}`)));
    const templates = report.config?.receivers['receiver_creator/discovery']?.receivers ?? {};
    return { ...report, ...run, of, templates };
  }

  async close() {
    const running = this.children.filter((child) => child.exitCode === null && child.signalCode === null);
    const ends = running.map((child) => once(child, 'exit'));
    for (const child of running) process.kill(-child.pid, 'SIGTERM');
    await Promise.all(ends);
    this.namespace.close();
    rmSync(this.folder, { recursive: true, force: true });
  }
}

/** `--set` flags for a receiver's settings. */
export const sets = (receiver: string, settings: object) =>
  Object.entries(settings).flatMap(([key, value]) => [
    '--set',
    `splunk.discovery.receivers.${receiver}.config.${key}=${value}`,
  ]);
