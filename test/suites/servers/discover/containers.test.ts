import { once } from 'node:events';
import { createServer } from 'node:http';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { container, pod } from '../../../discovery/fixtures.js';
import { findingsOf } from '../../../helpers/lint.js';
import { Host, sets } from './host.js';
import { startNginx, startRedis } from './services.js';

const NO_HOST = ['--set', 'splunk.discovery.extensions.host_observer.enabled=false'];

let host: Host;
beforeAll(async () => {
  host = await Host.create();
  await startRedis(host, 6379, '--bind', '127.0.0.2', '--protected-mode', 'no');
  await startRedis(host, 16379, '--bind', '127.0.0.1');
  await startNginx(host, 8080, 'location = /stats { stub_status; }', 'listen 127.0.0.3:8080;');
});
afterAll(() => host.close());

/** The three calls of the Engine API that the observer makes, on this host's own socket. */
async function mockDocker(containers, respond?) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(`${request.method} ${request.url}`);
    if (respond) return respond(response);
    const answers = {
      '/version': { ApiVersion: '1.52', MinAPIVersion: '1.44' },
      '/containers/json': [...containers.map(({ Id }) => ({ Id })), { Id: 'gone' }],
      ...Object.fromEntries(containers.map((one) => [`/containers/${one.Id}/json`, one])),
    };
    response.writeHead(request.url in answers ? 200 : 404).end(JSON.stringify(answers[request.url] ?? {}));
  });
  await once(server.listen(host.path('docker.sock')), 'listening');
  onTestFinished(async () => {
    server.closeAllConnections();
    await once(server.close(), 'close');
  });
  return requests;
}

describe('Docker, against a mock', () => {
  test('a container is tested at its own address, and the config names the engine', async () => {
    const requests = await mockDocker([
      container({ name: 'cache', ip: '127.0.0.2' }),
      container({ name: 'app', image: 'shop:1', ip: '127.0.0.2' }),
    ]);
    const report = await host.report(NO_HOST);
    expect(report.results).toMatchObject([
      { observer: 'docker_observer', endpoint: '127.0.0.2:6379', status: 'successful' },
    ]);
    expect(report.config.extensions).toEqual({
      docker_observer: { endpoint: `unix://${host.path('docker.sock')}`, api_version: '1.44' },
    });
    expect(requests.every((request) => request.startsWith('GET '))).toBe(true);
    expect(await findingsOf(JSON.stringify(report.config))).toEqual([]);
  });

  test('one without an address is reached by its published port, as suggested', async () => {
    await mockDocker([container({ name: 'cache', ip: '', published: 16379 })]);
    const [flag] = (await host.report(NO_HOST)).of('redis').suggestions;
    const report = await host.report(NO_HOST, { prefix: ['sh', '-c', `exec "$@" ${flag}`, 'sh'] });
    expect(report.results).toMatchObject([{ endpoint: '127.0.0.1:16379', status: 'successful' }]);
    expect(report.config.extensions.docker_observer.use_host_bindings).toBe(true);
  });

  test('a hostile name stays text on the terminal and in the rule', async () => {
    const name = 'a"\'\x1b[2J${env:HOME}`x`\n';
    await mockDocker([container({ name, id: 'one', ip: '127.0.0.2' }), container({ name: 'down', ip: '127.0.0.9' })]);
    const { stdout, stderr } = await host.discover(['--dry-run', ...NO_HOST]);
    expect(stdout + stderr).not.toContain('\x1b');
    expect(stdout).toContain('\\u0024{env:HOME}');
    expect(stderr).toMatch(/^failed +redis at 127.0.0.9:6379 .*connection refused/m);
    expect(await findingsOf(stdout)).toEqual([]);
  });

  test.each([
    ['is no Docker engine', (response) => response.end('<html>')],
    ['HTTP 500', (response) => response.writeHead(500).end()],
    ['no answer in time', () => {}],
  ])('an engine that fails (%s) is one line, and the host is still observed', async (cause, respond) => {
    await mockDocker([], respond);
    const report = await host.report(['--duration', '6s']);
    expect(report.notes.filter((note) => note.includes('docker_observer'))).toEqual([expect.stringContaining(cause)]);
    expect(report.results).toHaveLength(3);
  });
});

describe('Kubernetes', () => {
  const hints = (values: object, signal = 'metrics') =>
    Object.fromEntries(
      Object.entries(values).map(([key, value]) => [`io.opentelemetry.discovery.${signal}/${key}`, value]),
    );
  const run = (pods, flags = []) =>
    host.report([...NO_HOST, '--pods', '-', ...flags], { input: JSON.stringify({ kind: 'List', items: pods }) });
  const web = pod({
    name: 'web',
    ip: '127.0.0.3',
    port: 8080,
    annotations: {
      ...hints({ enabled: 'true', scraper: 'nginx', config: 'endpoint: http://`endpoint`/stats' }),
      ...hints({ enabled: 'true' }, 'logs'),
    },
  });

  test('rules and hints both give receivers', async () => {
    const report = await run([pod({ name: 'redis-0', ip: '127.0.0.2' }), web]);
    expect(report.results).toMatchObject([
      { receiver: 'nginx', subject: 'pod default/web', status: 'successful' },
      { receiver: 'redis', observer: 'k8s_observer', status: 'successful' },
    ]);
    expect(report.hints).toMatchObject([
      { signal: 'logs', config: { include: ['/var/log/pods/default_web_uid-web/main/*.log'] } },
      { receiver: 'nginx/uid-web_8080', config: { endpoint: 'http://127.0.0.3:8080/stats' } },
    ]);
    expect(report.config.receivers['receiver_creator/discovery'].discovery).toEqual({ enabled: true });
    expect(Object.keys(report.templates)).toEqual(['redis/k8s']);
    expect(Object.keys(report.config.service.pipelines)).toEqual(['metrics', 'logs']);
    expect(await findingsOf(JSON.stringify(report.config))).toEqual([]);
    expect((await run([web], ['--static'])).config.receivers).toEqual({
      nginx: { endpoint: 'http://127.0.0.3:8080/stats' },
    });
  });

  test("a hint gets neither the user's password nor the environment, and its own is hidden", async () => {
    const sent = [];
    const { createServer: createTcpServer } = await import('node:net');
    const listener = createTcpServer((socket) =>
      socket.on('error', () => {}).on('data', (data) => (sent.push(String(data)), socket.write('-WRONGPASS\r\n'))),
    );
    const port = await host.namespace.listen(listener, 0, '127.0.0.4');
    const annotations = hints({ enabled: 'true', scraper: 'redis', config: 'password: pod-pw-${env:DOCKER_HOST}' });
    const report = await run(
      [pod({ name: 'redis-x', ip: '127.0.0.4', port, annotations })],
      sets('redis', { password: 'mine' }),
    );
    expect(sent).toEqual([expect.stringContaining('\r\npod-pw-${env:DOCKER_HOST}\r\n')]);
    expect(report.stdout + report.stderr).not.toContain('pod-pw');
  });
});
