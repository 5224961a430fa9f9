import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { printConfig } from '../../src/inspect/print/index.js';
import { toJson } from '../../src/source/nodes.js';
import { folderWith } from '../helpers/cli.js';
import { load } from '../helpers/lint.js';

const printed = (texts: string | string[], options: object = {}) => printConfig(load(texts, options).config!, options);
const withDefaults = (text: string) => printed(text, { defaults: true }).yaml;

test('merges files and flags, and resolves anchors and paths', () => {
  const base = 'processors:\n  batch: &b {timeout: 1s, metadata_keys: [a]}\n  batch/2: {<<: *b}\n';
  const { yaml } = printed([base, 'processors::batch::metadata_keys: [b]'], { set: ['processors.batch.timeout=2s'] });
  expect(yaml).toBe(`processors:
  batch:
    timeout: 2s
    metadata_keys: [b]
  batch/2:
    timeout: 1s
    metadata_keys: [a]
`);
});

test('keeps the type and all digits of a number, and a date', () => {
  const { yaml, json } = printed('receivers: {x: {a: 1.0, b: 9007199254740993, c: .inf, d: 2024-01-01, e: "1"}}');
  expect(yaml).toContain('a: 1.0\n    b: 9007199254740993\n    c: .inf\n    d: 2024-01-01\n    e: "1"\n');
  expect(json).toEqual({ receivers: { x: { a: 1, b: '9007199254740993', c: '.inf', d: '2024-01-01', e: '1' } } });
});

test('any text loads back as itself, and cannot steer a terminal', () => {
  const unit = fc.constantFrom(...'$$${}a1: #\n"\'\\-é\u001b\u202e\u009b');
  fc.assert(
    fc.property(fc.string({ unit }), (text) => {
      const written = JSON.stringify({ receivers: { x: { a: text.split('$').join('$$') } } });
      const { yaml } = printed(written.replace('\u009b', '\\u009b').replaceAll('\u009b', '\\u009b'));
      expect([...'\u001b\u202e\u009b'].filter((character) => yaml.includes(character))).toEqual([]);
      expect(toJson(load(yaml).config!.root.node!)).toEqual({ receivers: { x: { a: text } } });
    }),
    { seed: 8, numRuns: 300 },
  );
});

describe('masking', () => {
  test.each([
    ['a secret setting', 'receivers: {redis: {password: hunter2}}'],
    ['a number for one', 'receivers: {redis: {password: 2222}}'],
    ['a misspelt one', 'receivers: {redis: {pasword: hunter2}}'],
    ['one of an unknown type', 'receivers: {acme: {api_key: hunter2}}'],
    ['a header', 'exporters: {otlp: {headers: {x-team: hunter2}}}'],
    ['a header in a list', 'exporters: {otlp: {headers: [{name: x-team, value: hunter2}]}}'],
    ['a header in the wrong place', 'exporters: {otlp: {tls: {headers: {x-team: hunter2}}}}'],
    ['a header of an unknown type', 'exporters: {acme: {headers: {x-team: hunter2}}}'],
    ['a key and value', 'extensions: {headers_setter: {headers: [{key: Authorization, value: hunter2}]}}'],
    ["a URL's password", 'exporters: {otlp_http: {endpoint: "https://me:hunter2@host"}}'],
    ['a line of a text', 'receivers: {acme: {script: "a\\ntoken=hunter2\\nb"}}'],
    ['a private key', 'receivers: {acme: {pem: "-----BEGIN RSA PRIVATE KEY-----\\nhunter2"}}'],
    ['an alias of a secret', 'receivers: {redis: {password: &p hunter2, username: *p}}'],
    ["a variable's default", 'receivers: {redis: {password: "${env:P:-hunter2}"}}'],
    ['text beside a variable', 'receivers: {redis: {password: "hunter2${env:P}"}}'],
  ])('hides %s', (_, text) => {
    const { yaml, json, masked } = printed(text);
    expect(yaml + JSON.stringify(json)).not.toMatch(/hunter2|2222/);
    expect(masked).toBeGreaterThan(0);
  });

  test('shows references, never their values', () => {
    const text = `exporters:
  otlp:
    endpoint: \${env:HOST}:4317
    tls: \${env:TLS}
    headers:
      authorization: Bearer \${env:TOKEN}
      pair: \${env:HOST}:\${TOKEN}
`;
    const env = { HOST: 'inner', TLS: '{insecure: true}', TOKEN: 'hunter2' };
    expect(printed(text, { env })).toMatchObject({ yaml: text, masked: 0 });
  });

  test('leaves a statement that redacts passwords as it is', () => {
    const statement = 'replace_pattern(log.body, "password=\\\\S+", "password=***")';
    expect(printed(`processors: {transform: {log_statements: ['${statement}']}}`).masked).toBe(0);
  });

  test('takes in the settings of another file, but no file that may be a secret', () => {
    const cwd = folderWith({ 'batch.yaml': 'timeout: 1s', 'key.json': '{"k": "hunter2"}' });
    const text = 'processors: {batch: "${file:batch.yaml}", acme: {key: "${file:key.json}"}}';
    expect(printed(text, { cwd }).json).toEqual({
      processors: { batch: { timeout: '1s' }, acme: { key: '${file:key.json}' } },
    });
  });
});

describe('defaults', () => {
  test('are added and marked, and a fragment stays one', () => {
    expect(withDefaults('processors: {batch: {timeout: 1s}}')).toBe(`processors:
  batch:
    timeout: 1s
    metadata_cardinality_limit: 1000 # default
    send_batch_size: 8192 # default
`);
  });

  test('switch no block on', () => {
    const yaml = withDefaults(
      'receivers: {otlp: {protocols: {grpc: }}}\nexporters: {otlp: {sending_queue: {enabled: false}}}',
    );
    expect(yaml).toContain('endpoint: localhost:4317 # default');
    expect(yaml).not.toMatch(/http|queue_size/);
  });

  test("include the Collector's own telemetry", () => {
    expect(withDefaults('service: {}')).toContain('port: 8888 # default');
  });

  test('leave out one that gives way to a written key', () => {
    expect(withDefaults('exporters: {kafka: }')).toContain('sticky_key');
    expect(withDefaults('exporters: {kafka: {record_partitioner: {round_robin: {}}}}')).not.toContain('sticky_key');
  });
});
