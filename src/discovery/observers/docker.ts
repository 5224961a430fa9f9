import type { RequestOptions } from 'node:http';
import { causeOf, errorCode } from '../../errors.js';
import type { Json } from '../../source/types.js';
import { mapConcurrently } from '../concurrency.js';
import { httpGet } from '../http.js';
import { isList, textAt, type JsonObject } from '../json.js';
import type { Environment } from '../properties.js';
import type { Observation } from '../types.js';
import { containerEndpoints, imageFilter } from './docker-endpoints.js';

const DEFAULT_ENDPOINT = 'unix:///var/run/docker.sock';
/** What the Collector's observer asks for unless told otherwise. Newer engines refuse it. */
const OLDEST_API_MINOR = 24;
const ANSWER_LIMIT = 64 << 20;
const REQUESTS_AT_ONCE = 16;

/** The ports of running containers, as the Collector's `docker_observer` lists them. */
export async function observeDocker(
  observer: string,
  config: JsonObject,
  environment: Environment,
  signal: AbortSignal,
): Promise<Observation> {
  const endpoint = textAt(config, 'endpoint') || environment.DOCKER_HOST || DEFAULT_ENDPOINT;
  const isExcluded = imageFilter(config);
  try {
    const connection = connectionTo(endpoint, environment);
    const ask = async (path: string): Promise<Json | undefined> => {
      const { status, body } = await httpGet({ ...connection, path, signal, agent: false }, ANSWER_LIMIT);
      // A container may end between the list and its inspection.
      if (status === 404) return undefined;
      if (status !== 200) throw new Error(`the engine answered HTTP ${status}`);
      return JSON.parse(body) as Json;
    };

    const [version, list] = await Promise.all([ask('/version'), ask('/containers/json')]);
    if (!isList(list)) throw new SyntaxError();
    const containers = await mapConcurrently(list, REQUESTS_AT_ONCE, (container) =>
      ask(`/containers/${encodeURIComponent(textAt(container, 'Id'))}/json`),
    );
    const minor = Number(/^1\.(\d+)$/.exec(textAt(version, 'MinAPIVersion'))?.[1]);
    return {
      endpoints: containers
        .filter((container) => !isExcluded(textAt(container, 'Config', 'Image')))
        .flatMap((container) => containerEndpoints(container, config)),
      notes: [],
      config: {
        ...(endpoint !== DEFAULT_ENDPOINT && { endpoint }),
        ...(minor > OLDEST_API_MINOR && { api_version: `1.${minor}` }),
      },
    };
  } catch (error) {
    const shown = endpoint.replace(/\/\/.*@/, '//');
    return { endpoints: [], notes: [`${observer} is not available: ${shown}: ${explain(error, signal)}`] };
  }
}

function connectionTo(endpoint: string, environment: Environment): RequestOptions {
  const [, scheme, rest = ''] = /^(\w+):\/\/(.+)$/.exec(endpoint) ?? [];
  if (scheme === 'unix' || scheme === 'npipe') return { socketPath: rest };
  if (scheme !== 'tcp' && scheme !== 'http') throw new Error('only unix://, npipe:// and tcp:// are supported');
  if (environment.DOCKER_TLS_VERIFY) throw new Error("the Collector's observer cannot use TLS (DOCKER_TLS_VERIFY)");
  const { hostname, port, username } = new URL(`tcp://${rest}`);
  if (username) throw new Error('a user in the address is not supported');
  return { host: hostname.replace(/^\[|\]$/g, ''), port: port || 2375 };
}

function explain(error: unknown, signal: AbortSignal): string {
  if (signal.aborted) return 'no answer in time';
  if (errorCode(error) === 'ECONNREFUSED') return 'connection refused';
  const isGarbage = error instanceof SyntaxError || errorCode(error)?.startsWith('HPE_');
  return isGarbage ? 'what answers there is no Docker engine' : causeOf(error);
}
