import { afterEach, beforeEach, expect, test } from 'vitest';
import { Host, sets } from './host.js';
import {
  makeCertificate,
  startApache,
  startMariadb,
  startMemcached,
  startNginx,
  startPostgres,
  startRedis,
} from './services.js';

let host: Host;
beforeEach(async () => {
  host = await Host.create();
});
afterEach(() => host.close());

const basic = (login: string) => `Basic ${Buffer.from(login).toString('base64')}`;
const serverLines = (result) => result.suggestions.join('\n');

test('with nothing to find, there is no config, and each missing observer is one line', async () => {
  const run = await host.discover(['--dry-run']);
  expect(run).toMatchObject({ status: 0, stdout: '' });
  expect(run.stderr.trim().split('\n')).toEqual([
    expect.stringMatching(/docker_observer is not available: unix:.*no such file/),
    expect.stringMatching(/k8s_observer is not available: no --pods/),
    expect.stringMatching(/^No service was found/),
  ]);
});

test.each([
  [['--duration', '10'], {}, '--duration takes a time with a unit'],
  [[], { SPLUNK_DISCOVERY_DURATION: '0s' }, 'SPLUNK_DISCOVERY_DURATION takes'],
  [['--yes'], {}, '--yes needs --config'],
  [['--pipeline', 'logs'], {}, 'a metrics pipeline'],
  [['--pods', 'none.json'], {}, 'cannot read none.json'],
  [['--config-dir', 'none'], {}, 'cannot read the folder none'],
])('%j %j is refused', async (flags, env, message) => {
  expect(await host.discover(flags, { env })).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

test('the suggested status pages mend NGINX and Apache', async () => {
  await startNginx(host, 80, 'location / { return 200 "welcome"; }');
  await startApache(host, 81, '');
  const before = await host.report();
  expect(before.results.map(({ status }) => status)).toEqual(['partial', 'partial']);
  expect(before.config).toBeNull();

  await startNginx(host, 90, serverLines(before.of('nginx')));
  await startApache(host, 91, serverLines(before.of('apache')));
  const after = await host.report();
  expect([after.of('nginx', 90).status, after.of('apache', 91).status]).toEqual(['successful', 'successful']);
  expect(after.templates.nginx.rule).toMatch(/ and port == 90$/);
});

test('status pages behind a login: none, a wrong one, the right one', async () => {
  const users = host.write('users', `otel:${host.run(['openssl', 'passwd', '-apr1', 'web-pw'])}`);
  await startNginx(host, 80, `location = /nginx_status { stub_status; auth_basic x; auth_basic_user_file ${users}; }`);
  const guarded = `AuthType Basic\nAuthName x\nAuthUserFile ${users}\nRequire valid-user`;
  await startApache(host, 81, `<Location "/server-status">\nSetHandler server-status\n${guarded}\n</Location>`);
  const withLogin = (login: string) =>
    host.report([
      ...sets('nginx', { 'headers::Authorization': basic(login) }),
      ...sets('apache', { endpoint: `http://${login}@\`endpoint\`/server-status?auto` }),
    ]);

  for (const { results } of [await host.report(), await withLogin('otel:wrong')]) {
    expect(results).toMatchObject(
      Array(2).fill({ status: 'partial', message: expect.stringContaining('needs a login') }),
    );
  }
  const report = await withLogin('otel:web-pw');
  expect(report.templates.nginx.config.headers).toEqual({ Authorization: '${env:NGINX_HEADERS_AUTHORIZATION}' });
  expect(report.templates.apache.config.endpoint).toBe(
    'http://otel:${env:APACHE_ENDPOINT_PASSWORD}@`endpoint`/server-status?auto',
  );
  expect(report.stdout + report.stderr).not.toContain('web-pw');
});

test('memcached with a login is partial, as its receiver has none', async () => {
  await startMemcached(host, 11211, '--auth-file', host.write('logins', 'otel:pw\n'));
  expect((await host.report()).of('memcached')).toMatchObject({
    status: 'partial',
    message: expect.stringContaining('login'),
  });
});

test('two Redis servers: on IPv6 alone, and with a password of digits', async () => {
  await startRedis(host, 7001, '--bind', '::');
  await startRedis(host, 7002, '--bind', '127.0.0.2', '--requirepass', '007123');
  const first = await host.report(['--static']);
  expect(first.config.receivers).toEqual({ redis: { endpoint: '[::1]:7001' } });
  expect(first.of('redis', 7002).status).toBe('partial');

  const second = await host.report(sets('redis', { password: '007123' }));
  expect(second.results.map(({ status }) => status)).toEqual(['successful', 'successful']);
  expect(second.templates.redis.config.password).toBe('`"${env:REDIS_PASSWORD}"`');
  expect(second.stderr).toContain('finds redis by process');
});

test('TLS: a certificate is checked unless the receiver would not', async () => {
  const { cert, key } = makeCertificate(host);
  await startNginx(
    host,
    8443,
    `ssl_certificate ${cert}; ssl_certificate_key ${key}; location = /status { stub_status; }`,
    'listen 8443 ssl;',
  );
  const redisTls = ['--tls-port', '6380', '--tls-cert-file', cert, '--tls-key-file', key, '--tls-auth-clients', 'no'];
  await host.start(['redis-server', '--port', '0', '--save', '', ...redisTls], 6380);
  const postgres = await startPostgres(host, 5432, '-l', '-c', `ssl_cert_file=${cert}`, '-c', `ssl_key_file=${key}`);
  postgres.sql("CREATE USER otel WITH PASSWORD 'pg-pw'");
  const mariadb = await startMariadb(host, 3306, `--ssl-cert=${cert}`, `--ssl-key=${key}`);
  mariadb.sql("GRANT SELECT, PROCESS ON *.* TO otel@'%' IDENTIFIED BY 'my-pw' REQUIRE SSL");
  const logins = [
    ...sets('postgresql', { username: 'otel', password: 'pg-pw' }),
    ...sets('mysql', { username: 'otel', password: 'my-pw' }),
  ];

  const untrusted = await host.report([...logins, ...sets('mysql', { 'tls::insecure': false })]);
  expect(untrusted.of('nginx')).toMatchObject({ status: 'partial', message: expect.stringContaining('not trusted') });
  expect(untrusted.of('mysql')).toMatchObject({ status: 'partial', message: expect.stringContaining('not trusted') });
  expect(untrusted.of('redis').suggestions[0]).toContain('tls::insecure="false"');
  expect(untrusted.templates.postgresql.config.tls).toBeUndefined();

  const trusted = await host.report([
    ...logins,
    ...['nginx', 'redis', 'mysql'].flatMap((id) => sets(id, { 'tls::ca_file': cert })),
  ]);
  expect(trusted.results).toMatchObject(Array(4).fill({ status: 'successful' }));
  expect(trusted.templates.nginx.config.endpoint).toBe('https://`endpoint`/status');
});

test("a user's definition adds a service, and judges it by its own status entries", async () => {
  await startNginx(host, 9100, 'location = /metrics { return 200 "queue_depth{name=\\"a\\"} 3\\n"; }');
  await startRedis(host, 6379, '--requirepass', 'r3dis-pw');
  host.write(
    'config.d/receivers/own.discovery.yaml',
    `nginx: {enabled: false}
prometheus_simple/queue:
  rule: {host_observer: port == 9100}
  status: {metrics: [{status: successful, expr: 'name startsWith "queue_"', message: the queue is there}]}
redis:
  status: {statements: {failed: [{regexp: NOAUTH, log_record: {body: locked}}]}}
`,
  );
  const report = await host.report();
  expect(report.results).toMatchObject([
    { receiver: 'redis', status: 'failed', message: 'locked' },
    { receiver: 'prometheus_simple/queue', status: 'successful', message: 'the queue is there' },
  ]);
  expect(report.templates['prometheus_simple/queue'].rule).toBe('type == "hostport" and port == 9100');
});
