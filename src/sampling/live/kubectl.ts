import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { hideSecretsIn } from '../../config/secrets.js';
import { causeOf, errorCode, UserError } from '../../errors.js';
import { isFields } from '../traces/fields.js';

const ANNOTATION = 'config-hash';
const REQUEST_TIMEOUT_MS = 60_000;

/** Where a Collector's config lives. */
export interface ClusterTarget {
  readonly context: string;
  readonly namespace: string;
  readonly deployment: string;
  readonly configMap: string;
  readonly key: string;
}

export interface Deployed {
  readonly config: string;
  /** The pod template's `config-hash`, or null where it has none. */
  readonly annotation: string | null;
}

/** Runs in a process group of its own: Ctrl-C must not cut a change in half, or stop the restoring. */
function kubectl(
  args: readonly string[],
  { timeout = REQUEST_TIMEOUT_MS, signal }: { timeout?: number; signal?: AbortSignal } = {},
): Promise<string> {
  return new Promise((resolve, reject) => {
    const child = spawn('kubectl', args, {
      stdio: ['ignore', 'pipe', 'pipe'],
      detached: process.platform !== 'win32',
      signal,
    });
    const timer = setTimeout(() => child.kill('SIGKILL'), timeout);
    let [stdout, stderr] = ['', ''];
    child.stdout.setEncoding('utf8').on('data', (text: string) => (stdout += text));
    child.stderr.setEncoding('utf8').on('data', (text: string) => (stderr += text));
    child.on('error', (error) => {
      clearTimeout(timer);
      reject(
        new UserError(
          errorCode(error) === 'ENOENT' ? 'kubectl is not on the PATH' : `cannot run kubectl: ${causeOf(error)}`,
        ),
      );
    });
    child.on('close', (status) => {
      clearTimeout(timer);
      if (status === 0) return resolve(stdout);
      const cause = hideSecretsIn(stderr.trim().split('\n').at(-1)?.slice(0, 300) ?? '') || 'it gave no answer';
      reject(new UserError(`kubectl ${args.slice(0, 2).join(' ')} failed: ${cause}`));
    });
  });
}

function at(value: unknown, ...path: string[]): unknown {
  return path.reduce((inner, key) => (isFields(inner) ? inner[key] : undefined), value);
}

type Scope = Pick<ClusterTarget, 'context'> & Partial<Pick<ClusterTarget, 'namespace'>>;

/** The context is named in every call, so switching it in another terminal changes nothing here. */
function scopeFlags({ context, namespace }: Scope): string[] {
  return [`--context=${context}`, ...(namespace === undefined ? [] : [`--namespace=${namespace}`])];
}

async function get(scope: Scope, kind: string, name: string): Promise<unknown> {
  if (!/^[a-z\d][a-z\d.-]*$/.test(name)) throw new UserError(`"${name}" cannot be the name of a ${kind}`);
  const text = await kubectl(['get', kind, name, '--output=json', ...scopeFlags(scope)]);
  try {
    return JSON.parse(text);
  } catch {
    throw new UserError(`kubectl get ${kind} did not print JSON`);
  }
}

function only(found: readonly string[], what: string, flag: string): string {
  if (found[0] !== undefined && found.length === 1) return found[0];
  throw new UserError(`cannot tell ${what}: name it with ${flag}${found.length > 0 ? ` (${found.join(', ')})` : ''}`);
}

/** Fills in what is not given from the cluster, and changes nothing. */
export async function locate(
  given: Partial<ClusterTarget> & Pick<ClusterTarget, 'deployment'>,
): Promise<ClusterTarget> {
  const context = given.context ?? (await kubectl(['config', 'current-context'])).trim();
  const deployment = await get({ context, namespace: given.namespace }, 'deployment', given.deployment);
  const namespace = given.namespace ?? String(at(deployment, 'metadata', 'namespace') ?? 'default');
  const volumes = at(deployment, 'spec', 'template', 'spec', 'volumes');
  const mounted = (Array.isArray(volumes) ? volumes : [])
    .map((volume) => at(volume, 'configMap', 'name'))
    .filter((name) => typeof name === 'string');
  const configMap = given.configMap ?? only(mounted, "which ConfigMap holds the Collector's config", '--configmap');
  const keys = Object.keys(at(await get({ context, namespace }, 'configmap', configMap), 'data') ?? {});
  const key = given.key ?? only(keys, `which key of ConfigMap ${configMap} holds the config`, '--configmap-key');
  return { context, namespace, deployment: given.deployment, configMap, key };
}

/** A Collector's Deployment and its ConfigMap. */
export class Cluster {
  constructor(
    readonly target: ClusterTarget,
    private readonly rolloutSeconds: number,
  ) {}

  async read(): Promise<Deployed> {
    const deployment = await get(this.target, 'deployment', this.target.deployment);
    const annotation = at(deployment, 'spec', 'template', 'metadata', 'annotations', ANNOTATION);
    return { config: (await this.readConfig()).config, annotation: typeof annotation === 'string' ? annotation : null };
  }

  async readConfig(): Promise<{ config: string; resourceVersion: unknown }> {
    const { configMap, key } = this.target;
    const found = await get(this.target, 'configmap', configMap);
    const config = at(found, 'data', key);
    if (typeof config !== 'string') throw new UserError(`ConfigMap ${configMap} has no key ${key}`);
    return { config, resourceVersion: at(found, 'metadata', 'resourceVersion') };
  }

  /** With `resourceVersion`, the server refuses the change if someone else made one since. */
  async deploy({ config, annotation }: Deployed, resourceVersion: unknown, signal?: AbortSignal): Promise<void> {
    const { configMap, deployment, key } = this.target;
    await this.patch('configmap', configMap, { metadata: { resourceVersion }, data: { [key]: config } });
    await this.patch('deployment', deployment, {
      spec: { template: { metadata: { annotations: { [ANNOTATION]: annotation } } } },
    });
    const args = ['rollout', 'status', `deployment/${deployment}`, `--timeout=${this.rolloutSeconds}s`];
    await kubectl([...args, ...scopeFlags(this.target)], {
      timeout: this.rolloutSeconds * 1000 + REQUEST_TIMEOUT_MS,
      signal,
    });
  }

  /** Through a private file: a config holds secrets, and any user can read a command line. */
  private async patch(kind: string, name: string, patch: object): Promise<void> {
    const folder = mkdtempSync(join(tmpdir(), 'otelcfg-'));
    try {
      const file = join(folder, 'patch.json');
      writeFileSync(file, JSON.stringify(patch), { mode: 0o600 });
      await kubectl(['patch', kind, name, '--type=merge', `--patch-file=${file}`, ...scopeFlags(this.target)]);
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  }
}
