import type { Episode } from '../../sampling/tuning/agent.js';
import type { TuningTarget } from '../../sampling/tuning/candidates.js';
import { EXPERIMENT_KEY, experimentYaml } from '../../sampling/tuning/experiment.js';
import { tuningOptionsOf } from '../../sampling/tuning/reward.js';
import type { Comparand, RecordedTuning, Tuning } from '../../sampling/tuning/tune.js';
import { printable } from '../../text/escape.js';
import { print, printJson } from '../output.js';
import { count, countOf, describeInput, noteAll, paragraphs, percent, percentOf, table } from './simulate-output.js';
import type { TuneFlags } from './tune-flags.js';

const CURVE_ROWS = 10;
const CURVE_WIDTH = 30;

export function printTuning(tuning: Tuning | RecordedTuning, target: TuningTarget, flags: TuneFlags): void {
  const recorded = 'input' in tuning ? tuning : undefined;
  const { experiment, episodes, candidates, ...rest } = tuning;
  const config = experimentYaml(target, experiment);
  noteAll(tuning.notes, recorded?.input);
  if (flags.format === 'json') {
    const namesOf = ({ choice }: Episode): string[] =>
      candidates.filter((_, index) => choice[index]).map(({ name }) => name);
    return printJson({
      version: 1,
      experimentHash: experiment.hash,
      policies: experiment.policies.map((policy) => policy.written),
      config,
      settings: tuningOptionsOf(flags),
      candidates,
      ...rest,
      episodes: episodes.map((episode) => ({ ...episode, choice: undefined, policies: namesOf(episode) })),
    });
  }
  const rows = candidates.map(({ name, probability, isOn, isPinned }) => [
    name,
    isPinned ? 'always' : probability.toFixed(2),
    isOn ? 'on' : '',
  ]);
  print(
    paragraphs(
      recorded ? [describeInput(recorded.input)] : [],
      curve(episodes),
      recorded ? trainingText(recorded) : [],
      table([['policy', 'probability', 'best set'], ...rows], 'lrl'),
      comparison(tuning, recorded, flags.budget),
      flags.write || flags.output ? [`${EXPERIMENT_KEY}: ${experiment.hash}`] : [printable(config).trimEnd()],
    ),
  );
}

/** The mean reward of each tenth of the episodes. */
function curve(episodes: readonly Episode[]): string[] {
  const length = Math.ceil(episodes.length / CURVE_ROWS);
  const parts = Array.from({ length: Math.ceil(episodes.length / length) }, (_, row) => {
    const part = episodes.slice(row * length, (row + 1) * length);
    const mean = (key: 'reward' | 'share'): number =>
      part.reduce((sum, episode) => sum + episode[key], 0) / part.length;
    const range = [...new Set([row * length + 1, row * length + part.length])].join('-');
    return { range, reward: mean('reward'), share: mean('share') };
  });
  const rewards = parts.map((part) => part.reward);
  const [low, high] = [Math.min(...rewards), Math.max(...rewards)];
  const bar = (reward: number): string =>
    '#'.repeat(1 + Math.round(((reward - low) / (high - low || 1)) * (CURVE_WIDTH - 1)));
  const rows = parts.map(({ range, reward, share }) => [range, percent(share), reward.toFixed(3), bar(reward)]);
  return table([['episodes', 'kept', 'mean reward'], ...rows], 'lrrl');
}

function trainingText({ training: { traces, learnt, best } }: RecordedTuning): string[] {
  const rewards = `${learnt.reward.toFixed(3)} in an episode, ${best.reward.toFixed(3)} after refining`;
  return [`Best reward on the ${countOf(traces, 'training trace')}: ${rewards}.`];
}

function comparison({ scores }: Tuning, recorded: RecordedTuning | undefined, budget: number): string[] {
  const columns = Object.entries({
    'best set': scores.best,
    current: scores.current,
    probabilistic: scores.probabilistic,
  });
  const row = (title: string, cell: (score: Comparand, name: string) => string): string[] => [
    title,
    ...columns.flatMap(([name, score]) => (score ? [cell(score, name)] : [])),
  ];
  const shares = (title: string, key: 'errorTraces' | 'slowTraces'): string[][] =>
    recorded ? [row(title, (score) => percentOf(score[key] ?? { kept: 0, total: 0 }))] : [];
  const where = !recorded
    ? 'In one window'
    : recorded.heldOutTraces > 0
      ? `On the ${countOf(recorded.heldOutTraces, 'trace')} that it did not train on`
      : 'On the training traces';
  return [
    `${where}, with a budget of ${percent(budget)}:`,
    ...table([
      row('', (_, name) => name),
      row('traces', (score) => count(score.traces)),
      row('share kept', (score) => percent(score.share)),
      ...shares('error traces kept', 'errorTraces'),
      ...shares('slowest 1% kept', 'slowTraces'),
      row('entropy (bits)', (score) => score.entropy.toFixed(2)),
      row('reward', (score) => score.reward.toFixed(3)),
    ]),
  ];
}
