import type OracleDb from 'oracledb';
import { errorCode } from '../../errors.js';
import { textAt, type JsonObject } from '../json.js';
import { withClientSockets } from './client-sockets.js';
import type { Probe, Session } from './session.js';

/** The views that the receiver reads, and the metrics that come from each. */
const VIEWS: Readonly<Record<string, readonly string[]>> = {
  v$sysstat: ['oracledb.cpu_time', 'oracledb.executions', 'oracledb.logical_reads', 'oracledb.user_commits'],
  v$session: ['oracledb.sessions.usage'],
  v$resource_limit: ['oracledb.sessions.limit', 'oracledb.processes.usage', 'oracledb.processes.limit'],
  dba_tablespaces: ['oracledb.tablespace_size.limit'],
  dba_tablespace_usage_metrics: ['oracledb.tablespace_size.usage'],
};

const PACKET_TYPE = { connect: 1, accept: 2, refuse: 4, redirect: 5, resend: 11 };
const HEADER_LENGTH = 8;

export async function loadOracleProbe(): Promise<Probe> {
  const driver = await loadDriver();
  return async (config, session) => {
    const login = loginOf(config);
    const missing = Object.entries(login).flatMap(([name, value]) => (value ? [] : [name]));
    if (missing.length > 0 || !driver) {
      await recognise(session);
      throw new Error(missing.length > 0 ? `missing ${missing.join(', ')}` : 'the oracledb package is not installed');
    }
    // A connect string is a language of its own, in which a name could add another address.
    if (!/^[\w.$#-]+$/.test(login.service)) throw new Error('the service name holds characters that none can have');

    const { host, port } = session.address;
    const address = `(ADDRESS=(PROTOCOL=TCP)(HOST=${host})(PORT=${port}))`;
    const connectString = `(DESCRIPTION=${address}(CONNECT_DATA=(SERVICE_NAME=${login.service})))`;
    const connection = await withClientSockets(session, () =>
      driver.getConnection({ user: login.username, password: login.password, connectString }),
    );
    for (const view of Object.keys(VIEWS)) await connection.execute(`SELECT 1 FROM ${view} WHERE ROWNUM = 1`);
    await connection.close();
    return Object.values(VIEWS).flat();
  };
}

async function loadDriver(): Promise<typeof OracleDb | undefined> {
  try {
    return (await import('oracledb')).default;
  } catch (error) {
    if (errorCode(error)?.endsWith('MODULE_NOT_FOUND')) return undefined;
    throw error;
  }
}

/** `datasource` is a URL that replaces the other settings. */
function loginOf(config: JsonObject): { username: string; password: string; service: string } {
  const source = textAt(config, 'datasource');
  if (!URL.canParse(source)) {
    const setting = (name: string): string => textAt(config, name);
    return { username: setting('username'), password: setting('password'), service: setting('service') };
  }
  const { username, password, pathname } = new URL(source);
  return { username: decodeURIComponent(username), password: decodeURIComponent(password), service: pathname.slice(1) };
}

/** Pings the listener as `tnsping` does, which needs neither a login nor the driver. */
async function recognise(session: Session): Promise<void> {
  const command = Buffer.from('(CONNECT_DATA=(COMMAND=ping))');
  const head = Buffer.alloc(58);
  head.writeUInt16BE(head.length + command.length, 0);
  head.writeUInt8(PACKET_TYPE.connect, 4);
  // Version, oldest version, options, two buffer sizes, transport flags, turnaround, and 1 to show the byte order.
  [314, 300, 0, 2048, 32767, 0x4f98, 0, 1, command.length, head.length].forEach((value, index) => {
    head.writeUInt16BE(value, HEADER_LENGTH + 2 * index);
  });

  const answer = await session.exchange(Buffer.concat([head, command]), (bytes) => bytes.length >= HEADER_LENGTH);
  const isPacket = answer.length >= HEADER_LENGTH && answer.readUInt16BE(2) === 0;
  const type = answer[4] ?? 0;
  if (!isPacket || type === PACKET_TYPE.connect || !Object.values(PACKET_TYPE).includes(type)) {
    throw new Error('the answer is not from an Oracle listener');
  }
}
