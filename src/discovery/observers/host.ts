import { networkInterfaces } from 'node:os';
import { causeOf } from '../../errors.js';
import { listOf } from '../../text/suggest.js';
import type { Endpoint, Observation } from '../types.js';
import { listenersFromLsof } from './lsof.js';
import { listenersFromProc, type Listener } from './proc.js';

/** The sockets that listen on this host, as the Collector's `host_observer` lists them. */
export async function observeHost(observer: string, signal: AbortSignal): Promise<Observation> {
  const isLinux = process.platform === 'linux';
  let listeners: Listener[];
  try {
    listeners = isLinux ? listenersFromProc() : await listenersFromLsof(signal);
  } catch (error) {
    const cause = `${isLinux ? 'cannot read /proc/net' : 'cannot run lsof'}: ${causeOf(error)}`;
    return { endpoints: [], notes: [`${observer} is not available: ${cause}`] };
  }

  const notes: string[] = [];
  const hidden = listeners.filter((listener) => listener.transport === 'TCP' && listener.process === undefined);
  const isRoot = process.getuid?.() === 0;
  if (hidden.length > 0) {
    const ports = listOf([...new Set(hidden.map(({ port }) => port))].sort((a, b) => a - b).map(String));
    const advice = isRoot ? '' : '; run as root to see all';
    notes.push(`${observer} may not see which process listens on port ${ports}, so only usual ports match${advice}`);
  }
  if (!isLinux && !isRoot) notes.push(`${observer} sees only your own processes; run as root to see all`);
  return { endpoints: listeners.map((listener) => hostEndpoint(observer, listener)), notes };
}

export function hostEndpoint(observer: string, { ip, port, transport, process: owner }: Listener): Endpoint {
  const isIpv6 = ip.includes(':');
  const host = ip === '0.0.0.0' ? '127.0.0.1' : ip.replace(/^::ffff:(?=\d+\.)/, '');
  const written = isIpv6 ? `[${host}]` : host;
  const id = `(${observer})${written}-${port}-${transport}${owner ? `-${owner.pid}` : ''}`;
  const target = `${written}:${port}`;
  return {
    id,
    target,
    host: host === '::' ? ipv6Loopback() : host,
    port,
    subject: owner ? `process ${owner.name}` : 'hidden process',
    owner: owner && String(owner.pid),
    fields: {
      type: 'hostport',
      id,
      endpoint: target,
      host,
      port,
      transport,
      is_ipv6: isIpv6,
      process_name: owner?.name ?? '',
      command: owner?.command ?? '',
    },
  };
}

/** Where IPv6 is switched off, a socket on `::` is still reached over IPv4. */
function ipv6Loopback(): string {
  const addresses = Object.values(networkInterfaces()).flat();
  return addresses.some((entry) => entry?.address === '::1') ? '::1' : '127.0.0.1';
}
