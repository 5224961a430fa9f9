import { afterEach, beforeEach, expect, test } from 'vitest';
import { Host, sets } from './host.js';

let host: Host;
beforeEach(async () => {
  host = await Host.create();
});
afterEach(() => host.close());

const hex = (text: string) => Buffer.from(text, 'latin1').toString('hex');
const NAMES = ['redis-server', 'postgres', 'mariadbd', 'nginx', 'apache2', 'memcached', 'tnslsnr'];
const LOGINS = [
  ...['redis', 'mysql'].flatMap((id) => sets(id, { username: 'otel', password: 'the-secret' })),
  ...sets('postgresql', { username: 'otel', password: 'the-secret', 'tls::insecure': true }),
  ...sets('oracledb', { username: 'otel', password: 'the-secret', service: 'FREE' }),
];

const fakeAll = (behaviour: string, argumentOf: (name: string) => string = () => '') =>
  Promise.all(NAMES.map((name, index) => host.fake(name, 7000 + index, behaviour, argumentOf(name))));

async function expectAllToFail(flags: string[], message: RegExp = /./) {
  const { results, config, stderr } = await host.report(flags);
  expect(results).toMatchObject(NAMES.map(() => ({ status: 'failed', message: expect.stringMatching(message) })));
  expect(config).toBeNull();
  // eslint-disable-next-line no-control-regex
  expect(stderr).not.toMatch(/[\u0000-\u0008\u000b-\u001f]|\n +at /);
}

test('servers that accept and never answer', async () => {
  await fakeAll('silent');
  const runs = [[], LOGINS].map((flags) => expectAllToFail(['--duration', '6s', ...flags], /no answer in|time was up/));
  await Promise.all(runs);
});

test('servers that close at once', async () => {
  await fakeAll('closing');
  await expectAllToFail([]);
  await expectAllToFail(LOGINS);
});

test.each([
  ['text', '\x1b[2Jwho are you?\r\n'.repeat(40)],
  ['small packets', '\x01\x00\x00\x00\x07'.repeat(40)],
  ['a cut PostgreSQL message', 'R\x00\x00\x00\x08\x00\x00\x00\x63'],
])('servers that send garbage: %s', async (_, garbage) => {
  await fakeAll('sending', () => hex(garbage));
  await expectAllToFail(['--duration', '3s']);
  await expectAllToFail(['--duration', '3s', ...LOGINS]);
});

test('servers whose answer has no end are cut off long before the time is up', async () => {
  const web = 'HTTP/1.1 200 OK\r\n\r\n';
  const starts = {
    'redis-server': '+',
    postgres: 'D\x7f\xff\xff\xff',
    mariadbd: '\xff\xff\xff\x00',
    nginx: web,
    apache2: web,
    memcached: 'STAT ',
  };
  await fakeAll('endless', (name) => hex(starts[name] ?? '\xff\xff'));
  const { results } = await host.report(['--duration', '5m', ...LOGINS]);
  expect(results.map(({ status }) => status)).toEqual(NAMES.map(() => 'failed'));
  for (const { receiver, message } of results) if (receiver !== 'oracledb') expect(message).toContain('has no end');
});

test('a password that the server repeats is not shown', async () => {
  await host.fake('redis-server', 6379, 'echoing');
  const { stdout, stderr } = await host.report(LOGINS);
  expect(stderr).toContain('AUTH $4 otel $10 ***');
  expect(stdout + stderr).not.toContain('the-secret');
});

test('a name full of quotes and escape codes stays text', async () => {
  await host.fake('redis\'"\x1b[2J$(x)\n', 6390, 'answering', hex('-NOAUTH \x1b[31m`y`\r\n'));
  const report = await host.report();
  expect(report.stderr).toContain('(host_observer, process redis\'"\\u001b[2J$(x)');
  expect(report.stdout + report.stderr).not.toContain('\x1b');
  expect(report.of('redis').suggestions).toEqual([
    '--set splunk.discovery.receivers.redis.config.password="<password>"',
    'SPLUNK_DISCOVERY_RECEIVERS_redis_CONFIG_password="<password>"',
  ]);
});

test('nothing is contacted but what a rule matched: not by a setting, and not by a redirect', async () => {
  const bystander = await host.fake('billing --redis', 1599, 'silent');
  await host.fake('redis-server', 6379, 'silent');
  await host.fake(
    'nginx',
    80,
    'answering',
    hex('HTTP/1.1 302 Found\r\nLocation: http://127.0.0.1:1599/\r\nContent-Length: 0\r\n\r\n'),
  );
  await host.fake('tnslsnr', 1521, 'oracle');
  const report = await host.report([
    ...LOGINS,
    ...sets('redis', { endpoint: '127.0.0.1:1599' }),
    ...sets('oracledb', { service: 'MOVED' }),
  ]);
  expect(report.results).toHaveLength(3);
  expect(report.of('redis').message).toContain('another address');
  expect(report.of('nginx').message).toContain('HTTP 302');
  expect(report.of('oracledb').message).toContain('redirects');

  // Its one connection is this one, which comes after any that discovery made.
  (await host.namespace.connect(1599)).destroy();
  await expect.poll(bystander.output).toBe('connection\n');
});

test('Oracle, against a mock: each missing piece in turn, with one login each', async () => {
  const server = await host.fake('tnslsnr', 1521, 'oracle');
  const login = { username: 'otel', password: 'ora-s3cret', service: 'FREE' };
  const resultOf = async (settings: object) => (await host.report(sets('oracledb', settings))).of('oracledb');

  expect(await resultOf({})).toMatchObject({ status: 'partial', message: expect.stringContaining('a service name') });
  expect((await resultOf({ ...login, service: 'OTHER' })).suggestions[0]).toContain('config.service="<service>"');
  expect(await resultOf({ ...login, password: 'ora-wrong!' })).toMatchObject({
    status: 'partial',
    message: expect.stringContaining('ORA-01017'),
  });
  expect((await resultOf({ ...login, username: 'bare' })).suggestions).toEqual([
    'GRANT CREATE SESSION, SELECT_CATALOG_ROLE TO bare;',
  ]);
  expect((await host.report(sets('oracledb', login))).templates.oracledb.config).toEqual({
    ...login,
    endpoint: '`endpoint`',
    password: '${env:ORACLEDB_PASSWORD}',
  });
  await expect.poll(() => server.output().match(/login/g)).toHaveLength(3);
});
