import { readFileSync, statSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { findingsOf } from '../../../helpers/lint.js';
import { AS_NOBODY, Host, sets } from './host.js';
import { startApache, startMariadb, startMemcached, startNginx, startPostgres, startRedis } from './services.js';

const STATUS_PAGE = '<Location "/server-status">\nSetHandler server-status\nRequire local\n</Location>';
const SECRETS = /r3dis-pw|pg-pw|my-pw|wrong-pw/;
const RIGHT = [
  ...sets('redis', { password: 'r3dis-pw' }),
  ...sets('postgresql', { username: 'otel', password: 'pg-pw' }),
  ...sets('mysql', { username: 'otel', password: 'my-pw' }),
];

let host: Host;
let postgres;
let mariadb;

beforeAll(async () => {
  host = await Host.create();
  await startRedis(host, 6379, '--requirepass', 'r3dis-pw');
  await startMemcached(host, 11311, '-U', '11311');
  await startNginx(host, 8081, 'location = /status { stub_status; }', 'listen 8081; listen [::]:8081;');
  await startApache(host, 8082, STATUS_PAGE);
  postgres = await startPostgres(host, 15432, '-c', 'log_connections=on');
  postgres.sql("CREATE USER otel WITH PASSWORD 'pg-pw'");
  mariadb = await startMariadb(host, 13306);
  mariadb.sql(`CREATE USER otel@'%' IDENTIFIED BY 'my-pw';
    GRANT PROCESS ON *.* TO otel@'%'; GRANT SELECT ON performance_schema.* TO otel@'%'`);
});
afterAll(() => host.close());

const statuses = (report) => Object.fromEntries(report.results.map((result) => [result.receiver, result.status]));
const only = (receiver: string) =>
  ['redis', 'postgresql', 'mysql', 'nginx', 'apache', 'memcached']
    .filter((other) => other !== receiver)
    .flatMap((other) => ['--set', `splunk.discovery.receivers.${other}.enabled=false`]);
const serverLines = (result) => result.suggestions.filter((line) => !/^(--set|SPLUNK_)/.test(line)).join('\n');
const postgresLogins = () =>
  postgres.output().match(/connection (authorized: user=otel|authenticated)|FATAL: +password/g) ?? [];
const refusedMariadbLogins = () => Number(mariadb.sql("SHOW GLOBAL STATUS LIKE 'Access_denied_errors'").split('\t')[1]);

describe('credentials', () => {
  test('without any, the databases are partial, and no login is tried', async () => {
    const before = [postgresLogins().length, refusedMariadbLogins()];
    const report = await host.report();
    expect(report.results).toHaveLength(6);
    expect(statuses(report)).toEqual({
      ...{ apache: 'successful', memcached: 'successful', nginx: 'successful' },
      ...{ mysql: 'partial', postgresql: 'partial', redis: 'partial' },
    });
    expect(report.of('postgresql')).toMatchObject({ observer: 'host_observer', endpoint: '127.0.0.1:15432' });
    expect(report.of('postgresql').suggestions.slice(0, 4)).toEqual([
      '--set splunk.discovery.receivers.postgresql.config.username="<username>"',
      '--set splunk.discovery.receivers.postgresql.config.password="<password>"',
      'SPLUNK_DISCOVERY_RECEIVERS_postgresql_CONFIG_username="<username>"',
      'SPLUNK_DISCOVERY_RECEIVERS_postgresql_CONFIG_password="<password>"',
    ]);
    expect(Object.keys(report.templates)).toEqual(['apache', 'memcached', 'nginx']);
    expect([postgresLogins().length, refusedMariadbLogins()]).toEqual(before);
  });

  test('wrong ones are tried once, and never shown', async () => {
    const [logins, refusals] = [postgresLogins().length, refusedMariadbLogins()];
    const wrong = ['redis', 'postgresql', 'mysql'].flatMap((id) =>
      sets(id, { username: 'otel', password: 'wrong-pw' }),
    );
    const report = await host.report(wrong);
    expect(report.of('redis')).toMatchObject({ status: 'partial', message: expect.stringContaining('WRONGPASS') });
    expect(report.of('postgresql')).toMatchObject({
      status: 'partial',
      message: expect.stringContaining('authentication failed'),
    });
    expect(report.of('mysql')).toMatchObject({ status: 'partial', message: expect.stringContaining('Error 1045') });
    expect(report.stdout + report.stderr).not.toMatch(SECRETS);
    await expect.poll(() => postgresLogins().length).toBe(logins + 1);
    expect(refusedMariadbLogins()).toBe(refusals + 1);
  });

  test.each([
    ['flags', /^--set/, (lines) => `exec "$@" ${lines}`],
    ['variables', /^SPLUNK_/, (lines) => `${lines} exec "$@"`],
  ])('the suggested %s, pasted into a shell, make all successful', async (_, pattern, script) => {
    const passwords = { redis: 'r3dis-pw', postgresql: 'pg-pw', mysql: 'my-pw' };
    const lines = (await host.report()).results.flatMap(({ receiver, suggestions }) =>
      suggestions
        .filter((line) => pattern.test(line))
        .map((line) => line.replace('<username>', 'otel').replace('<password>', passwords[receiver])),
    );
    const report = await host.report([], { prefix: ['sh', '-c', script(lines.join(' ')), 'sh'] });
    expect(Object.values(statuses(report))).toEqual(Array(6).fill('successful'));
    expect(report.stdout + report.stderr).not.toMatch(SECRETS);
  });

  test('Smart Agent ids reach the native receivers', async () => {
    const report = await host.report(
      [
        ...sets('smartagent/collectd/mysql', { username: 'otel', password: '${MY_PASSWORD}' }),
        ...sets('smartagent/collectd/nginx', { url: 'http://{{.Host}}:{{.Port}}/status' }),
      ],
      {
        env: {
          MY_PASSWORD: 'my-pw',
          SPLUNK_DISCOVERY_RECEIVERS_smartagent_x2f_postgresql_CONFIG_params_x3a__x3a_username: 'otel',
          SPLUNK_DISCOVERY_RECEIVERS_smartagent_x2f_postgresql_CONFIG_params_x3a__x3a_password: 'pg-pw',
        },
      },
    );
    expect(statuses(report)).toMatchObject({ postgresql: 'successful', mysql: 'successful', nginx: 'successful' });
    expect(report.templates.mysql.config.password).toBe('${env:MY_PASSWORD}');
    expect(report.stdout + report.stderr).not.toMatch(SECRETS);
  });
});

describe('what is suggested for the server mends it', () => {
  test('MariaDB: a user without grants', async () => {
    mariadb.sql("CREATE USER bare@'%' IDENTIFIED BY 'my-pw'");
    const flags = [...only('mysql'), ...sets('mysql', { username: 'bare', password: 'my-pw' })];
    const result = (await host.report(flags)).of('mysql');
    expect(result.status).toBe('partial');
    mariadb.sql(serverLines(result));
    expect((await host.report(flags)).of('mysql').status).toBe('successful');
  });

  test('PostgreSQL: no such user, and then a closed database', async () => {
    const flags = [...only('postgresql'), ...sets('postgresql', { username: 'fresh', password: 'pg-pw' })];
    postgres.sql(
      'CREATE DATABASE shop; REVOKE CONNECT ON DATABASE shop FROM PUBLIC; GRANT CONNECT ON DATABASE shop TO otel',
    );
    postgres.sql(serverLines((await host.report(flags)).of('postgresql')).replace('<password>', 'pg-pw'));
    const result = (await host.report(flags)).of('postgresql');
    expect(result).toMatchObject({ status: 'partial', suggestions: ['GRANT CONNECT ON DATABASE "shop" TO "fresh";'] });
    postgres.sql(serverLines(result));
    expect((await host.report(flags)).of('postgresql').status).toBe('successful');
  });

  test('Redis: a user who may not run INFO', async () => {
    const redis = (command) => host.run(['redis-cli', '--no-auth-warning', '-a', 'r3dis-pw'], command);
    redis('ACL SETUSER bare on >r3dis-pw');
    const flags = [...only('redis'), ...sets('redis', { username: 'bare', password: 'r3dis-pw' })];
    const result = (await host.report(flags)).of('redis');
    expect(result.status).toBe('partial');
    redis(serverLines(result));
    expect((await host.report(flags)).of('redis').status).toBe('successful');
  });
});

describe('the config', () => {
  test('scrapes each server once, with the settings that worked', async () => {
    const { config, templates, variables } = await host.report(RIGHT);
    expect(config.service).toEqual({
      extensions: ['host_observer'],
      pipelines: { metrics: { receivers: ['receiver_creator/discovery'], exporters: ['debug'] } },
    });
    expect(templates.postgresql.config).toEqual({
      endpoint: '`endpoint`',
      username: 'otel',
      password: '${env:POSTGRESQL_PASSWORD}',
      tls: { insecure: true },
    });
    expect(variables).toEqual(['MYSQL_PASSWORD', 'POSTGRESQL_PASSWORD', 'REDIS_PASSWORD']);
    expect(templates.memcached.config.transport).toBe('tcp');
    expect(templates.nginx.config.endpoint).toBe('http://`endpoint`/status');
    expect(templates.nginx.rule).toMatch(/ and is_ipv6 == false$/);
    expect(templates.memcached.rule).toMatch(/ and string\(transport\) == "TCP" and is_ipv6 == false$/);
  });

  test.each([
    [undefined, []],
    [undefined, ['--static']],
    ['v0.139.0', []],
    ['v0.139.0', ['--static']],
  ])('passes lint for release %s %j', async (collectorVersion, flags) => {
    const release = collectorVersion ? ['--collector-version', collectorVersion] : [];
    const { stdout, stderr, status } = await host.discover(['--dry-run', ...RIGHT, ...flags, ...release]);
    expect(status).toBe(0);
    expect(stderr.match(/^successful /gm)).toHaveLength(6);
    expect(stdout).not.toMatch(SECRETS);
    expect(Object.keys(parse(stdout).receivers)).toHaveLength(flags.length > 0 ? 6 : 1);
    expect(await findingsOf(stdout, { collectorVersion })).toEqual([]);
  });

  test('is refused where a setting that no probe reads is wrong', async () => {
    const run = await host.discover([
      '--dry-run',
      ...only('nginx'),
      ...sets('nginx', { collection_interval: 'often' }),
    ]);
    expect(run).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('nginx::collection_interval') });
  });

  test('is merged into a file only with consent, and only once', async () => {
    const original =
      '# ours\nreceivers:\n  nop: # stays\nexporters:\n  nop:\nservice:\n  pipelines:\n    metrics:\n      receivers: [nop]\n      exporters: [nop]\n';
    const file = host.write('collector.yaml', original);
    const flags = ['--config', file, ...RIGHT];
    expect(await host.discover(flags)).toMatchObject({ status: 2, stderr: expect.stringContaining('--yes') });
    expect((await host.discover([...flags, '--dry-run', '--yes'])).stderr).toContain('+  receiver_creator/discovery:');
    expect(readFileSync(file, 'utf8')).toBe(original);

    expect(await host.discover([...flags, '--yes'])).toMatchObject({ status: 0, stdout: '' });
    const merged = readFileSync(file, 'utf8');
    expect(merged).toMatch(/# ours[^]*nop: # stays[^]*receivers: \[nop, receiver_creator\/discovery\]/);
    expect(merged).not.toMatch(SECRETS);
    expect(await findingsOf(merged)).toEqual([]);

    const { mtimeMs } = statSync(file);
    expect((await host.discover([...flags, '--yes'])).stderr).toContain('Nothing to change');
    expect(statSync(file).mtimeMs).toBe(mtimeMs);
  });
});

test("without privileges, it says which ports' processes are hidden, and matches usual ports", async () => {
  // The capability lets it read the project wherever that is, but not look into other users' processes.
  const prefix = [...AS_NOBODY, '--inh-caps=+dac_read_search', '--ambient-caps=+dac_read_search'];
  const report = await host.report(RIGHT, { prefix });
  expect(report.stderr).toMatch(/may not see which process listens on port 6379, .*13306.*run as root/);
  expect(report.of('redis')).toMatchObject({ status: 'successful', subject: 'hidden process' });
  expect(report.of('mysql')).toBeUndefined();
});
