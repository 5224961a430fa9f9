import { retry, type Discovery, type DiscoveryOptions } from '../../../discovery/discover.js';
import type { Setting } from '../../../discovery/properties.js';
import { isSecret } from '../../../discovery/secrets.js';
import type { Trial } from '../../../discovery/trial.js';
import { confirm, input, password } from '../../prompt.js';
import { showTrial } from './report.js';

/** Offers to ask for what each partial result lacks, until it works or the user declines. */
export async function askAndRetry(first: Discovery, options: DiscoveryOptions): Promise<Discovery> {
  let discovery = first;
  for (const index of first.trials.keys()) {
    for (let trial = discovery.trials[index]; trial && (await isWanted(trial)); trial = discovery.trials[index]) {
      discovery = await retry(discovery, trial, await answersFor(trial), options);
      showTrial(discovery.trials[index] ?? trial);
    }
  }
  return discovery;
}

async function isWanted({ status, missing, definition, endpoint }: Trial): Promise<boolean> {
  if (status !== 'partial' || missing.length === 0) return false;
  const names = missing.map((path) => path.join('::')).join(', ');
  return confirm(`Give ${definition.id} at ${endpoint.target} its ${names}, and try again?`);
}

async function answersFor({ missing }: Trial): Promise<Setting[]> {
  const answers: Setting[] = [];
  for (const path of missing) {
    const ask = isSecret(path) ? password : input;
    answers.push({ path, value: await ask(`${path.join('::')}:`), isLiteral: true });
  }
  return answers;
}
