import { execFileSync, spawn, type ChildProcess } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Readable, Writable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import type { Kind } from '../../src/catalog/types.js';

export const BUILT_BINARY = fileURLToPath(new URL('../bin/reference', import.meta.url));
/** The variable names a build of tools/cmd/reference with other modules, or of another release. */
const BINARY = process.env.OTELCFG_REFERENCE ?? BUILT_BINARY;

/** A command prefix: the rest runs in a new network namespace that has only loopback. */
export const IN_NEW_NAMESPACE = ['unshare', '-n', 'sh', '-c', 'ip link set lo up && exec "$@"', 'sh'];

/** Some components look for credentials even under `validate`, so the Collector gets no other variable. */
function command(args: readonly string[], namespace: readonly string[]): [string, string[]] {
  if (!existsSync(BINARY)) throw new Error('The reference Collector is not built: run `npm run build:collector`.');
  const [program = '', ...rest] = [...namespace, 'env', '-i', 'AWS_EC2_METADATA_DISABLED=true', BINARY, ...args];
  return [program, rest];
}

export interface ReferenceProcess {
  readonly child: ChildProcess;
  readonly stdin: Writable;
  /** The lines of file descriptor 3. */
  readonly replies: AsyncIterable<string>;
  /** Its exit code, or null after a signal. */
  readonly exited: Promise<number | null>;
}

export function spawnReference(
  args: readonly string[],
  onOutput: (text: string) => void,
  namespace = IN_NEW_NAMESPACE,
): ReferenceProcess {
  const [program, rest] = command(args, namespace);
  const cwd = mkdtempSync(join(tmpdir(), 'otelcfg-reference-'));
  const child = spawn(program, rest, { cwd, stdio: ['pipe', 'pipe', 'pipe', 'pipe'] });
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', onOutput);
  // A Collector that crashes leaves requests unread. The missing reply tells the caller.
  child.stdin.on('error', () => {});
  const exited = new Promise<number | null>((resolve, reject) => child.on('close', resolve).on('error', reject));
  return {
    child,
    stdin: child.stdin,
    replies: createInterface({ input: child.stdio[3] as Readable }),
    exited: exited.finally(() => rmSync(cwd, { recursive: true, force: true })),
  };
}

/** Runs one of the Collector's own commands, such as `components`, and returns its stdout. Throws if it fails. */
export function runReference(args: readonly string[]): string {
  return execFileSync(...command(args, IN_NEW_NAMESPACE), { encoding: 'utf8', stdio: 'pipe', maxBuffer: 1 << 26 });
}

/** As `v0.165.0`. */
export function referenceRelease(): string {
  return runReference(['--version']).trim().replace(/.* /, 'v');
}

let linked: Record<Kind, string[]> | undefined;

/** The names that real components answer to. Every other type is a stand-in, or unknown. */
export function linkedNames(kind: Kind): readonly string[] {
  linked ??= JSON.parse(runReference(['linked'])) as Record<Kind, string[]>;
  return linked[kind];
}
