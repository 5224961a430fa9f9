import type { RowDataPacket } from 'mysql2/promise';
import { textAt } from '../json.js';
import { metricsFrom } from './metric-names.js';
import type { Probe, Session } from './session.js';
import { tlsOptions } from './tls.js';

const FIELDS = {
  'mysql.buffer_pool.data_pages': 'Innodb_buffer_pool_pages_data',
  'mysql.buffer_pool.operations': 'Innodb_buffer_pool_reads',
  'mysql.buffer_pool.pages': 'Innodb_buffer_pool_pages_free',
  'mysql.buffer_pool.usage': 'Innodb_buffer_pool_bytes_data',
  'mysql.handlers': 'Handler_commit',
  'mysql.locks': 'Table_locks_immediate',
  'mysql.opened_resources': 'Opened_tables',
  'mysql.operations': 'Innodb_data_reads',
  'mysql.row_locks': 'Innodb_row_lock_waits',
  'mysql.sorts': 'Sort_rows',
  'mysql.threads': 'Threads_connected',
  'mysql.tmp_resources': 'Created_tmp_tables',
  'mysql.uptime': 'Uptime',
};

/** The tables that the receiver reads, each of which needs a grant. */
const TABLES = [
  'information_schema.innodb_metrics',
  'performance_schema.table_io_waits_summary_by_table',
  'performance_schema.table_io_waits_summary_by_index_usage',
  'performance_schema.events_statements_summary_by_digest',
  'performance_schema.table_lock_waits_summary_by_table',
];

const HEADER_LENGTH = 4;
const ERROR_PACKET = 0xff;
const PROTOCOL_VERSION = 10;

export async function loadMysqlProbe(): Promise<Probe> {
  const { createConnection } = await import('mysql2/promise');
  return async (config, session) => {
    const password = textAt(config, 'password');
    // The receiver's own default is root with no password, and to try that would be a guess.
    const user = textAt(config, 'username') || (password && 'root');
    if (!user) {
      await recognise(session);
      throw new Error('missing username and password');
    }
    const tls = tlsOptions(config, { insecure: config.tls === undefined, insecure_skip_verify: false });
    let account = '';
    try {
      const connection = await createConnection({
        ...session.address,
        user,
        password,
        database: textAt(config, 'database') || undefined,
        ssl: tls && { ...tls, verifyIdentity: tls.rejectUnauthorized },
        stream: session.connect(),
        connectTimeout: 0,
        flags: ['-LOCAL_FILES'],
      });
      connection.on('error', (error) => session.fail(error));
      // A grant must name the account that the login matched, whose host may be a pattern.
      const [[login]] = await connection.query<RowDataPacket[]>('SELECT CURRENT_USER() AS account');
      account = `, as ${String(login?.account)}`;
      const [status] = await connection.query<RowDataPacket[]>('SHOW GLOBAL STATUS');
      for (const table of TABLES) await connection.query(`SELECT 1 FROM ${table} LIMIT 1`);
      await connection.end();
      return metricsFrom(
        FIELDS,
        status.map((row) => String(row.Variable_name)),
      );
    } catch (error) {
      const { errno = 0, sqlState, message } = error as Error & { errno?: number; sqlState?: string };
      throw errno > 0 ? serverError(errno, message + account, sqlState) : error;
    }
  };
}

/** In the form that the receiver's driver logs, which `status` entries look for. */
function serverError(number: number, message: string, state?: string): Error {
  return new Error(`Error ${number}${state ? ` (${state})` : ''}: ${message}`);
}

/** The server speaks first, with its version or with a refusal. */
async function recognise(session: Session): Promise<void> {
  const greeting = await session.exchange('', (answer) => answer.length > HEADER_LENGTH + 3);
  const body = greeting.subarray(HEADER_LENGTH);
  const isFirstPacket = body.length > 3 && greeting.readUInt16LE(2) === 0;
  if (isFirstPacket && body[0] === ERROR_PACKET) throw serverError(body.readUInt16LE(1), body.toString('utf8', 3));
  if (!isFirstPacket || body[0] !== PROTOCOL_VERSION) throw new Error('the answer is not from MySQL or MariaDB');
}
