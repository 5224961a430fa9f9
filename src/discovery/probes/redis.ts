import { causeOf } from '../../errors.js';
import { textAt } from '../json.js';
import { withClientSockets } from './client-sockets.js';
import { fieldsIn, metricsFrom } from './metric-names.js';
import type { Probe } from './session.js';
import { tlsOptions } from './tls.js';

const FIELDS = {
  'redis.clients.blocked': 'blocked_clients',
  'redis.clients.connected': 'connected_clients',
  'redis.commands': 'instantaneous_ops_per_sec',
  'redis.commands.processed': 'total_commands_processed',
  'redis.connections.received': 'total_connections_received',
  'redis.connections.rejected': 'rejected_connections',
  'redis.cpu.time': 'used_cpu_sys',
  'redis.keys.evicted': 'evicted_keys',
  'redis.keys.expired': 'expired_keys',
  'redis.keyspace.hits': 'keyspace_hits',
  'redis.keyspace.misses': 'keyspace_misses',
  'redis.memory.peak': 'used_memory_peak',
  'redis.memory.rss': 'used_memory_rss',
  'redis.memory.used': 'used_memory',
  'redis.net.input': 'total_net_input_bytes',
  'redis.net.output': 'total_net_output_bytes',
  'redis.replication.offset': 'master_repl_offset',
  'redis.slaves.connected': 'connected_slaves',
  'redis.uptime': 'uptime_in_seconds',
};

export async function loadRedisProbe(): Promise<Probe> {
  const { createClient } = await import('@redis/client');
  return async (config, session) => {
    const tls = tlsOptions(config, { insecure: true, insecure_skip_verify: false });
    const plain = { ...session.address, connectTimeout: 0, reconnectStrategy: false } as const;
    const client = createClient({
      socket: tls ? { ...plain, ...tls, tls: true, socket: session.connect() } : plain,
      disableClientInfo: true,
    });
    client.on('error', (error) => session.fail(error));
    await (tls ? client.connect() : withClientSockets(session, () => client.connect()));

    const [username, password] = [textAt(config, 'username'), textAt(config, 'password')];
    if (password) {
      await client.sendCommand(username ? ['AUTH', username, password] : ['AUTH', password]).catch((error: unknown) => {
        // The receiver names the default user, and so gets in where that user needs no password.
        if (!causeOf(error).includes('without any password configured')) throw error;
      });
    }
    const info: unknown = await client.sendCommand(['INFO', 'all']);
    return metricsFrom(FIELDS, fieldsIn(String(info), /^(\w+):/));
  };
}
