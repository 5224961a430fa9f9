import { once } from 'node:events';
import { textAt, type JsonObject } from '../json.js';
import type { Address, Endpoint } from '../types.js';
import { probeMemcached } from './memcached.js';
import { loadMysqlProbe } from './mysql.js';
import { loadOracleProbe } from './oracledb.js';
import { loadPostgresqlProbe } from './postgresql.js';
import { loadRedisProbe } from './redis.js';
import { Session, statementOf, type Probe } from './session.js';
import { probeApache, probeNginx, probePrometheus } from './status-pages.js';

/** By receiver type. A client library is loaded only once an endpoint has matched. */
const PROBES = new Map<string, () => Probe | Promise<Probe>>([
  ['apache', () => probeApache],
  ['memcached', () => probeMemcached],
  ['mysql', loadMysqlProbe],
  ['nginx', () => probeNginx],
  ['oracledb', loadOracleProbe],
  ['postgresql', loadPostgresqlProbe],
  ['prometheus_simple', () => probePrometheus],
  ['redis', loadRedisProbe],
]);

export const NO_PROBE = 'the port accepts connections, but otelcfg cannot speak to this kind of service';
export const OTHER_ADDRESS =
  'the endpoint setting names another address than the observer listed, so none was contacted';

const probePort: Probe = async (_config, session) => {
  await once(session.connect(), 'connect');
  throw new Error(NO_PROBE);
};

/** The metrics that the receiver would emit, or else what it would log. */
export type Evidence = { readonly metrics: readonly string[] } | { readonly statement: string };

export interface TimeLimit {
  readonly probeMs: number;
  /** On the clock of `performance.now()`. */
  readonly deadline: number;
}

/** Loading a client blocks the process, so it is done before any probe's time starts to run. */
export async function loadProbes(types: Iterable<string>): Promise<void> {
  await Promise.all([...new Set(types)].map(async (type) => PROBES.get(type)?.()));
}

export async function probe(type: string, config: JsonObject, endpoint: Endpoint, limit: TimeLimit): Promise<Evidence> {
  if (endpoint.host === '') return { statement: 'it has no address of its own' };
  const address = addressFor(config, endpoint);
  if (address === undefined) return { statement: OTHER_ADDRESS };

  const talk = (await PROBES.get(type)?.()) ?? probePort;
  const timeoutMs = Math.min(limit.probeMs, limit.deadline - performance.now());
  if (timeoutMs <= 0) return { statement: 'the time was up before it could be tested: raise --duration' };
  const session = new Session(address);
  try {
    return { metrics: await session.run(timeoutMs, () => talk(config, session)) };
  } catch (error) {
    return { statement: statementOf(error) };
  }
}

const LOCAL_HOSTS = ['localhost', '127.0.0.1', '::1', '::', '0.0.0.0'];
const SCHEME_PORTS: Readonly<Record<string, number>> = { http: 80, https: 443 };

/** The observed address, if that is where the receiver's settings aim. No setting sends a probe anywhere else. */
export function addressFor(config: JsonObject, { host, port, target }: Endpoint): Address | undefined {
  const written = textAt(config, 'datasource') || textAt(config, 'endpoint') || target;
  const [, scheme = '', authority = ''] = /^(?:([a-z]+):\/\/)?([^/?#]*)/.exec(written) ?? [];
  const [, named = '', digits] = /^\[?(.*?)\]?(?::(\d+))?$/.exec(authority.slice(authority.lastIndexOf('@') + 1)) ?? [];
  const namedPort = digits === undefined ? SCHEME_PORTS[scheme] : Number(digits);

  const isSameHost = named === host || (LOCAL_HOSTS.includes(named) && LOCAL_HOSTS.includes(host));
  // A pod's own endpoint has no port, and leaves it to the settings.
  return isSameHost && namedPort && namedPort === (port ?? namedPort) ? { host, port: namedPort } : undefined;
}
