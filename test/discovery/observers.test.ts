import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { stringify } from 'yaml';
import { ENDPOINT_FIELDS } from '../../src/discovery/endpoint-fields.js';
import { containerEndpoints, imageFilter } from '../../src/discovery/observers/docker-endpoints.js';
import { hostEndpoint } from '../../src/discovery/observers/host.js';
import { observePods, readPods } from '../../src/discovery/observers/kubernetes.js';
import { parseLsof } from '../../src/discovery/observers/lsof.js';
import { listenersFromProc } from '../../src/discovery/observers/proc.js';
import { sourceFromText } from '../../src/source/file.js';
import { folderWith } from '../helpers/cli.js';
import { container, pod } from './fixtures.js';

describe('host', () => {
  const row = (local: string, state: string, inode: number, remote = '00000000:0000') =>
    ` 0: ${local} ${remote} ${state} 0:0 0:0 0 0 0 ${inode} 1\n`;

  test('/proc gives listeners with the first process that holds each', () => {
    const proc = folderWith({
      'net/tcp': `header\n${row('00000000:0050', '0A', 1)}${row('0100007F:18EB', '0A', 2)}${row('0100007F:9000', '01', 3)}`,
      'net/tcp6': row('00000000000000000000000001000000:1538', '0A', 4),
      'net/udp': row('00000000:0035', '07', 5) + row('0100007F:9001', '01', 6, '0100007F:0035'),
      ...{
        '9/comm': 'nginx\n',
        '9/cmdline': 'nginx: master\0\0',
        '10/comm': 'nginx\n',
        '10/cmdline': 'nginx: worker\0',
      },
      ...{ '11/comm': 'a-very-long-nam\n', '11/cmdline': '/bin/a-very-long-name\0-p\0' },
    });
    for (const [pid, inode] of [
      [9, 1],
      [10, 1],
      [11, 4],
    ]) {
      mkdirSync(join(proc, `${pid}/fd`));
      symlinkSync(`socket:[${inode}]`, join(proc, `${pid}/fd/3`));
    }
    expect(listenersFromProc(proc)).toEqual([
      { ip: '0.0.0.0', port: 53, transport: 'UDP' },
      { ip: '0.0.0.0', port: 80, transport: 'TCP', process: { pid: 9, name: 'nginx', command: 'nginx: master' } },
      {
        ip: '::1',
        port: 5432,
        transport: 'TCP',
        process: { pid: 11, name: 'a-very-long-name', command: '/bin/a-very-long-name -p' },
      },
      { ip: '127.0.0.1', port: 6379, transport: 'TCP' },
    ]);
  });

  test('lsof and ps give the same', () => {
    const sockets =
      'p7\ncredis-server\nf6\ntIPv4\nPTCP\nn*:6379\nf7\ntIPv6\nPTCP\nn*:6379\np8\ncpostgres\nf5\ntIPv6\nPTCP\nn[::1]:5432\n';
    const endpoints = parseLsof(sockets, '    7 /opt/redis-server *:6379\n').map((one) =>
      hostEndpoint('host_observer', one),
    );
    expect(endpoints.map(({ id, fields }) => [id, fields.command])).toEqual([
      ['(host_observer)[::1]-5432-TCP-8', 'postgres'],
      ['(host_observer)127.0.0.1-6379-TCP-7', '/opt/redis-server *:6379'],
      ['(host_observer)[::]-6379-TCP-7', '/opt/redis-server *:6379'],
    ]);
  });
});

describe('Docker', () => {
  const cache = container({
    name: 'cache',
    image: 'example.test:5000/redis:7@sha256:ab',
    ip: '127.0.0.2',
    published: 16379,
  });

  test.each([
    [
      {},
      {
        endpoint: '127.0.0.2:6379',
        alternate_port: 16379,
        image: 'example.test:5000/redis',
        tag: '7',
        command: 'serve --fast',
      },
    ],
    [{ use_host_bindings: true }, { endpoint: '127.0.0.1:16379', alternate_port: 6379 }],
    [{ use_hostname_if_present: true }, { endpoint: 'localhost:6379' }],
  ])('with %j', (config, fields) => {
    expect(containerEndpoints(cache, config)).toMatchObject([{ id: 'cache:16379', fields }]);
  });

  test('paused, unpublished and malformed containers can give no endpoint', () => {
    expect(containerEndpoints(container({ name: 'a', ip: '127.0.0.2', paused: true }), {})).toEqual([]);
    expect(containerEndpoints(container({ name: 'a', ip: '127.0.0.2' }), { ignore_non_host_bindings: true })).toEqual(
      [],
    );
    expect(containerEndpoints({ State: { Running: true }, Config: 5 }, {})).toEqual([]);
  });

  test.each([
    ['redis:7', [true, false]],
    ['*/nginx:{1,2}', [false, true]],
    ['/^red/', [true, false]],
    ['!redis*', [false, true]],
  ])('excluded_images: %s', (pattern, excluded) => {
    expect(['redis:7', 'a/nginx:1'].map(imageFilter({ excluded_images: [pattern] }))).toEqual(excluded);
  });
});

describe('Kubernetes', () => {
  const pods = [
    pod({ name: 'a', ip: '127.0.0.2' }),
    pod({ name: 'b', ip: '', phase: 'Pending' }),
    pod({ name: 'c', ip: '127.0.0.3', namespace: 'x' }),
  ];
  const read = (text: string) => readPods(sourceFromText(text, 'pods.json'));

  test('a list in JSON or YAML, or one pod', () => {
    expect(read(JSON.stringify({ items: [...pods, { kind: 'Service', spec: {} }] }))).toEqual(pods);
    expect(read(stringify({ items: pods }))).toEqual(pods);
    expect(read(JSON.stringify(pods[0]))).toEqual([pods[0]]);
    expect(read('{"items": []}')).toEqual([]);
  });

  test.each(['', 'NAME READY\nweb 1/1', '{"items": [{"kind": "Node"}]}', '{"items": [{'])('%j is refused', (text) => {
    expect(() => read(text)).toThrow(/^pods.json(:\d+:| holds no list of pods)/);
  });

  test('running pods of the chosen namespaces give endpoints', () => {
    const { endpoints, notes } = observePods('k8s_observer', { namespaces: ['default'] }, pods);
    expect(endpoints.map(({ id }) => id)).toEqual([
      'k8s_observer/uid-a',
      'k8s_observer/uid-a/main',
      'k8s_observer/uid-a/(6379)',
    ]);
    expect(notes).toEqual([expect.stringContaining('1 of 2 pods')]);
    expect(observePods('k8s_observer', { node: 'node-2' }, pods).endpoints).toEqual([]);
  });
});

test('observers give exactly the fields that their endpoint types declare', () => {
  const endpoints = [
    hostEndpoint('host_observer', { ip: '127.0.0.1', port: 1, transport: 'TCP' }),
    ...containerEndpoints(container({ name: 'a', ip: '127.0.0.2' }), {}),
    ...observePods('k8s_observer', {}, [pod({ name: 'a', ip: '127.0.0.2' })]).endpoints,
  ];
  expect(endpoints).toHaveLength(5);
  for (const { fields } of endpoints)
    expect(Object.keys(fields).sort()).toEqual(Object.keys(ENDPOINT_FIELDS[fields.type]).sort());
});
