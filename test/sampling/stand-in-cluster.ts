import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { binPath, folderWith } from '../helpers/cli.js';
import { serve } from './mock-elasticsearch.js';

const KUBECTL = `#!${process.execPath}
require('node:http').request(process.env.STAND_IN, { method: 'POST' }, (response) => {
  process.exitCode = response.statusCode === 200 ? 0 : 1;
  response.pipe(process.exitCode ? process.stderr : process.stdout);
}).end(JSON.stringify(process.argv.slice(2)));
`;

/** One Deployment and its ConfigMap, behind a kubectl of our own, which is all that is on the command's PATH. */
export async function standInCluster(
  config: string,
  restart: (config: string) => Promise<void> | void = () => undefined,
) {
  const cluster = { config, annotation: undefined as string | undefined, resourceVersion: 1, calls: [] as string[][] };

  async function kubectl(args: string[]): Promise<object | string> {
    const flag = (name: string) => args.find((arg) => arg.startsWith(`--${name}=`))?.slice(name.length + 3);
    const command = args.slice(0, 3).join(' ');
    cluster.calls.push(args);
    if (command === 'config current-context') return 'staging\n';
    if (flag('context') !== 'staging') throw new Error('error: no such context');
    const patch = flag('patch-file') && JSON.parse(readFileSync(flag('patch-file')!, 'utf8'));
    switch (command) {
      case 'get deployment collector': {
        const metadata = { annotations: { 'config-hash': cluster.annotation } };
        const volumes = [{ emptyDir: {} }, { configMap: { name: 'collector-config' } }];
        return { metadata: { namespace: 'tracing' }, spec: { template: { metadata, spec: { volumes } } } };
      }
      case 'get configmap collector-config':
        return {
          metadata: { resourceVersion: String(cluster.resourceVersion) },
          data: { 'config.yaml': cluster.config },
        };
      case 'patch configmap collector-config':
        if (patch.metadata.resourceVersion !== String(cluster.resourceVersion++))
          throw new Error('Error from server (Conflict)');
        cluster.config = patch.data['config.yaml'];
        return 'patched';
      case 'patch deployment collector':
        cluster.annotation = patch.spec.template.metadata.annotations['config-hash'] ?? undefined;
        return 'patched';
      case 'rollout status deployment/collector':
        await restart(cluster.config);
        return 'rolled out';
      default:
        throw new Error(`Error from server (NotFound): ${command}`);
    }
  }

  const url = await serve(async (request, response) => {
    await kubectl(JSON.parse(await text(request))).then(
      (reply) => response.end(typeof reply === 'string' ? reply : JSON.stringify(reply)),
      (error) => response.writeHead(500).end(error.message),
    );
  });
  const folder = folderWith({ 'bin/kubectl': KUBECTL });
  chmodSync(join(folder, 'bin/kubectl'), 0o755);

  /** Not synchronous, as this process must answer meanwhile. */
  function tune(args: string[]) {
    const env = { PATH: join(folder, 'bin'), STAND_IN: url };
    const child = spawn(process.execPath, [binPath, 'tune', '--live', ...args], {
      cwd: folder,
      env,
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    onTestFinished(() => void child.kill('SIGKILL'));
    const done = Promise.all([once(child, 'exit'), text(child.stdout), text(child.stderr)]);
    return { child, done: done.then(([[status], stdout, stderr]) => ({ status, stdout, stderr })) };
  }
  return Object.assign(cluster, { tune, statePath: join(folder, 'otelcfg-tune-state.json') });
}

/** A search for one experiment's spans: its hash, and from when. */
export function experimentIn(search): { hash: string; since: number } | undefined {
  const [range, tag] = search.query?.bool.filter ?? [];
  const hash = tag?.bool.should[1].term['tag.experiment_hash'];
  return /^[\da-f]{8}$/.test(hash) ? { hash, since: range.range.startTimeMillis.gte } : undefined;
}
