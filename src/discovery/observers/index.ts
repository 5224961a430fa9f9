import type { Json } from '../../source/types.js';
import type { ObserverDefinition } from '../definition-file.js';
import type { JsonObject } from '../json.js';
import type { Environment } from '../properties.js';
import { typeOfId } from '../rule.js';
import { resolveSettings } from '../settings.js';
import type { Observation } from '../types.js';
import { observeDocker } from './docker.js';
import { observeHost } from './host.js';
import { observePods } from './kubernetes.js';

export interface Observed extends Observation {
  readonly id: string;
  /** The extension's settings, ready to be written. */
  readonly config: JsonObject;
}

export interface Surroundings {
  readonly environment: Environment;
  readonly pods?: readonly Json[];
}

/** In a DaemonSet, each Collector must watch only its own node, or every pod is scraped by all. */
const K8S_DEFAULTS = { auth_type: 'serviceAccount', node: '${env:K8S_NODE_NAME}' };

export async function observe(
  { id, settings }: ObserverDefinition,
  { environment, pods }: Surroundings,
  timeoutMs: number,
): Promise<Observed> {
  const { live, written, unresolved } = resolveSettings(settings, id, environment);
  const signal = AbortSignal.timeout(Math.ceil(timeoutMs));
  const unavailable = (cause: string): Observation => ({ endpoints: [], notes: [`${id} is not available: ${cause}`] });

  let observation: Observation;
  if (typeOfId(id) === 'k8s_observer') {
    observation = pods ? { ...observePods(id, live, pods), config: K8S_DEFAULTS } : unavailable('no --pods were given');
  } else if (unresolved.length > 0) {
    observation = unavailable(`${unresolved.join(', ')} has no value here`);
  } else if (typeOfId(id) === 'docker_observer') {
    observation = await observeDocker(id, live, environment, signal);
  } else {
    observation = await observeHost(id, signal);
  }
  // An endpoint that came from a reference is not shown.
  const isReferenced = typeof written.endpoint === 'string' && written.endpoint !== live.endpoint;
  const notes = observation.notes.map((note) =>
    isReferenced && live.endpoint ? note.replace(String(live.endpoint), () => String(written.endpoint)) : note,
  );
  return { ...observation, id, notes, config: { ...observation.config, ...written } };
}
