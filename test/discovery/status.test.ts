import { expect, test } from 'vitest';
import { readReceiverDefinitions } from '../../src/discovery/definition-file.js';
import { addressFor } from '../../src/discovery/probes/index.js';
import { redact } from '../../src/discovery/secrets.js';
import { judge } from '../../src/discovery/status.js';
import { serverSuggestions } from '../../src/discovery/suggestions.js';
import { sourceFromText } from '../../src/source/file.js';

const [definition] = readReceiverDefinitions(
  sourceFromText(
    `x:
  status:
    metrics:
      partial: [{regexp: '^x\\.', log_record: {body: some}}]
      successful: [{strict: x.uptime, first_only: true, log_record: {body: all}}]
    statements:
      - {status: failed, strict: down, message: it is down}
      - {status: partial, regexp: '^denied for (?P<user>\\w+)', log_record: {body: log in, append_pattern: true}}
      - {status: partial, expr: 'ExprEnv["message"] contains "busy" and len(nothing) == 0'}
      - {status: partial, expr: 'message endsWith "busy"', message: wait}`,
    'x.discovery.yaml',
  ),
);

test.each([
  [{ metrics: ['x.keys', 'x.uptime'] }, { status: 'successful', message: 'all' }],
  [{ metrics: ['x.uptime2'] }, { status: 'partial', message: 'some' }],
  [{ metrics: ['y'] }, { status: 'failed' }],
  [{ statement: 'down' }, { status: 'failed', message: 'it is down' }],
  [{ statement: 'shut down' }, { status: 'failed', message: 'shut down' }],
  [
    { statement: 'denied for me: pw' },
    { status: 'partial', message: 'log in (denied for me: ***)', captures: { user: 'me' } },
  ],
  [{ statement: 'too busy' }, { status: 'partial', message: 'wait' }],
])('%j', (evidence, verdict) => {
  expect(judge(evidence, definition, (text) => redact(text, ['pw']))).toMatchObject(verdict);
});

test.each([`x"; DROP TABLE t; --`, "x'", 'a b', '$(id)', 'x\n', '-rf', 'from-variable'])(
  'the name %j is not put in a line to paste',
  (name) => {
    expect(serverSuggestions(['GRANT TO "{name}"'], { name }, ['from-variable'])[0].text).toBe('GRANT TO "<name>"');
  },
);

test.each([
  ['127.0.0.1:80', true],
  ['http://localhost/status', true],
  ['http://u:p@[::1]:80/', true],
  ['https://localhost/', false],
  ['127.0.0.1:81', false],
  ['http://127.0.0.1:80@127.0.0.9/', false],
  ['example.test:80', false],
])('a probe of 127.0.0.1:80 may use the endpoint %s: %s', (endpoint, isAllowed) => {
  const observed = { host: '127.0.0.1', port: 80 };
  expect(addressFor({ endpoint }, { ...observed, target: '127.0.0.1:80' })).toEqual(isAllowed ? observed : undefined);
});
