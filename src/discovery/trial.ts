/** Tests one receiver against one endpoint, and says what would mend it. */
import { matchesRegexp } from '../go/regexp.js';
import { BacktickError } from './backticks.js';
import type { Candidate } from './candidates.js';
import { probe, type Evidence, type TimeLimit } from './probes/index.js';
import type { Environment, Setting } from './properties.js';
import { typeOfId } from './rule.js';
import { isSecret, redact } from './secrets.js';
import { expandSettings, resolveSettings, type ResolvedSettings } from './settings.js';
import { judge } from './status.js';
import { serverSuggestions, settingSuggestions } from './suggestions.js';
import type { Status, Suggestion } from './types.js';

export interface Trial extends Candidate {
  readonly status: Status;
  readonly message: string;
  readonly suggestions: readonly Suggestion[];
  /** The settings that the user could give to mend it, as paths. */
  readonly missing: readonly (readonly string[])[];
  /** The settings that it was tested with. */
  readonly settings: ResolvedSettings;
}

interface Attempt {
  readonly settings: ResolvedSettings;
  readonly evidence: Evidence;
}

const UNREACHABLE = /no route to host|network is unreachable|i\/o timeout|no address of its own/;

export async function runTrial(candidate: Candidate, environment: Environment, limit: TimeLimit): Promise<Trial> {
  const { definition, observer, endpoint, rule } = candidate;
  const { settings, evidence } = await attemptWithFallbacks(candidate, environment, limit);
  const verdict = judge(evidence, definition, (text) => redact(text, settings.hidden));
  const trial = { ...candidate, settings, status: verdict.status, message: verdict.message, missing: [] };
  if (verdict.status === 'successful') return { ...trial, suggestions: [] };

  const values = { ...settings.written, port: endpoint.port ?? '', ...verdict.captures };
  const publicValues = Object.fromEntries(Object.entries(values).filter(([name]) => !isSecret([name])));
  const server = serverSuggestions(verdict.server, publicValues, settings.hidden);
  if (rule === undefined) {
    const names = verdict.ask.map(({ path }) => path.join('::')).join(' and ');
    const advice = names && `; set ${names} in the pod's config hint`;
    return { ...trial, message: verdict.message + advice, suggestions: server };
  }

  const suggestions = [...settingSuggestions('receivers', definition.id, verdict.ask), ...server];
  const isPublished = Number(endpoint.fields.alternate_port) > 0;
  if (isPublished && 'statement' in evidence && UNREACHABLE.test(evidence.statement)) {
    suggestions.push(...settingSuggestions('extensions', observer, [{ path: ['use_host_bindings'], value: true }]));
  }
  const unset = settings.unresolved.length > 0 ? `; ${settings.unresolved.join(', ')} has no value here` : '';
  const missing = verdict.ask.filter(({ value }) => /^<\w+>$/.test(String(value))).map(({ path }) => path);
  return { ...trial, message: verdict.message + unset, suggestions, missing };
}

/** Where no fallback gets further, what is reported is how the definition's own settings fared. */
async function attemptWithFallbacks(
  candidate: Candidate,
  environment: Environment,
  limit: TimeLimit,
): Promise<Attempt> {
  const { definition, endpoint } = candidate;
  const attempt = async (extra: readonly Setting[]): Promise<Attempt> => {
    const settings = resolveSettings([...definition.settings, ...extra], definition.id, environment);
    try {
      const config = expandSettings({ endpoint: endpoint.target, ...settings.live }, endpoint.fields);
      return { settings, evidence: await probe(typeOfId(definition.id), config, endpoint, limit) };
    } catch (error) {
      if (!(error instanceof BacktickError)) throw error;
      return { settings, evidence: { statement: `its settings cannot be expanded: ${error.message}` } };
    }
  };
  const leadsTo = ({ evidence }: Attempt, when: string): boolean =>
    'statement' in evidence && matchesRegexp(when, evidence.statement);

  let reported = await attempt([]);
  let last = reported;
  for (const { when, settings } of definition.fallbacks) {
    if (!leadsTo(last, when)) continue;
    last = await attempt(settings);
    if (!leadsTo(last, when)) reported = last;
  }
  return reported;
}
