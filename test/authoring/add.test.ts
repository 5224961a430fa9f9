import { describe, expect, test } from 'vitest';
import { parse, parseAllDocuments } from 'yaml';
import { newFindingsOf, textWith } from '../../src/authoring/add/addition.js';
import { searchTypes } from '../../src/authoring/add/search.js';
import { withFlag } from '../../src/authoring/add/settings.js';
import { startingSettings } from '../../src/authoring/add/starters.js';
import { subjectIn } from '../../src/authoring/add/subject.js';
import { loadCatalog } from '../../src/catalog/index.js';
import { choosePlaces } from '../../src/cli/commands/add/choose.js';
import { completeSettings } from '../../src/cli/commands/add/complete.js';
import { sourceFromText } from '../../src/source/file.js';
import { initWith } from './answers.js';

const catalog = loadCatalog();

const CONFIG = `# ours
receivers:
  otlp: {protocols: {grpc: }}
processors:
  memory_limiter: {check_interval: 1s, limit_mib: 100}
  probabilistic_sampler: {sampling_percentage: 5}
  batch:
exporters:
  debug:
service:
  pipelines:
    traces:
      receivers: [otlp]
      processors:
        - memory_limiter # first
        # keep it cheap
        - probabilistic_sampler
        - batch
      exporters: [debug]
    logs:
      receivers: [otlp]
      exporters: [debug]
`;

async function add(text: string, kind, name: string, { flags = [] as string[], ...choosing } = {}) {
  const subject = subjectIn(sourceFromText(text, 'config.yaml'), catalog, choosing.resource);
  const type = catalog.find(kind, name)!;
  const places = await choosePlaces(subject.config, type, { mayAsk: false, ...choosing });
  const addition = { type, id: type.name, places, isEnabled: kind === 'extension' };
  const newFindings = await newFindingsOf(subject, {});
  const given = startingSettings(
    type,
    'localhost',
    flags.reduce((all, flag) => withFlag(type, all, flag), {}),
  );
  const { settings } = await completeSettings(
    addition,
    given,
    (each) => newFindings(textWith(subject, addition, each)),
    false,
  );
  const changed = textWith(subject, addition, settings);
  expect(await newFindings(changed)).toEqual([]);
  return changed;
}

const pipelinesAfter = async (...args: Parameters<typeof add>) => parse(await add(...args)).service.pipelines;

describe('the right place', () => {
  test('a processor goes after the limiter and before the sampler, and comments stay with their items', async () => {
    const text = await add(CONFIG, 'processor', 'resource', {
      flags: ['attributes=[{key: a, value: b, action: insert}]'],
    });
    expect(text).toContain(
      '- memory_limiter # first\n        - resource\n        # keep it cheap\n        - probabilistic_sampler\n',
    );
    expect(text).toContain('      receivers: [otlp]\n      processors: [resource]\n      exporters: [debug]\n');
    expect(text).toMatch(/^# ours\n/);
  });

  test('a sampler goes before batch, in pipelines of its signal', async () => {
    const { traces, logs } = await pipelinesAfter(CONFIG, 'processor', 'tail_sampling');
    expect(traces.processors.slice(-2)).toEqual(['tail_sampling', 'batch']);
    expect(logs.processors).toBeUndefined();
  });

  test('a receiver whose signal has no pipeline gets one like the others', async () => {
    const { metrics, logs } = await pipelinesAfter(CONFIG, 'receiver', 'hostmetrics');
    expect(metrics).toEqual({
      receivers: ['host_metrics'],
      processors: ['memory_limiter', 'batch'],
      exporters: ['debug'],
    });
    expect(logs.receivers).toEqual(['otlp']);
  });

  test('span metrics are taken before the sampler', async () => {
    expect(await pipelinesAfter(CONFIG, 'connector', 'spanmetrics')).toMatchObject({
      traces: { exporters: ['debug'] },
      'traces/span_metrics': { receivers: ['otlp'], processors: ['memory_limiter'], exporters: ['span_metrics'] },
      metrics: { receivers: ['span_metrics'], exporters: ['debug'] },
    });
  });

  test('an exporter goes where data leaves, and a receiver where it comes in', async () => {
    const { text } = (await initWith({ blueprint: 'span-metrics', signals: 'traces' })).files[0]!;
    const exported = await pipelinesAfter(text, 'exporter', 'debug');
    expect(Object.keys(exported).filter((id) => exported[id].exporters.includes('debug'))).toEqual([
      'traces/sampled',
      'metrics/spans',
    ]);
    expect(await pipelinesAfter(text, 'receiver', 'zipkin')).toMatchObject({
      traces: { receivers: ['otlp', 'zipkin'] },
      'traces/sampled': { receivers: ['forward'] },
    });
  });

  test('an extension is switched on', async () => {
    const text = await add(CONFIG, 'extension', 'health_check');
    expect(text).toContain(
      'extensions:\n  health_check:\n    endpoint: localhost:13133\nservice:\n  extensions: [health_check]\n  pipelines:',
    );
  });

  test('a list that is shared through an anchor changes only for the pipeline that is named', async () => {
    const text = `receivers: {otlp: {protocols: {grpc: }}}
exporters: {debug: }
service:
  pipelines:
    traces: {receivers: [otlp], exporters: &out [debug]}
    logs: {receivers: [otlp], exporters: *out}
`;
    const { traces, logs } = await pipelinesAfter(text, 'exporter', 'nop', { pipeline: ['logs'] });
    expect([traces.exporters, logs.exporters]).toEqual([['debug'], ['debug', 'nop']]);
    const both = await pipelinesAfter(text, 'exporter', 'nop');
    expect(both.traces.exporters).toEqual(['debug', 'nop']);
    expect(both.logs).toEqual(both.traces);
    await expect(add(text, 'exporter', 'nop', { pipeline: ['traces'] })).rejects.toThrow(
      'shared through a YAML anchor',
    );
  });
});

describe('inside Kubernetes files', () => {
  test('a resource is picked by name, and gets no null', async () => {
    const { text } = (await initWith({ blueprint: 'arrow-bridge', platform: 'operator' })).files[0]!;
    await expect(add(text, 'exporter', 'debug')).rejects.toThrow('--resource, one of: otel, otel-far');
    const [near, far] = parseAllDocuments(await add(text, 'exporter', 'debug', { resource: 'otel-far' })).map((each) =>
      each.toJS(),
    );
    expect([near.spec.config.exporters.debug, far.spec.config.exporters.debug]).toEqual([undefined, {}]);
  });

  test('in Helm values, what a null took out comes back', async () => {
    const { text } = (await initWith({ blueprint: 'gateway', platform: 'helm', signals: 'logs' })).files[0]!;
    const { config } = parse(await add(text, 'exporter', 'debug'));
    expect(config.exporters.debug).toEqual({});
    expect(config.service.pipelines).toMatchObject({ traces: null, logs: { exporters: ['otlp_grpc', 'debug'] } });
  });

  test("a list that is the chart's own is not replaced", async () => {
    const values = 'mode: deployment\nconfig:\n  service:\n    pipelines:\n      logs: {exporters: [debug]}\n';
    await expect(add(values, 'processor', 'groupbyattrs')).rejects.toThrow('comes from the chart');
  });
});

describe('settings', () => {
  test('what is required is named, and a secret is read from a variable', async () => {
    await expect(add(CONFIG, 'receiver', 'postgresql')).rejects.toThrow('give --setting username=VALUE');
    const { receivers } = parse(await add(CONFIG, 'receiver', 'postgresql', { flags: ['username=007'] }));
    expect(receivers.postgresql).toEqual({ username: '007', password: '${env:POSTGRESQL_PASSWORD}' });
  });

  test('a value gets the type of its setting', () => {
    const type = catalog.find('exporter', 'otlp_http')!;
    const flags = ['endpoint=a: b', 'tls.insecure=true', 'sending_queue::queue_size=5', 'headers.x.y=1', 'timeout=5s'];
    expect(flags.reduce((all, flag) => withFlag(type, all, flag), {})).toEqual({
      endpoint: 'a: b',
      tls: { insecure: true },
      sending_queue: { queue_size: 5 },
      headers: { 'x.y': '1' },
      timeout: '5s',
    });
    expect(() => withFlag(type, {}, 'timeout=5')).toThrow('must be a duration');
  });

  test.each([
    [{ pipeline: ['trace'] }, 'did you mean "traces"?'],
    [{ pipeline: ['logs'] }, 'is for traces, and logs has logs'],
    [{ flags: ['endpiont=x'] }, 'did you mean "endpoint"?'],
  ])('refuses %j', async (options, message) => {
    await expect(add(CONFIG, 'receiver', 'zipkin', options)).rejects.toThrow(message);
  });
});

test('the search takes a part of a name, a module’s name or a typo, and gives each type once', () => {
  const names = (word: string) => searchTypes(catalog, 'receiver', word).map(({ name }) => name);
  expect(names('postgres')[0]).toBe('postgresql');
  expect(names('hostmetricsreceiver')).toEqual(['host_metrics']);
  expect(names('zipkn')).toEqual(['zipkin']);
});
