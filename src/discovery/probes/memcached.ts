import { fieldsIn, metricsFrom } from './metric-names.js';
import type { Probe } from './session.js';

const FIELDS = {
  'memcached.bytes': 'bytes',
  'memcached.commands': 'cmd_get',
  'memcached.connections.current': 'curr_connections',
  'memcached.connections.total': 'total_connections',
  'memcached.cpu.usage': 'rusage_user',
  'memcached.current_items': 'curr_items',
  'memcached.evictions': 'evictions',
  'memcached.network': 'bytes_read',
  'memcached.operations': 'get_hits',
  'memcached.threads': 'threads',
};

export const probeMemcached: Probe = async (_config, session) => {
  const isWhole = (bytes: Buffer): boolean =>
    !'STAT '.startsWith(bytes.toString('latin1', 0, 5)) || bytes.subarray(-5).toString() === 'END\r\n';
  const answer = (await session.exchange('stats\r\n', isWhole)).toString();
  if (answer === '') throw new Error('the server closed the connection without an answer');
  const refusal = /^(?:CLIENT_|SERVER_)?ERROR.*/.exec(answer);
  if (refusal) throw new Error(refusal[0]);
  if (!answer.startsWith('STAT ')) throw new Error('the answer is not from memcached');
  return metricsFrom(FIELDS, fieldsIn(answer, /^STAT (\w+) /));
};
