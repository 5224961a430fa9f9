import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Catalog } from '../../src/catalog/types.js';
import { validateAll, type Verdict } from '../reference/index.js';
import { gist, judge, type Judgement } from './judge.js';
import { crashOf, lintText } from './linter.js';
import { CORPUS, plainConfigs } from './shared.js';
import { Tally } from './tally.js';
import { plausibleEnv } from './variables.js';

const ACCEPTED: Verdict = { verdict: 'accepted' };

/**
 * Lints as CI does, without variables. A config is valid if the Collector takes it with no variable set or with
 * plausible ones. Where that alone cannot settle it, both sides get the same variables.
 */
export async function compareCorpus(catalog: Catalog): Promise<Tally> {
  const tally = new Tally('corpus', `Corpus at ${catalog.release}, beside the reference Collector`);
  const configs = plainConfigs().map((config) => ({ ...config, env: plausibleEnv(config.text) }));
  const withoutEnv = await validateAll(configs.map(({ file }) => ({ files: [file] })));
  const withEnv = await validateAll(configs.map(({ file, env }) => ({ files: [file], env })));

  for (const [index, config] of configs.entries()) {
    const verdict = withEnv[index] as Verdict;
    const isValid = verdict.verdict === 'accepted' || withoutEnv[index]?.verdict === 'accepted';
    const blind = judge(isValid ? ACCEPTED : verdict, await lintText(config.text, catalog));
    const informed = judge(verdict, await lintText(config.text, catalog, config.env));
    const isWrong = ({ outcome }: Judgement): boolean => ['false alarm', 'miss', 'crash'].includes(outcome);

    if (isWrong(informed)) tally.add(config, verdict, informed);
    else if (blind.outcome === 'miss')
      tally.add(config, verdict, { ...blind, outcome: 'not judged', cause: 'depends on a variable' });
    else tally.add({ ...config, env: {} }, verdict, blind);
  }
  return tally;
}

export async function compareRecordedVerdicts(catalog: Catalog): Promise<Tally> {
  const tally = new Tally('recorded', `Corpus at ${catalog.distribution} ${catalog.release}, beside verdicts.tsv`);
  for (const config of plainConfigs()) {
    const verdict: Verdict = config.recorded === 'valid' ? ACCEPTED : { verdict: 'refused', error: config.reason };
    const judgement = judge(verdict, await lintText(config.text, catalog), { isRecorded: true });
    const isOpen = config.recorded === 'open' && judgement.outcome !== 'crash';
    tally.add(config, verdict, isOpen ? { ...judgement, outcome: 'not judged', cause: 'an open row' } : judgement);
  }
  return tally;
}

/** Every file, also Helm values, custom resources and templates. Returns how many there are, and those that crash. */
export async function lintWholeCorpus(): Promise<{ files: number; crashes: string[] }> {
  const entries = readdirSync(CORPUS, { recursive: true, withFileTypes: true });
  const files = entries.filter((entry) => entry.isFile()).map((entry) => join(entry.parentPath, entry.name));
  const crashes: string[] = [];
  for (const file of files) {
    const crash = await crashOf(file);
    if (crash) crashes.push(`${file}: ${gist(String(crash))}`);
  }
  return { files: files.length, crashes };
}
