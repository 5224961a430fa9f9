import type { Catalog } from '../../src/catalog/types.js';
import { startingPoints, type Base } from '../conformance/mutants/bases.js';
import { generated } from '../conformance/mutants/generate.js';
import { NothingToPick, Random } from '../conformance/mutants/random.js';
import { badEnum, boundary, brokenText, dropped, emptied, repeatedItem } from '../conformance/mutants/settings.js';
import { write } from '../conformance/mutants/tree.js';
import { Vocabulary } from '../conformance/mutants/vocabulary.js';
import { plainConfigs } from '../conformance/shared.js';
import type { Sample } from '../conformance/tally.js';
import { plausibleEnv } from '../conformance/variables.js';

/** Those that can leave a config valid. `generated` reaches settings that no starting point has. */
const MUTATIONS = [
  generated,
  generated,
  generated,
  generated,
  boundary,
  boundary,
  badEnum,
  brokenText,
  dropped,
  emptied,
  repeatedItem,
];

export function corpusSamples(): Sample[] {
  return plainConfigs().map(({ name, text }) => ({ name, text, env: plausibleEnv(text) }));
}

export function sampleOf({ origin, tree }: Base): Sample {
  const { text } = write(tree);
  return { name: origin, text, env: plausibleEnv(text) };
}

/** Single components and `service::telemetry`, each alone in a config. `only` names the subjects to keep. */
export function basesOf(catalog: Catalog, only: readonly string[]): Base[] {
  const isWanted = ({ names }: Base): boolean => only.length === 0 || names.some((name) => only.includes(name));
  return startingPoints(catalog).filter((base) => base.subject !== 'service' && isWanted(base));
}

/** Each subject gets about as many mutants as any other. */
export function mutantsOf(bases: readonly Base[], count: number, seed: number): Sample[] {
  const tools = { random: new Random(seed), vocabulary: new Vocabulary(bases) };
  const subjects = [...new Set(bases.map(({ subject }) => subject))];
  const groups = subjects.map((subject) => bases.filter((base) => base.subject === subject));
  const mutants = new Map<string, Sample>();
  for (let tries = 0; mutants.size < count && tries < count * 20; tries++) {
    try {
      const base = tools.random.pick(tools.random.pick(groups));
      const { tree, at } = tools.random.pick(MUTATIONS)(base, tools);
      const sample = sampleOf({ ...base, tree, origin: `${at[0]?.join('::')}, from ${base.origin}` });
      mutants.set(sample.text, sample);
    } catch (error) {
      if (!(error instanceof NothingToPick)) throw error;
    }
  }
  return [...mutants.values()];
}
