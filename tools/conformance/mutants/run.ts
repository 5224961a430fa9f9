import type { Catalog } from '../../../src/catalog/types.js';
import { gist, type Judgement } from '../judge.js';
import { Tally } from '../tally.js';
import type { Base } from './bases.js';
import { generated } from './generate.js';
import { flattenedKey, fromUnknownVariable, fromVariable, splitOff } from './loading.js';
import type { Mutation, Tools } from './mutation.js';
import { brokenOttl } from './ottl.js';
import { otherSignal, renamedComponent, rewired } from './pipelines.js';
import { NothingToPick, Random } from './random.js';
import * as settings from './settings.js';
import { write } from './tree.js';
import { compare, trialOf, type Starts, type Trial } from './trial.js';
import { brokenYaml } from './yaml.js';

type Weighted = readonly [name: string, mutation: Mutation, weight: number];

const ANY_SUBJECT: readonly Weighted[] = [
  ['misspelt key', settings.misspeltKey, 2],
  ['moved key', settings.movedKey, 1],
  ['wrong type', settings.wrongType, 3],
  ['emptied', settings.emptied, 2],
  ['dropped', settings.dropped, 2],
  ['bad enum', settings.badEnum, 3],
  ['repeated item', settings.repeatedItem, 1],
  ['broken YAML', brokenYaml, 2],
  ['from a variable', fromVariable, 2],
  ['from an unknown variable', fromUnknownVariable, 1],
  ['split off', splitOff, 1],
  ['flattened key', flattenedKey, 1],
];
const SETTINGS: readonly Weighted[] = [
  ...ANY_SUBJECT,
  ['boundary', settings.boundary, 3],
  ['broken text', settings.brokenText, 2],
  ['broken OTTL', brokenOttl, 12],
  ['generated', generated, 10],
];
const SERVICE: readonly Weighted[] = [
  ...ANY_SUBJECT,
  ['rewired', rewired, 10],
  ['other signal', otherSignal, 4],
  ['renamed component', renamedComponent, 4],
];
const byWeight = (list: readonly Weighted[]): Weighted[] => list.flatMap((entry) => Array(entry[2]).fill(entry));

/** After each round, the generated mutants that are valid become bases, which reaches settings that no input has. */
const ROUND = 1000;

function isAtMutation({ at, written, text }: Trial, { findings }: Judgement): boolean {
  const addedLines = text.split('\n').length - written.text.split('\n').length;
  return at.some((path) => {
    const parentKey = written.linesOf(path.slice(0, -1))?.[0] ?? 1;
    const [first, last] = written.linesOf(path) ?? [parentKey, parentKey];
    return findings.some(({ line }) => line >= first && line <= last + addedLines);
  });
}

/** The valid configs of each subject. A subject with many gets more mutants, but far less than in proportion. */
class Pool {
  private readonly bySubject = new Map<string, Base[]>();
  private readonly tickets: string[] = [];

  constructor(bases: readonly Base[]) {
    for (const base of bases) this.add(base);
    for (const [subject, { length }] of this.bySubject) {
      this.tickets.push(...Array<string>(Math.ceil(Math.sqrt(length))).fill(subject));
    }
  }

  add(base: Base): void {
    if (!this.bySubject.get(base.subject)?.push(base)) this.bySubject.set(base.subject, [base]);
  }

  pick(random: Random): Base {
    return random.pick(this.bySubject.get(random.pick(this.tickets)) ?? []);
  }
}

function* mutants(pool: Pool, tools: Tools): Generator<Trial, void> {
  const [forSettings, forService] = [byWeight(SETTINGS), byWeight(SERVICE)];
  const seen = new Set<string>();
  // A subject with few settings runs out of new mutants.
  for (let failures = 0; failures < 10_000; failures++) {
    try {
      const base = pool.pick(tools.random);
      const [name, mutation] = tools.random.pick(base.subject === 'service' ? forService : forSettings);
      const trial = trialOf(base, mutation(base, tools), name);
      const key = trial.text + trial.env?.MUTATED;
      if (seen.has(key) || trial.text === write(base.tree).text) continue;
      seen.add(key);
      failures = 0;
      yield trial;
    } catch (error) {
      if (!(error instanceof NothingToPick)) throw error;
    }
  }
}

/** Compares mutants of the starting points that both sides accept. */
export async function compareMutants(
  catalog: Catalog,
  { valid, vocabulary }: Starts,
  count: number,
  seed: number,
): Promise<Tally> {
  const pool = new Pool(valid);
  const tally = new Tally('mutants', `Mutants, seed ${seed}`);
  const source = mutants(pool, { catalog, random: new Random(seed), vocabulary });
  for (let left = count; left > 0; left -= ROUND) {
    const trials = Array.from({ length: Math.min(left, ROUND) }, () => source.next().value ?? []).flat();
    for (const [trial, verdict, judgement] of await compare(trials, catalog)) {
      tally.add(trial, verdict, judgement);
      const [finding] = judgement.findings;
      if (judgement.outcome === 'both accept' && trial.mutation === 'generated') pool.add(trial.base);
      if (judgement.outcome === 'both refuse' && finding && !isAtMutation(trial, judgement)) {
        tally.add(trial, verdict, { ...judgement, cause: `${trial.mutation}: ${gist(finding.message)}` }, 'misplaced');
      }
    }
  }
  return tally;
}
