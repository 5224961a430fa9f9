import { existsSync } from 'node:fs';
import { loadConfig } from '../../config/load.js';
import { UserError } from '../../errors.js';
import { formatDuration, MINUTE, SECOND } from '../../go/duration.js';
import { Cluster, locate, type ClusterTarget } from '../../sampling/live/kubectl.js';
import { Session } from '../../sampling/live/session.js';
import { loadState, STATE_VERSION, type LiveState } from '../../sampling/live/state.js';
import { setupDigest, tuneLive } from '../../sampling/live/tune-live.js';
import { findTarget, gatherCandidates } from '../../sampling/tuning/candidates.js';
import { tuningOptionsOf } from '../../sampling/tuning/reward.js';
import { sourceFromText } from '../../source/file.js';
import { printableLine } from '../../text/escape.js';
import { loadCatalogFrom, setupFrom } from '../options-config.js';
import { canPrompt, note, printJson } from '../output.js';
import { confirm } from '../prompt.js';
import { checkedPipeline } from './simulate-config.js';
import { elasticsearchFrom, shapeOptionsFrom } from './simulate-flags.js';
import { DEFAULT_STATE, type TuneFlags } from './tune-flags.js';
import { readPolicies } from './tune-policies.js';
import { printTuning } from './tune-report.js';

const report = (message: string): void => note(printableLine(message));

export async function runLive(paths: readonly string[], flags: TuneFlags): Promise<void> {
  const { state: statePath = DEFAULT_STATE } = flags;
  if (paths.length > 0)
    throw new UserError('--live reads the config from the cluster: give candidates with --policies');
  const saved = flags.resume || flags.restore ? loadState(statePath) : undefined;
  if (saved === undefined && existsSync(statePath)) {
    throw new UserError(`${statePath} holds an unfinished run: use --resume or --restore, and remove it to start anew`);
  }
  if (flags.elasticsearch === undefined && !flags.restore)
    throw new UserError('--live needs --elasticsearch, to see what each set keeps');
  const cluster = new Cluster(await targetFrom(flags, saved), Math.ceil((flags.rolloutTimeout ?? 5 * MINUTE) / SECOND));
  if (saved !== undefined && flags.restore) return restore(new Session(cluster, saved, statePath), flags);

  // Once the original was put back, it is the user's to change. Until then, the cluster holds an experiment.
  const original = saved !== undefined && saved.ours.length > 0 ? saved.original : await cluster.read();
  const files = [sourceFromText(original.config, `${cluster.target.configMap}/${cluster.target.key}`)];
  const loaded = loadConfig({
    files,
    env: (await setupFrom(flags)).env,
    catalog: await loadCatalogFrom(flags),
    mustBeWhole: true,
  });
  const target = findTarget((await checkedPipeline(loaded, flags.pipeline)).pipeline);
  const given = flags.policies === undefined ? undefined : await readPolicies(flags.policies, flags);
  const candidates = gatherCandidates(target, { policies: given?.policies, keep: flags.keep });

  const options = {
    ...tuningOptionsOf(flags),
    ...shapeOptionsFrom(flags),
    elasticsearch: elasticsearchFrom(flags.elasticsearch ?? '', flags),
    window: flags.window ?? MINUTE,
    settle: flags.settle ?? target.settings.get('decision_wait').duration(30 * SECOND) + 10 * SECOND,
    deploysBest: flags.write === true,
  };
  const setup = setupDigest(candidates, options);
  if (saved !== undefined && saved.setup !== setup) {
    throw new UserError(`the run in ${statePath} had other policies or settings: repeat its flags, or use --restore`);
  }
  const state: LiveState = {
    version: STATE_VERSION,
    target: cluster.target,
    ours: [],
    setup,
    episodes: [],
    ...saved,
    original,
  };

  const rollouts = Math.max(0, options.episodes - state.episodes.length) + (saved ? 0 : 2);
  const time = formatDuration(Math.ceil((rollouts * (options.window + options.settle)) / SECOND) * SECOND);
  const plan = `This restarts it up to ${rollouts + 1} times, in about ${time} and the time of the rollouts.`;
  await agree(cluster.target, `${plan} Traces that an experiment does not keep are lost.`, flags);
  const session = new Session(cluster, state, statePath);
  printTuning(
    await interruptibly((signal) => tuneLive(session, target, candidates, { ...options, signal, report })),
    target,
    flags,
  );
}

async function targetFrom(flags: TuneFlags, saved: LiveState | undefined): Promise<ClusterTarget> {
  const { context, namespace, deployment, configmap: configMap, configmapKey: key } = flags;
  const given = { context, namespace, deployment, configMap, key };
  if (saved === undefined) {
    if (deployment === undefined)
      throw new UserError("--live needs --deployment, the name of the Collector's Deployment");
    return locate({ ...given, deployment });
  }
  for (const [name, value] of Object.entries(given) as [keyof ClusterTarget, string | undefined][]) {
    if (value !== undefined && value !== saved.target[name])
      throw new UserError(`the saved run is for the ${name} ${saved.target[name]}, not ${value}`);
  }
  return saved.target;
}

async function agree(
  { context, namespace, deployment, configMap, key }: ClusterTarget,
  plan: string,
  flags: TuneFlags,
): Promise<void> {
  report(
    `Context ${context}, namespace ${namespace}: Deployment ${deployment}, with ${key} in ConfigMap ${configMap}.`,
  );
  report(plan);
  if (flags.yes) return;
  if (!canPrompt())
    throw new UserError(`there is no terminal to confirm on: add --yes to change the cluster of context ${context}`);
  if (!(await confirm(`Change the cluster of context ${context}?`))) throw new UserError('nothing was changed');
}

async function restore(session: Session, flags: TuneFlags): Promise<void> {
  const isNeeded = session.state.ours.length > 0;
  if (isNeeded) await agree(session.state.target, 'This puts its original config back, and restarts it.', flags);
  await interruptibly(() => session.restore());
  report(isNeeded ? 'The original config is deployed again.' : 'The original config was restored already.');
  if (flags.format === 'json') printJson({ version: 1, restored: isNeeded });
}

/** Turns the signals that would end the process into an abort, so that the work can undo itself. */
async function interruptibly<Result>(work: (signal: AbortSignal) => Promise<Result>): Promise<Result> {
  const controller = new AbortController();
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
  const abort = (): void => controller.abort();
  // Ctrl-C also ends a `| tee`, and a write that fails then must not end the process before it has restored.
  process.stderr.on('error', () => undefined);
  for (const signal of signals) process.on(signal, abort);
  try {
    return await work(controller.signal);
  } finally {
    for (const signal of signals) process.off(signal, abort);
  }
}
