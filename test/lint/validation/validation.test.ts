import { describe, expect, test } from 'vitest';
import { configWith, findingsOf, refusalsOf } from '../../helpers/lint.js';

const BASE = `receivers:
  otlp:
    protocols:
      grpc:
processors:
  batch:
    timeout: 1s
exporters:
  otlp_grpc:
    endpoint: tempo:4317
    tls:
      insecure: true
service:
  pipelines:
    traces:
      receivers: [otlp]
      processors: [batch]
      exporters: [otlp_grpc]
`;

const brief = (findings) =>
  findings.map(({ rule, line, message, hint }) => `${line} ${rule}: ${message} | ${hint ?? ''}`);

test('the base config is clean', async () => {
  expect(await findingsOf(BASE)).toEqual([]);
});

test('a finding has the place of the key', async () => {
  expect(await findingsOf(BASE.replace('timeout: 1s', 'batch_size: 1'))).toEqual([
    {
      rule: 'unknown-key',
      category: 'invalid',
      severity: 'error',
      file: 'config.yaml',
      line: 7,
      column: 5,
      endLine: 7,
      endColumn: 15,
      path: 'processors::batch::batch_size',
      message: 'batch has no setting "batch_size"',
      hint: 'did you mean "send_batch_size"?',
      fixable: true,
    },
  ]);
});

describe('one cause gives one finding', () => {
  test.each([
    ['a misspelt required key', 'endpoint:', 'endpiont:', /^10 unknown-key.*did you mean "endpoint"/],
    ['a key outside its block', '    tls:\n      insecure', '    insecure', /^11 unknown-key.*belongs under tls/],
    [
      'a key inside the wrong block',
      '    endpoint: tempo:4317\n    tls:\n',
      '    tls:\n      endpoint: tempo:4317\n',
      /^11 unknown-key.*directly under otlp_grpc/,
    ],
    ['protocols left out', '    protocols:\n      grpc:', '    grpc:', /^3 unknown-key.*belongs under protocols/],
    [
      'a block that is not indented',
      '    protocols:\n      grpc:',
      '  protocols:\n    grpc:',
      /^3 unknown-type.*setting of otlp/,
    ],
    ['a misspelt section', 'receivers:\n', 'recievers:\n', /^1 unknown-key.*did you mean "receivers"/],
    ['a misspelt service', 'service:', 'services:', /^13 unknown-key.*did you mean "service"/],
    ['a misspelt pipelines', 'pipelines:', 'pipeline:', /^14 unknown-key.*did you mean "pipelines"/],
    ['a misspelt list', 'exporters: [', 'exporter: [', /^18 unknown-key.*did you mean "exporters"/],
    ['a misspelt type', '  batch:', '  btach:', /^6 unknown-type.*did you mean "batch"/],
    ['a misspelt reference', '[batch]', '[btach]', /^17 undefined-reference.*did you mean "batch"/],
    ['a reference without its name', '  batch:', '  batch/big:', /^17 undefined-reference.*"batch\/big"/],
    [
      'a component at the top',
      'processors:\n  batch:\n    timeout: 1s',
      'batch:\n  timeout: 1s',
      /^5 unknown-key.*belongs directly under processors/,
    ],
    ['a section as a list', '  batch:\n    timeout: 1s', '  - batch', /^5 wrong-type.*without the dashes/],
    ['a string for a list', '[otlp]', 'otlp', /^16 wrong-type.*must be a list/],
    [
      'a repeated section',
      'exporters:\n',
      'processors:\n  batch:\nexporters:\n'.replace('  batch:\n', ''),
      /^8 duplicate-key/,
    ],
    ['a pipeline with no signal', '    traces:', '    trace:', /^15 invalid-id.*did you mean "traces"/],
    ['an empty name', /batch/g, 'batch/', /^6 invalid-id.*name after the \/ is missing/],
    ['a processor twice', '[batch]', '[batch, batch]', /^17 repeated-reference/],
    ['yes for true', 'true', 'yes', /^12 wrong-type.*write true/],
    ['a quoted boolean', 'true', '"true"', /^12 wrong-type.*remove the quotes/],
    ['a number for a string', 'tempo:4317', '4317', /^10 wrong-type.*put it in quotes/],
    ['days', '1s', '2d', /^7 invalid-duration.*write 48h/],
    ['a unit in words', '1s', '1 min 30 seconds', /^7 invalid-duration.*write 1m30s/],
    [
      'text beside a variable for a number',
      'timeout: 1s',
      'send_batch_size: ${env:N}00',
      /^7 wrong-type.*whole value a string/,
    ],
    ['a negative count', 'timeout: 1s', 'send_batch_size: -1', /^7 invalid-value.*cannot be negative/],
    ['an empty switch', '    tls:', '    sending_queue: {enabled: }\n    tls:', /^11 wrong-type.*true or false/],
  ])('%s', async (_, from, to, expected) => {
    expect(brief(await findingsOf(BASE.replace(from, to)))).toEqual([expect.stringMatching(expected)]);
  });

  test('a mistake under an anchor', async () => {
    const text =
      'exporters:\n  otlp_grpc/a: {endpoint: "a:1", tls: &tls {insecur: true}}\n  otlp_grpc/b: {endpoint: "b:1", tls: *tls}\n';
    expect(await findingsOf(text)).toMatchObject([{ rule: 'unknown-key', line: 2, fixable: false }]);
  });
});

test('all mistakes come in one run, across the stages at which the Collector stops', async () => {
  const text = BASE.replace('1s', 'soon').replace('    endpoint: tempo:4317\n', '').replace('[otlp]', '[otlp, zipkin]');
  expect((await findingsOf(text)).map((finding) => finding.rule)).toEqual([
    'invalid-duration',
    'missing-setting',
    'undefined-reference',
  ]);
});

describe('no false alarm', () => {
  test.each([
    ['an unknown number', 'timeout: 1s', 'send_batch_size: ${env:N}'],
    ['an unknown part of a duration', '1s', '${env:N}s'],
    ['an unknown component', '\n    timeout: 1s', ' ${file:/no/such/file}'],
    ['an unknown section', '\n  batch:\n    timeout: 1s', ' ${env:PROCESSORS}'],
    ['an unknown list', '[batch]', '${env:LIST}'],
    ['an unknown item', '[batch]', '["${env:ITEM}"]'],
    ['a number that fits no integer', 'timeout: 1s', '{send_batch_size: .inf, send_batch_max_size: 10}'],
    ['a number that wraps round', 'timeout: 1s', '{send_batch_size: 4294967297, send_batch_max_size: 10}'],
    ['a date for an id', '    tls:', '    sending_queue: {storage: 2024-01-02}\n    tls:'],
    ['an empty map for a sizer', '    tls:', '    sending_queue: {sizer: {}}\n    tls:'],
    ['a zero duration', '1s', '0'],
    ['a fraction for a whole number', 'timeout: 1s', 'send_batch_size: 10.5'],
    ['spaces round an id', '[batch]', '[" batch "]'],
    ['a receiver twice', '[otlp]', '[otlp, otlp]'],
    ['an empty map for an id', '    tls:', '    sending_queue: {storage: {}}\n    tls:'],
  ])('%s', async (_, from, to) => {
    expect(await refusalsOf(BASE.replace(from, to))).toEqual([]);
  });

  test('a key named like a method of Object is simply unknown', async () => {
    const findings = await findingsOf(BASE.replace('timeout: 1s', '{constructor: 1, __proto__: 2}'));
    expect(findings.map((finding) => finding.rule)).toEqual(['unknown-key', 'unknown-key']);
  });
});

describe('stages', () => {
  test('Validate runs on a component that no pipeline uses, and its factory does not', async () => {
    const unused = (component) => BASE.replace('processors:\n', `processors:\n  ${component}\n`);
    expect(await refusalsOf(unused('attributes: {}'))).toMatchObject([{ rule: 'missing-setting' }]);
    expect(await refusalsOf(unused('attributes: {actions: [{key: a, action: insert}]}'))).toEqual([]);
    expect(
      await refusalsOf(configWith('processor', 'attributes', { actions: [{ key: 'a', action: 'insert' }] })),
    ).toHaveLength(1);
  });

  test('a fragment lacks nothing, and a whole config needs a service', async () => {
    expect(await findingsOf('exporters:\n  otlp_grpc:\n')).toEqual([]);
    expect(await refusalsOf('exporters:\n  debug:\n', { mustBeWhole: true })).toMatchObject([
      { rule: 'empty-pipeline' },
    ]);
  });

  test('profiles need their gate', async () => {
    const text = BASE.replace('traces:', 'profiles:').replace('[batch]', '[]');
    expect(await refusalsOf(text)).toMatchObject([{ rule: 'unsupported-signal', line: 15 }]);
    expect(await refusalsOf(text, { featureGates: ['service.profilesSupport'] })).toEqual([]);
  });
});

describe('connectors', () => {
  test('signals that it does not join are one finding', async () => {
    expect(brief(await refusalsOf(configWith('connector', 'count', null, 'traces', 'logs')))).toEqual([
      expect.stringMatching(/connector-usage.*makes nothing of traces.*traces to metrics/),
    ]);
  });

  test("its id cannot also be an exporter's", async () => {
    const text = 'exporters:\n  datadog:\nconnectors:\n  datadog:\n';
    expect(await refusalsOf(text)).toMatchObject([{ rule: 'connector-usage', line: 4 }]);
  });
});

test('a key that an older reading lacks is unverified, unless it is a near miss', async () => {
  const rulesFor = async (key) => (await findingsOf(`receivers:\n  nginx:\n    ${key}: x\n`)).map((each) => each.rule);
  expect([await rulesFor('status_flavour'), await rulesFor('endpiont')]).toEqual([['unverified-key'], ['unknown-key']]);
});

test('a component that is lost under an unverified key is still undefined', async () => {
  const text =
    'receivers:\n  nginx:\n    nop:\nexporters: {nop: }\nservice: {pipelines: {metrics: {receivers: [nginx, nop], exporters: [nop]}}}';
  expect((await findingsOf(text)).map((finding) => finding.rule)).toEqual(['unverified-key', 'undefined-reference']);
});

test('a condition that was false on defaults is evaluated again where its keys are written', async () => {
  const text = 'processors:\n  batch/a:\n  batch/b: {timeout: 1s}\n  batch/c: {send_batch_max_size: 1}\n  batch/d:\n';
  const refusals = await refusalsOf(text, { assumesDefaults: true });
  expect(refusals.map((finding) => finding.line)).toEqual([4]);
});

test('Prometheus drops a fraction before it refuses a negative limit', async () => {
  const withLimit = (sample_limit) =>
    configWith('receiver', 'prometheus', { config: { scrape_configs: [{ job_name: 'a', sample_limit }] } }, 'metrics');
  expect([(await refusalsOf(withLimit(-0.5))).length, (await refusalsOf(withLimit(-1))).length]).toEqual([0, 1]);
});
