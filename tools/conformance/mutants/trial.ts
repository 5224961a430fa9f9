import { setImmediate } from 'node:timers/promises';
import type { Catalog } from '../../../src/catalog/types.js';
import type { Finding } from '../../../src/lint/types.js';
import { validateAll, type Verdict } from '../../reference/index.js';
import { judge, type Judgement } from '../judge.js';
import { lintText } from '../linter.js';
import { Tally, type Sample } from '../tally.js';
import { plausibleEnv } from '../variables.js';
import { componentsInPlace, startingPoints, type Base } from './bases.js';
import type { Mutated } from './mutation.js';
import { write, type Path, type Written } from './tree.js';
import { Vocabulary } from './vocabulary.js';

export interface Trial extends Sample {
  readonly base: Base;
  readonly mutation?: string;
  readonly at: readonly Path[];
  readonly written: Written;
  readonly unseen: Mutated['unseen'];
}

export interface StartOptions {
  /** Subjects to keep. Empty: all. */
  readonly only: readonly string[];
  /** A folder of more configs to start from. */
  readonly configs?: string;
}

export interface Starts {
  readonly tally: Tally;
  /** Those that both sides accept. */
  readonly valid: readonly Base[];
  readonly vocabulary: Vocabulary;
}

export function trialOf(base: Base, { tree, at, env, unseen, ...rest }: Mutated, mutation?: string): Trial {
  const written = write(tree);
  const name = mutation ? `${mutation} at ${at[0]?.join('::')}, from ${base.origin}` : base.origin;
  const text = rest.text ?? written.text;
  const variables = { ...plausibleEnv(text + JSON.stringify([env, unseen])), ...env };
  for (const hidden of Object.keys(unseen?.env ?? {})) Reflect.deleteProperty(variables, hidden);
  return { name, text, env: variables, base: { ...base, tree }, mutation, at, written, unseen };
}

export async function compare(trials: readonly Trial[], catalog: Catalog): Promise<[Trial, Verdict, Judgement][]> {
  const lintAll = async (): Promise<(Finding[] | Error)[]> => {
    const linted = [];
    for (const { text, env, unseen } of trials) {
      linted.push(await lintText(text, catalog, env, { mustBeWhole: unseen?.configs === undefined }));
      await setImmediate(); // lets the Collector be fed meanwhile
    }
    return linted;
  };
  const requests = trials.map(({ text, env, unseen }) => ({
    configs: [text, ...(unseen?.configs ?? [])],
    env: { ...env, ...unseen?.env },
  }));
  const [verdicts, linted] = await Promise.all([validateAll(requests), lintAll()]);
  return trials.map((trial, index) => {
    const verdict = verdicts[index] as Verdict;
    const judgement = judge(verdict, linted[index] ?? []);
    if (judgement.outcome !== 'miss' || trial.unseen === undefined) return [trial, verdict, judgement];
    return [trial, verdict, { ...judgement, outcome: 'not judged', cause: 'depends on what only the Collector has' }];
  });
}

/** Compares the starting points as they are. */
export async function compareStarts(catalog: Catalog, { only, configs }: StartOptions): Promise<Starts> {
  const all = startingPoints(catalog, configs);
  const isWanted = ({ names }: Base): boolean => only.length === 0 || names.some((name) => only.includes(name));
  const wanted = all.filter(isWanted);
  if (wanted.length === 0) throw new Error(`--only takes linked types, "telemetry" and "service", not "${only}".`);

  const tally = new Tally('starts', 'Starting points: our own, parts of the corpus, and upstream test data');
  const valid: Base[] = [];
  for (const [trial, verdict, judgement] of await compare(
    wanted.map((base) => trialOf(base, { ...base, at: [] })),
    catalog,
  )) {
    tally.add(trial, verdict, judgement);
    if (judgement.outcome === 'both accept') valid.push(trial.base);
  }
  const inPlace = valid
    .filter(({ subject }) => subject === 'service')
    .flatMap((whole) => componentsInPlace(whole, catalog));
  return { tally, valid: [...valid, ...inPlace.filter(isWanted)], vocabulary: new Vocabulary(all) };
}
