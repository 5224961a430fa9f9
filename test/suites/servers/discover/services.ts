import { chmodSync, chownSync, readdirSync } from 'node:fs';
import { AS_NOBODY, type Host } from './host.js';

const passes = (attempt: () => unknown) => () => {
  try {
    attempt();
    return true;
  } catch {
    return false;
  }
};

/** A self-signed certificate for 127.0.0.1. */
export function makeCertificate(host: Host) {
  const [cert, key] = [host.path('cert.pem'), host.path('key.pem')];
  const request = 'openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -subj /CN=test'.split(' ');
  host.run([...request, '-addext', 'subjectAltName=IP:127.0.0.1,DNS:localhost', '-keyout', key, '-out', cert]);
  chownSync(key, 65534, 65534);
  chmodSync(key, 0o600);
  return { cert, key };
}

export function startRedis(host: Host, port: number, ...options: string[]) {
  return host.start(['redis-server', '--port', String(port), '--save', '', ...options], port);
}

export function startMemcached(host: Host, port: number, ...options: string[]) {
  return host.start(['memcached', '-u', 'nobody', '-t', '1', '-p', String(port), ...options], port);
}

export async function startPostgres(host: Host, port: number, ...options: string[]) {
  const bin = `/usr/lib/postgresql/${readdirSync('/usr/lib/postgresql').at(-1)}/bin`;
  const data = host.path(`postgres-${port}`);
  host.run([
    ...AS_NOBODY,
    `${bin}/initdb`,
    '-N',
    '-U',
    'postgres',
    '--auth-local=trust',
    '--auth-host=scram-sha-256',
    data,
  ]);
  const client = [`${bin}/psql`, '-h', host.folder, '-p', String(port), '-U', 'postgres', '-v', 'ON_ERROR_STOP=1'];
  const sql = (statements: string) => host.run(client, statements);
  const server = [...AS_NOBODY, `${bin}/postgres`, '-D', data, '-k', host.folder, '-p', String(port), '-F', ...options];
  return {
    sql,
    ...(await host.start(
      server,
      port,
      passes(() => sql('SELECT 1')),
    )),
  };
}

export async function startMariadb(host: Host, port: number, ...options: string[]) {
  const socket = `--socket=${host.path('mariadb.sock')}`;
  const common = ['--no-defaults', `--datadir=${host.path('mariadb')}`, '--user=root', '--innodb-log-file-size=4M'];
  host.run(['mariadb-install-db', ...common, '--skip-test-db']);
  const sql = (statements: string) => host.run(['mariadb', '--no-defaults', socket, '-N'], statements);
  const server = ['mariadbd', ...common, socket, `--port=${port}`, '--performance-schema', ...options];
  return {
    sql,
    ...(await host.start(
      server,
      port,
      passes(() => sql('SELECT 1')),
    )),
  };
}

/** One NGINX with one server block, whose first line is `listen`'s. */
export function startNginx(host: Host, port: number, block: string, listen = `listen ${port};`) {
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (name) => `${name}_temp_path ${host.folder};`,
  );
  const config = `daemon off; pid ${host.path(`nginx-${port}.pid`)}; events {}
    http { access_log off; ${temporary.join(' ')} server { ${listen} root ${host.path('config.d')}; ${block} } }`;
  return host.start(['nginx', '-e', 'stderr', '-c', host.write(`nginx-${port}.conf`, config)], port);
}

export function startApache(host: Host, port: number, block: string) {
  const modules = [
    'mpm_event',
    'authz_core',
    'authz_host',
    'authz_user',
    'authn_core',
    'authn_file',
    'auth_basic',
    'status',
  ];
  const config = [
    ...modules.map((name) => `LoadModule ${name}_module /usr/lib/apache2/modules/mod_${name}.so`),
    ...['ServerName localhost', `Listen ${port}`, 'User nobody', 'Group nogroup', 'StartServers 1'],
    `PidFile ${host.path(`apache-${port}.pid`)}`,
    `ErrorLog ${host.path('apache.log')}`,
    `DocumentRoot ${host.path('config.d')}`,
    block,
  ];
  const file = host.write(`apache-${port}.conf`, config.join('\n'));
  return host.start(['apache2', '-DFOREGROUND', '-d', host.folder, '-f', file], port);
}
