/** Which of the successful trials go into the config, so that nothing is scraped twice. */
import type { Catalog } from '../catalog/types.js';
import { ExprSyntaxError } from '../languages/expr/index.js';
import type { Json } from '../source/types.js';
import { objectAt, textAt, type JsonObject } from './json.js';
import { addressFor } from './probes/index.js';
import { matching, typeOfId } from './rule.js';
import type { Trial } from './trial.js';

export const CREATOR_NAME = 'discovery';

export interface SelectionOptions {
  readonly catalog: Catalog;
  /** Plain receivers with fixed addresses, instead of `receiver_creator`. */
  readonly isStatic: boolean;
  /** The receivers that the config runs already, by id. */
  readonly running?: JsonObject;
}

/** These report the same counters on every port. A container may hold several of the others, each on its own port. */
const WEB_SERVERS = ['nginx', 'apache'];
const SERVERS = [...WEB_SERVERS, 'redis', 'mysql', 'memcached'];

export function selectTrials(all: readonly Trial[], options: SelectionOptions): { trials: Trial[]; notes: string[] } {
  const { catalog, isStatic } = options;
  // `receiver_creator` reads hints by itself.
  const successful = all.filter(({ status, rule }) => status === 'successful' && (isStatic || rule !== undefined));
  const collectors = new Map(successful.map((trial) => [trial, collectorOf(trial, options)]));
  const rank = (trial: Trial): number => (collectors.get(trial) ? 0 : trial.definition.id.includes('/') ? 1 : 2);

  const kept: Trial[] = [];
  const notes: string[] = [];
  for (const trial of successful.toSorted((a, b) => rank(a) - rank(b))) {
    const { definition, endpoint } = trial;
    const leaveOut = (why: string): number => notes.push(`${definition.id} at ${endpoint.target} is left out: ${why}`);
    const type = typeOfId(definition.id);
    const twin = kept.find((other) => isSameServer(trial, other));
    if (!catalog.find('receiver', type)) {
      leaveOut(`${type} ${catalog.absence('receiver', type)?.reason ?? 'is no receiver that otelcfg knows'}`);
    } else if (twin) {
      leaveOut(`it is the same server as ${twin.definition.id} at ${twin.endpoint.target}`);
    } else {
      kept.push(trial);
      if (collectors.get(trial)) leaveOut(`${collectors.get(trial)} collects it already`);
    }
  }
  return { trials: successful.filter((trial) => kept.includes(trial) && !collectors.get(trial)), notes };
}

function isSameServer(one: Trial, other: Trial): boolean {
  const [a, b] = [one.endpoint, other.endpoint];
  const type = typeOfId(one.definition.id);
  if (type !== typeOfId(other.definition.id)) return false;
  if (a.host === b.host && a.port === b.port)
    return one.definition.id === other.definition.id || [...SERVERS, 'postgresql'].includes(type);
  return (
    a.owner !== undefined &&
    a.owner === b.owner &&
    (a.fields.type === 'hostport' ? SERVERS : WEB_SERVERS).includes(type)
  );
}

/** The receiver of the user's config that scrapes this endpoint. Discovery's own is rewritten, so does not count. */
function collectorOf(
  { definition, endpoint }: Trial,
  { catalog, isStatic, running = {} }: SelectionOptions,
): string | undefined {
  const canonical = (id: string): string => catalog.find('receiver', typeOfId(id))?.id ?? typeOfId(id);
  const isSameType = (id: string): boolean => canonical(id) === canonical(definition.id);

  const collects = (id: string, body: Json): boolean => {
    if (canonical(id) === canonical('receiver_creator')) {
      if (!isStatic && id.endsWith(`/${CREATOR_NAME}`)) return false;
      const templates = Object.entries(objectAt(body, 'receivers'));
      return templates.some(([name, template]) => isSameType(name) && ruleMatches(textAt(template, 'rule')));
    }
    if (!isSameType(id)) return false;
    const schema = catalog.find('receiver', typeOfId(id))?.schema;
    const byDefault = textAt(schema?.default, 'endpoint') || textAt(schema?.properties?.endpoint?.default);
    const address = textAt(body, 'datasource') || textAt(body, 'endpoint') || byDefault;
    return address !== '' && addressFor({ endpoint: address }, endpoint) !== undefined;
  };
  const ruleMatches = (rule: string): boolean => {
    try {
      return matching(rule.replaceAll('$$', '$'), [endpoint]).length > 0;
    } catch (error) {
      if (error instanceof ExprSyntaxError) return false;
      throw error;
    }
  };
  return Object.entries(running).find(([id, body]) => collects(id, body))?.[0];
}
