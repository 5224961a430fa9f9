import { InvalidArgumentError, Option, type Command } from 'commander';
import { TUNING_DEFAULTS, type TuningOptions } from '../../sampling/tuning/reward.js';
import { DEFAULT_HOLDOUT } from '../../sampling/tuning/tune.js';
import { addGroup, repeated, type ConfigFlags } from '../options.js';
import { duration, type TraceFlags } from './simulate-flags.js';

export interface TuneFlags extends ConfigFlags, TraceFlags, TuningOptions {
  readonly policies?: string;
  readonly propose?: boolean;
  readonly keep?: readonly string[];
  readonly holdout: number;
  readonly write?: boolean;
  readonly output?: string;
  readonly yes?: boolean;
  readonly format: 'text' | 'json';
  readonly live?: boolean;
  readonly deployment?: string;
  readonly configmap?: string;
  readonly configmapKey?: string;
  readonly namespace?: string;
  readonly context?: string;
  readonly window?: number;
  readonly settle?: number;
  readonly rolloutTimeout?: number;
  readonly state?: string;
  readonly resume?: boolean;
  readonly restore?: boolean;
}

export const LIVE_HEADING = 'Tuning a running Collector:';
export const DEFAULT_STATE = 'otelcfg-tune-state.json';

function numberWhere(isValid: (value: number) => boolean, wanted: string): (text: string) => number {
  return (text) => {
    const value = text.trim() === '' ? NaN : Number(text);
    if (!Number.isFinite(value) || !isValid(value)) throw new InvalidArgumentError(`Write ${wanted}.`);
    return value;
  };
}

/** Takes 10% or 0.1. A bare 10, or 1, could be meant either way. */
function shareWhere(isValid: (share: number) => boolean, range: string): (text: string) => number {
  return (text) => {
    const [, digits, sign] = /^(\d+(?:\.\d+)?|\.\d+) ?(%?)$/.exec(text.trim()) ?? [];
    const share = Number(sign ? `${digits}e-2` : digits);
    if (!isValid(share) || (!sign && share >= 1))
      throw new InvalidArgumentError(`Write a percentage ${range}, such as 10%.`);
    return share;
  };
}

function positiveDuration(text: string): number {
  const nanoseconds = duration(text);
  // Timers overflow at 24 days.
  if (nanoseconds === 0 || nanoseconds > duration('24h'))
    throw new InvalidArgumentError('Write a duration above 0, up to 24h.');
  return nanoseconds;
}

export function addTuneOptions(command: Command): Command {
  const notNegative = numberWhere((value) => value >= 0, 'a number, 0 or more');
  const positive = numberWhere((value) => value > 0, 'a number above 0');
  const tuning = (flags: string, description: string, parse: (text: string) => number): Option => {
    const option = new Option(flags, description).argParser(parse);
    return option.default(TUNING_DEFAULTS[option.attributeName() as keyof TuningOptions]);
  };
  const budget = shareWhere((share) => share > 0 && share <= 1, 'above 0% and up to 100%');
  const holdout = shareWhere((share) => share >= 0 && share < 1, 'under 100%');

  command
    .addOption(tuning('--budget <share>', 'the most traces to keep', budget).default(TUNING_DEFAULTS.budget, '20%'))
    .option(
      '--policies <file>',
      "the candidates: a JSON or YAML list, or a config (default: the config's own, or else proposed ones)",
    )
    .addOption(new Option('--propose', 'add candidates that are proposed from the traces').conflicts('live'))
    .option('--keep <name>', 'a policy that stays on; repeatable', repeated)
    .option('--write', 'write the best set into the config, keeping comments; with --live, leave it deployed')
    .addOption(new Option('--output <file>', 'write the tuned config to a new file').conflicts(['write', 'live']))
    .option('-y, --yes', 'do not ask first');
  addGroup(command, 'Learning, with reward = alpha × entropy / scale − beta × sigmoid(steepness × (share − budget)):', [
    tuning('--alpha <weight>', 'the weight of entropy', notNegative),
    tuning('--beta <weight>', 'the weight of volume', notNegative),
    tuning('--entropy-scale <bits>', 'the entropy that counts as 1', positive),
    tuning('--steepness <factor>', 'how sharply the penalty rises', positive),
    tuning(
      '--episodes <count>',
      'how many sets to draw',
      numberWhere((n) => Number.isInteger(n) && n > 0 && n <= 1e6, 'a whole number from 1 to 1000000'),
    ),
    tuning('--learning-rate <rate>', 'how far one episode moves the probabilities', positive),
    tuning(
      '--baseline-decay <factor>',
      'how long the average reward remembers',
      numberWhere((n) => n >= 0 && n < 1, 'a number from 0 to under 1'),
    ),
    tuning('--seed <number>', 'the same seed draws the same sets', numberWhere(Number.isSafeInteger, 'a whole number')),
    new Option('--holdout <share>', 'traces to score on and not train on')
      .argParser(holdout)
      .default(DEFAULT_HOLDOUT, '30%')
      .conflicts('live'),
  ]);
  return addGroup(command, LIVE_HEADING, [
    new Option('--live', 'try each set on a Deployment through kubectl, and measure it in --elasticsearch').conflicts([
      'traces',
      'since',
      'config',
      'set',
    ]),
    new Option('--deployment <name>', "the Collector's Deployment"),
    new Option('--configmap <name>', 'its ConfigMap (default: the one that it mounts)'),
    new Option('--configmap-key <key>', "the config's key in it (default: its only key)"),
    new Option('--namespace <name>', "their namespace (default: the context's)"),
    new Option('--context <name>', "kubectl's context (default: the current one)"),
    new Option('--window <duration>', 'how long each set is measured (default: 1m)').argParser(positiveDuration),
    new Option('--settle <duration>', 'the wait for its last traces (default: decision_wait + 10s)').argParser(
      positiveDuration,
    ),
    new Option('--rollout-timeout <duration>', 'the longest wait for a rollout (default: 5m)').argParser(
      positiveDuration,
    ),
    new Option('--state <file>', `where the run is saved (default: ${DEFAULT_STATE})`),
    new Option('--resume', 'go on with the saved run'),
    new Option('--restore', "only put the saved run's original config back").conflicts(['resume', 'write']),
  ]);
}
