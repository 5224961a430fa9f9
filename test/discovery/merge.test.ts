import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { loadCatalog } from '../../src/catalog/index.js';
import { mergeDiscovery, openConfig } from '../../src/discovery/merge.js';
import { hostEndpoint } from '../../src/discovery/observers/host.js';
import { blankReceiver } from '../../src/discovery/plan.js';
import { resolveSettings } from '../../src/discovery/settings.js';
import { sourceFromText } from '../../src/source/file.js';
import { findingsOf } from '../helpers/lint.js';

/** As if Redis had answered on these ports. */
function found(...servers: { port: number; pid?: number; password?: string }[]) {
  const trials = servers.map(({ port, pid = port, password = 'pw' }) => ({
    definition: blankReceiver('redis'),
    observer: 'host_observer',
    endpoint: hostEndpoint('host_observer', {
      ip: '127.0.0.1',
      port,
      transport: 'TCP',
      process: { pid, name: 'redis', command: '' },
    }),
    rule: 'type == "hostport"',
    status: 'successful',
    settings: resolveSettings([{ path: ['password'], value: password }], 'redis', {}),
  }));
  const observers = [{ id: 'host_observer', config: {}, endpoints: trials.map(({ endpoint }) => endpoint) }];
  return { trials, observers, hints: [], disabled: [], notes: [] };
}

function merge(text: string, discovery = found({ port: 6379 }), options = {}) {
  const draft = openConfig(sourceFromText(text, 'c.yaml'));
  const { notes } = mergeDiscovery(draft, discovery, { catalog: loadCatalog(), isStatic: false, ...options });
  const config = parse(draft.file.text);
  return {
    text: draft.file.text,
    config,
    notes,
    templates: config?.receivers['receiver_creator/discovery']?.receivers,
  };
}

const withReceiver = (receiver: string, id: string, pipeline = 'metrics') =>
  `receivers:\n  ${receiver}\nexporters:\n  nop:\nservice:\n  pipelines:\n    ${pipeline}:\n      receivers: [${id}]\n      exporters: [nop]\n`;

test.each([
  ['', false],
  ['# only a comment\r\n', true],
  [withReceiver('nop:', 'nop', 'traces'), false],
  [withReceiver('nop:', 'nop', 'metrics/a'), true],
])('merging into %j (static: %s) gives a clean config, and again changes nothing', async (text, isStatic) => {
  const first = merge(text, undefined, { isStatic });
  expect(first.text).toContain('${env:REDIS_PASSWORD}');
  expect(await findingsOf(first.text)).toEqual([]);
  expect(merge(first.text, undefined, { isStatic }).text).toBe(first.text);
});

test('what the config scrapes already is not added, in either form', () => {
  const plain = withReceiver('redis/mine: {endpoint: "localhost:6379"}', 'redis/mine');
  expect(merge(plain)).toMatchObject({
    text: plain,
    notes: [expect.stringContaining('redis/mine collects it already')],
  });
  expect(merge(plain, found({ port: 6379 }, { port: 6380 })).templates.redis.rule).toBe(
    'type == "hostport" and port == 6380',
  );
  const { text } = merge('');
  expect(merge(text, undefined, { isStatic: true }).text).toBe(text);
});

test("a plain receiver does not take the id of the user's own", () => {
  const { config } = merge(withReceiver('redis: {endpoint: "db:6379"}', 'redis'), undefined, { isStatic: true });
  expect(config.receivers).toMatchObject({
    redis: { endpoint: 'db:6379' },
    'redis/6379': { endpoint: '127.0.0.1:6379' },
  });
});

test("the user's changes to a template stay", () => {
  const edited = merge('').text.replace('${env:REDIS_PASSWORD}', '${env:MINE} # vault\n          timeout: 3s');
  expect(merge(edited).text).toBe(edited);
});

test('two passwords get two variables, and two ports of one process one receiver', () => {
  const { templates, text } = merge('', found({ port: 1 }, { port: 2, password: 'other' }, { port: 3, pid: 1 }));
  expect(templates).toEqual({
    redis: { rule: 'type == "hostport" and port == 1', config: { password: '${env:REDIS_PASSWORD}' } },
    'redis/2': { rule: 'type == "hostport" and port == 2', config: { password: '${env:REDIS_PASSWORD_2}' } },
  });
  expect(Object.keys(merge(text, found({ port: 1 }, { port: 2 })).templates)).toEqual(['redis']);
});

test.each([
  ['v0.139.0', { sending_queue: { enabled: false } }],
  ['v0.140.0', {}],
])('on %s, the debug exporter is set so that it drops nothing', (collectorVersion, debug) => {
  expect(merge('', undefined, { catalog: loadCatalog({ collectorVersion }) }).config.exporters).toEqual({ debug });
});

test('--pipeline chooses where the receivers go', () => {
  const { config } = merge(withReceiver('nop:', 'nop'), undefined, { pipeline: 'metrics/hosts' });
  expect(config.service.pipelines).toMatchObject({
    metrics: { receivers: ['nop'] },
    'metrics/hosts': { receivers: ['receiver_creator/discovery'] },
  });
});

test.each([
  ['a$$b', /each dollar sign twice/],
  ['a`b', /use --static/],
])('a password like %s gets a warning', (password, note) => {
  expect(merge('', found({ port: 1, password })).notes[0]).toMatch(note);
});

test.each(['kind: ConfigMap', '[1]', 'a: ['])('%j is no config to merge into', (text) => {
  expect(() => merge(text)).toThrow(/^c.yaml:1: /);
});
