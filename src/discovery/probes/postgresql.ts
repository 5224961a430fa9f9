import type { Client } from 'pg';
import { causeOf } from '../../errors.js';
import { listAt, textAt, valueAt, type JsonObject } from '../json.js';
import type { Probe, Session } from './session.js';
import { tlsOptions } from './tls.js';

/** The one message that a server answers before any login: a length, and the code that asks for TLS. */
const TLS_REQUEST = Buffer.from('0000000804d2162f', 'hex');

/** The views that the receiver reads, and the metrics that come from each. */
const VIEWS: Readonly<Record<string, readonly string[]>> = {
  pg_stat_database: ['postgresql.commits', 'postgresql.rollbacks'],
  pg_stat_activity: ['postgresql.backends'],
  pg_stat_bgwriter: ['postgresql.bgwriter.buffers.allocated', 'postgresql.bgwriter.maxwritten'],
  pg_stat_user_tables: ['postgresql.table.count', 'postgresql.rows', 'postgresql.operations'],
  pg_statio_user_tables: ['postgresql.blocks_read'],
  pg_stat_user_indexes: ['postgresql.index.scans'],
  pg_stat_replication: ['postgresql.replication.data_delay'],
  pg_settings: ['postgresql.connection.max'],
};

export async function loadPostgresqlProbe(): Promise<Probe> {
  const { default: pg } = await import('pg');
  return async (config, session) => {
    const [user, password] = [textAt(config, 'username'), textAt(config, 'password')];
    if (!user || !password) {
      await recognise(session);
      throw new Error(`missing ${user ? 'password' : 'username and password'}`);
    }
    const ssl = valueAt(config, 'tls', 'insecure') !== true && tlsOptions(config, TLS_DEFAULTS);
    const client = new pg.Client({
      ...session.address,
      user,
      password,
      database: 'postgres',
      application_name: 'otelcfg discover',
      ssl,
      sslnegotiation: 'postgres',
      stream: () => session.socket(),
    });
    client.on('error', (error) => session.fail(error));
    try {
      await client.connect();
      const metrics = await readViews(client, config);
      await client.end();
      return metrics;
    } catch (error) {
      // `pq:` is how the receiver's driver starts a server's error, and what `status` entries look for.
      if (error instanceof pg.DatabaseError && error.code) throw new Error(`pq: ${error.message}`, { cause: error });
      if (causeOf(error).includes('not support SSL')) throw new Error('pq: SSL is not enabled', { cause: error });
      throw error;
    }
  };
}

const TLS_DEFAULTS = { insecure: false, insecure_skip_verify: true };

async function recognise(session: Session): Promise<void> {
  const answer = (await session.exchange(TLS_REQUEST, () => true)).toString('latin1');
  if (answer !== 'S' && answer !== 'N') throw new Error('the answer is not from PostgreSQL');
}

async function readViews(client: Client, config: JsonObject): Promise<string[]> {
  for (const view of Object.keys(VIEWS)) await client.query(`SELECT 1 FROM pg_catalog.${view} LIMIT 1`);

  // The receiver logs in to each database. Asking for the privilege tells the same without more logins.
  const { rows } = await client.query<{ name: string; open: boolean }>(
    `SELECT datname AS name, has_database_privilege(oid, 'CONNECT') AS open
     FROM pg_catalog.pg_database WHERE NOT datistemplate ORDER BY datname`,
  );
  const listed = listAt(config, 'databases').map(String);
  const excluded = listAt(config, 'exclude_databases').map(String);
  for (const name of listed.length > 0 ? listed : rows.map((row) => row.name)) {
    if (excluded.includes(name)) continue;
    const database = rows.find((row) => row.name === name);
    if (!database) throw new Error(`pq: database "${name}" does not exist`);
    if (!database.open) throw new Error(`pq: permission denied for database "${name}"`);
  }
  return ['postgresql.database.count', 'postgresql.db_size', ...Object.values(VIEWS).flat()];
}
