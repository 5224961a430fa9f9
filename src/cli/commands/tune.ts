import { existsSync, statSync } from 'node:fs';
import type { Command } from 'commander';
import { secretSpans } from '../../config/masking.js';
import { writeFileAtomically } from '../../edit/index.js';
import { UserError } from '../../errors.js';
import type { SpanSource } from '../../sampling/traces/source.js';
import { findTarget, gatherCandidates, isDropping, type TuningTarget } from '../../sampling/tuning/candidates.js';
import { experimentChanges, experimentYaml, type Experiment } from '../../sampling/tuning/experiment.js';
import { proposePolicies } from '../../sampling/tuning/propose.js';
import { isHeldOut, tune } from '../../sampling/tuning/tune.js';
import { encodeSource } from '../../source/file.js';
import type { Json } from '../../source/types.js';
import { printableLine } from '../../text/escape.js';
import { confirmAndWrite } from '../confirm.js';
import { STDIN } from '../options-stdin.js';
import { addConfigOptions, addExamples, addFormatOption } from '../options.js';
import { note } from '../output.js';
import { loadSamplerConfig } from './sampler-config.js';
import { checkedPipeline } from './simulate-config.js';
import { addTraceOptions, shapeOptionsFrom, sourceFrom } from './simulate-flags.js';
import { withProgress } from './simulate-output.js';
import { addTuneOptions, LIVE_HEADING, type TuneFlags } from './tune-flags.js';
import { runLive } from './tune-live.js';
import { readPolicies } from './tune-policies.js';
import { printTuning } from './tune-report.js';

export function configure(command: Command): void {
  command
    .argument('[config...]', 'the current config; several files are merged')
    .action(async (paths: string[], flags: TuneFlags) => {
      if (flags.live) return runLive(paths, flags);
      const stray = command.options.find(
        (option) => option.helpGroupHeading === LIVE_HEADING && option.attributeName() in flags,
      );
      if (stray !== undefined) throw new UserError(`${stray.long} is only for --live`);
      return run(paths, flags);
    });
  addConfigOptions(addTraceOptions(addTuneOptions(addFormatOption(command))));
  addExamples(
    command,
    'otelcfg tune --policies tail_sampling_policies.json --traces traces.jsonl.gz --budget 10%',
    'otelcfg tune gateway.yaml --propose --keep errors --traces traces.jsonl.gz --budget 10% --write',
    'otelcfg tune --live --deployment collector --policies tail_sampling_policies.json --elasticsearch http://localhost:9200',
  );
}

async function run(paths: string[], flags: TuneFlags): Promise<void> {
  const configs = [...paths, ...(flags.config ?? [])];
  const source = sourceFrom(flags, [...configs, flags.policies]);
  const given = flags.policies === undefined ? undefined : await readPolicies(flags.policies, flags);
  const loaded = configs.length > 0 ? await loadSamplerConfig(paths, flags) : undefined;
  // A config that is named only for its policies is the current one too.
  const current = loaded ? await checkedPipeline(loaded, flags.pipeline) : given?.current;
  checkDestination(flags, configs, current !== undefined);

  const target = findTarget(current?.pipeline);
  const hasOwn = target.settings
    .get('policies')
    .items()
    .some((settings) => !isDropping({ settings }));
  const proposed = flags.propose || (given === undefined && !hasOwn) ? await propose(source, flags) : [];
  const candidates = gatherCandidates(target, { policies: given?.policies, proposed, keep: flags.keep });
  const options = { ...flags, ...shapeOptionsFrom(flags) };
  const tuning = await withProgress('Replaying', (progress) =>
    tune(target, candidates, source, { ...options, progress }),
  );

  printTuning(tuning, target, flags);
  if (flags.output !== undefined) writeNew(flags.output, target, tuning.experiment);
  if (flags.write && current !== undefined) {
    await confirmAndWrite(experimentChanges(target, tuning.experiment), {
      yes: flags.yes,
      secrets: secretSpans(current.config.root),
    });
  }
}

/** Before the traces are read, which can take a while. */
function checkDestination({ write, output, set }: TuneFlags, configs: readonly string[], hasConfig: boolean): void {
  if (write && !hasConfig) throw new UserError('--write needs a config to write into: name one, or use --output');
  if (output === undefined) return;
  if (existsSync(output))
    throw new UserError(`${output} exists already: --output makes a new file, and --write changes a config`);
  if (configs.length > 1 || set !== undefined)
    throw new UserError('--output copies one config file, and this config is merged: use --write');
}

function propose(source: SpanSource, flags: TuneFlags): Promise<Json[]> {
  const isPipe = (path: string): boolean =>
    path === STDIN || statSync(path, { throwIfNoEntry: false })?.isFIFO() === true;
  if (flags.traces?.some(isPipe))
    throw new UserError('to propose policies the traces are read twice, so they cannot come from a pipe');
  const options = { ...shapeOptionsFrom(flags), budget: flags.budget };
  return withProgress('Proposing', (progress) =>
    proposePolicies(source, (trace) => !isHeldOut(trace, flags.holdout), { ...options, progress }),
  );
}

function writeNew(path: string, target: TuningTarget, experiment: Experiment): void {
  const file = target.pipeline?.config.node?.span.file;
  if (file === undefined) {
    writeFileAtomically(path, experimentYaml(target, experiment));
  } else {
    const changes = experimentChanges(target, experiment);
    if (changes.some((change) => change.file.path !== file.path))
      throw new UserError(`the policies are not written in ${file.path} itself: use --write`);
    // A copy holds the same secrets, so it is no more open than its source.
    const mode = statSync(file.path, { throwIfNoEntry: false })?.mode ?? 0o600;
    writeFileAtomically(path, encodeSource(file, changes[0]?.text ?? file.text), (mode & 0o666) | 0o200);
  }
  note(`Wrote ${printableLine(path)}.`);
}
