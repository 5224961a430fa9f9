import { spawnReference } from './binary.js';
import { asRequest, type Request, type Verdict } from './types.js';

/** `validate` never shuts down what it creates, so a process is not used for more than this. */
const REQUESTS_PER_PROCESS = 2000;

/** What `otelcol validate` says of each config. */
export function validateAll(configs: readonly (string | Request)[]): Promise<Verdict[]> {
  return askAll(configs.map(asRequest));
}

/** Validates, starts and stops each config. It really runs: its files and endpoints must be the caller's own. */
export function startAll(configs: readonly (string | Request)[]): Promise<Verdict[]> {
  return askAll(configs.map((config) => ({ ...asRequest(config), start: true })));
}

async function askAll(requests: readonly Request[]): Promise<Verdict[]> {
  const verdicts: Verdict[] = [];
  while (verdicts.length < requests.length) {
    verdicts.push(...(await askOneProcess(requests.slice(verdicts.length, verdicts.length + REQUESTS_PER_PROCESS))));
  }
  return verdicts;
}

/** Answers at least the first request, and as many more as the process survives. */
async function askOneProcess(requests: readonly Request[]): Promise<Verdict[]> {
  let output = '';
  const { stdin, replies, exited } = spawnReference(['batch'], (text) => (output += text));
  stdin.end(requests.map((request) => JSON.stringify(request)).join('\n'));
  const verdicts: Verdict[] = [];
  for await (const line of replies) verdicts.push(JSON.parse(line));
  const code = await exited;
  if (verdicts.length === requests.length || code === 3) return verdicts;

  const crash = /^(panic|fatal error): [^]{0,4000}/m.exec(output)?.[0];
  if (crash === undefined) throw new Error(`The reference Collector failed (${code}): ${output.slice(-2000)}`);
  // An earlier request may have left the goroutine that crashed, so only a first request takes the blame.
  return verdicts.length > 0 ? verdicts : [{ verdict: 'crashed', error: crash }];
}
