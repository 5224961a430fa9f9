/** Pairs endpoints with the receivers that would be started for them: by a pod's hints, or else by a rule. */
import { HIDDEN, hideSecretsIn } from '../config/secrets.js';
import type { Json } from '../source/types.js';
import type { ReceiverDefinition } from './definition-file.js';
import { readLogsHints, readMetricsHints, type Annotations, type HintedReceiver, type HintReading } from './hints.js';
import { leavesOf, mapScalars, objectAt, textAt } from './json.js';
import type { Observed } from './observers/index.js';
import { blankReceiver, type Plan } from './plan.js';
import { matching, typeOfId } from './rule.js';
import { isSecret } from './secrets.js';
import type { Endpoint } from './types.js';

export interface Candidate {
  /** With only the settings that hold for this observer. */
  readonly definition: ReceiverDefinition;
  readonly observer: string;
  readonly endpoint: Endpoint;
  /** Absent where the pod's hints ask for the receiver. */
  readonly rule?: string;
}

export interface Hint extends HintedReceiver {
  /** The id that `receiver_creator` gives it. */
  readonly id: string;
  readonly observer: string;
  readonly endpoint: Endpoint;
}

export interface Matches {
  readonly candidates: Candidate[];
  readonly hints: Hint[];
  readonly notes: string[];
}

export function matchEndpoints(plan: Plan, { id: observer, endpoints }: Observed): Matches {
  const notes = new Set<string>();
  const hints = endpoints.flatMap((endpoint) => {
    const { receiver, problem, scope, uid } = hintsOf(endpoint);
    if (problem) notes.add(`${endpoint.subject}: ${problem.annotation} ${problem.message}`);
    if (!receiver || plan.receivers.get(receiver.type)?.enabled === false) return [];
    return [{ ...receiver, id: `${receiver.type}/${uid}_${scope}`, observer, endpoint }];
  });
  const candidates: Candidate[] = hints.filter((hint) => hint.signal === 'metrics').map((hint) => hinted(hint, plan));

  // As in the Collector, no rule is tried on an endpoint that hints have claimed. Every probe needs TCP.
  const claimed = new Set(hints.map((hint) => hint.endpoint));
  const open = endpoints.filter((endpoint) => !claimed.has(endpoint) && (endpoint.fields.transport ?? 'TCP') === 'TCP');
  for (const receiver of plan.receivers.values()) {
    const rule = receiver.rules[observer] ?? receiver.rules[typeOfId(observer)];
    if (receiver.enabled === false || rule === undefined) continue;
    const settings = receiver.settings.filter((one) =>
      [undefined, observer, typeOfId(observer)].includes(one.observer),
    );
    const matched = matching(rule, open, (cause) =>
      notes.add(`the ${observer} rule of ${receiver.id} fails: ${cause}`),
    );
    for (const endpoint of withoutTwins(matched)) {
      candidates.push({ definition: { ...receiver, settings }, observer, endpoint, rule });
    }
  }
  return { candidates, hints, notes: [...notes] };
}

function hintsOf({ fields, host, port }: Endpoint): HintReading & { scope?: string; uid?: string } {
  const annotations = objectAt(fields, 'pod', 'annotations');
  const texts: Annotations = Object.fromEntries(Object.keys(annotations).map((key) => [key, textAt(annotations, key)]));
  const [namespace = '', name = '', uid = ''] = ['namespace', 'name', 'uid'].map((key) => textAt(fields, 'pod', key));
  if (fields.type === 'port' && port) return { ...readMetricsHints(texts, host, port), scope: String(port), uid };
  if (fields.type !== 'pod.container') return {};
  const container = textAt(fields, 'container_name');
  return { ...readLogsHints(texts, { namespace, name, uid }, container), scope: container, uid };
}

/** The settings that the Collector would give a hint's receiver, without their secrets. */
export function shownConfig({ signal, config, endpoint }: Hint): Json {
  return mapScalars({ ...(signal === 'metrics' && { endpoint: endpoint.target }), ...config }, (value, path) => {
    if (isSecret(path)) return HIDDEN;
    return typeof value === 'string' ? hideSecretsIn(value.replaceAll('`endpoint`', endpoint.target)) : value;
  });
}

/** Whoever can create a pod wrote these settings: they get neither the user's credentials nor the environment. */
function hinted({ type, config, observer, endpoint }: Hint, plan: Plan): Candidate {
  const { metrics = [], statements = [] } = plan.builtIn(type) ?? {};
  const settings = leavesOf({ endpoint: '`endpoint`', ...config }).map((leaf) => ({ ...leaf, isLiteral: true }));
  return { definition: { ...blankReceiver(type), metrics, statements, settings }, observer, endpoint };
}

/** A server that listens on one port of several addresses is tested once, by loopback and IPv4 if it can be. */
function withoutTwins(endpoints: readonly Endpoint[]): Endpoint[] {
  const rank = ({ host }: Endpoint): number =>
    host === '127.0.0.1' ? 0 : host === '::1' ? 1 : host.includes(':') ? 3 : 2;
  const best = new Map<string, Endpoint>();
  for (const endpoint of endpoints) {
    const isLoopback = rank(endpoint) < 2;
    const key = `${endpoint.owner ?? (isLoopback ? '' : endpoint.host)} ${endpoint.port}`;
    const earlier = best.get(key);
    if (!earlier || rank(endpoint) < rank(earlier)) best.set(key, endpoint);
  }
  return [...best.values()];
}
