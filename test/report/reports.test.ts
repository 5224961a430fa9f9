import { createRequire } from 'node:module';
import Ajv from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import { Chalk } from 'chalk';
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { describe, expect, test } from 'vitest';
import { githubReport } from '../../src/report/github.js';
import { junitReport } from '../../src/report/junit.js';
import { sarifReport } from '../../src/report/sarif.js';
import { summaryLine, textReport } from '../../src/report/text.js';

const finding = (changes = {}) => ({
  rule: 'ttl-cascade',
  category: 'data-loss',
  severity: 'error',
  file: 'gateway.yaml',
  line: 14,
  column: 19,
  endLine: 14,
  endColumn: 21,
  path: 'processors::tail_sampling::traces_ttl',
  message: 'traces_ttl 2m is too short',
  fixable: false,
  ...changes,
});

const report = (findings, { failures = undefined, ...changes } = {}) => ({
  result: { version: 1, findings, failures, summary: {} },
  rules: [{ id: 'ttl-cascade', category: 'data-loss', severity: 'error', summary: 'Traces must outlive sampling.' }],
  toolVersion: '1.2.3',
  failOn: 'error',
  checkedFiles: ['gateway.yaml'],
  sourceLines: new Map(),
  ...changes,
});

const AWKWARD = { file: 'a b/50%,c:<é>#.yaml', message: 'no "x" & <y>\n::error::%0A \u001b[31m' };
const failures = [{ file: 'big.yaml', message: 'cannot read big.yaml: too large' }];

describe('text', () => {
  const text = (one, line) =>
    textReport(report([one], { sourceLines: new Map(line ? [[one, line]] : []) }), new Chalk({ level: 0 }));
  async function frame(line, word, changes = {}) {
    const column = line.indexOf(word) + 1;
    const output = await text(finding({ column, endColumn: column + word.length, ...changes }), line);
    return output.split('\n', 3).slice(1).map((row) => row.slice(8)); // prettier-ignore
  }

  test('shows the place, the line, the reasoning and the hint', async () => {
    expect(await text(finding({ detail: 'Traces expire.', hint: 'set it to 3m' }), '      traces_ttl: 2m')).toBe(
      [
        'gateway.yaml:14:19  error  traces_ttl 2m is too short  [ttl-cascade]',
        '   14 │       traces_ttl: 2m',
        '      │                   ^^',
        '  Traces expire.',
        '  hint: set it to 3m\n\n',
      ].join('\n'),
    );
  });

  test.each([
    ['tabs', '\ta:\tbad', 'bad', ['    a:    bad', '          ^^^']],
    ['wide characters', '名前: 値です # x', '値です', ['名前: 値です # x', '      ^^^^^^']],
    ['emoji and combining marks', '😀e\u0301: bad', 'bad', ['😀e\u0301: bad', '     ^^^']],
    ['control characters', '\u001b: bad', 'bad', ['\\u001b: bad', '        ^^^']],
  ])('puts the carets right under %s', async (_, line, word, expected) => {
    expect(await frame(line, word)).toEqual(expected);
  });

  test('marks an empty value just past the line', async () => {
    expect(await frame('key:', '', { column: 5, endColumn: 5 })).toEqual(['key:', '    ^']);
  });

  test('marks a block to the end of its first line', async () => {
    expect(await frame('a: [b,', '[', { endLine: 20, endColumn: 2 })).toEqual(['a: [b,', '   ^^^']);
  });

  test('cuts a long line round the finding, between whole characters', async () => {
    const [line, carets] = await frame(`${'😀'.repeat(5000)} bad${'😀'.repeat(5000)}`, 'bad');
    expect(line).toBe(`…${'😀'.repeat(20)} bad${'😀'.repeat(38)}…`);
    expect(carets).toBe(`${' '.repeat(42)}^^^`);
  });

  test("keeps the user's text on one line, and away from the terminal", async () => {
    expect((await text(finding(AWKWARD))).trimEnd()).toContain('<y>\\n::error::%0A \\u001b[31m  [ttl-cascade]');
  });

  test('sums up', () => {
    const none = { files: 1, configs: 1, errors: 0, warnings: 0, infos: 0 };
    expect(summaryLine(none)).toBe('No findings in 1 config');
    expect(summaryLine({ ...none, configs: 2, errors: 2, infos: 1, skipped: 1 })).toBe(
      '2 errors, 1 info in 2 configs (1 other file skipped)',
    );
  });
});

describe('sarif', () => {
  const schema = createRequire(import.meta.url)('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json');
  // One of the schema's patterns is not valid in a Unicode regular expression.
  const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(schema);
  const log = (...args) => JSON.parse(JSON.stringify(sarifReport(report(...args))));

  test('follows the 2.1.0 schema', () => {
    const findings = [finding(), finding({ ...AWKWARD, severity: 'info', path: '' }), finding({ file: '/a b.yaml' })];
    for (const value of [log([]), log(findings, { failures })]) expect(validate(value) || validate.errors).toBe(true);
    expect(validate(log([finding({ line: 0 })]))).toBe(false);
  });

  test('gives the rule, the place as a URI, and the failures', () => {
    const [run] = log([finding({ file: AWKWARD.file, severity: 'info', hint: 'raise it' })], { failures }).runs;
    expect(run.results[0]).toMatchObject({
      ruleId: 'ttl-cascade',
      ruleIndex: 0,
      level: 'note',
      message: { text: 'traces_ttl 2m is too short\nhint: raise it' },
    });
    expect(run.results[0].locations[0].physicalLocation).toEqual({
      artifactLocation: { uri: 'a%20b/50%25%2Cc%3A%3C%C3%A9%3E%23.yaml' },
      region: { startLine: 14, startColumn: 19, endLine: 14, endColumn: 21 },
    });
    expect(run.invocations[0].executionSuccessful).toBe(false);
  });
});

test('github gives one escaped command for each finding and failure', () => {
  const findings = [finding({ hint: 'raise it' }), finding({ ...AWKWARD, severity: 'info', endLine: 16 })];
  expect(githubReport(report(findings, { failures })).split('\n')).toEqual([
    '::error file=gateway.yaml,line=14,endLine=14,col=19,endColumn=21,title=otelcfg ttl-cascade::traces_ttl 2m is too short%0Ahint: raise it',
    '::notice file=a b/50%25%2Cc%3A<é>#.yaml,line=14,endLine=16,title=otelcfg ttl-cascade::no "x" & <y>%0A::error::%250A \\u001b[31m',
    '::error file=big.yaml,title=otelcfg::cannot read big.yaml: too large',
    '',
  ]);
});

describe('junit', () => {
  function parsed(...args) {
    const xml = junitReport(report(...args));
    expect(XMLValidator.validate(xml)).toBe(true);
    const isArray = (name) => name === 'testsuite' || name === 'testcase';
    const options = { ignoreAttributes: false, attributeNamePrefix: '', htmlEntities: true, isArray };
    return new XMLParser(options).parse(xml).testsuites;
  }

  test('has a passing case for a clean file, a failure for a finding, and an error for an unread file', () => {
    const suites = parsed([finding(AWKWARD)], { failures });
    expect(suites).toMatchObject({ tests: '3', failures: '1', errors: '1' });
    expect(suites.testsuite.map(({ name }) => name)).toEqual(['gateway.yaml', AWKWARD.file, 'big.yaml']);
    expect(suites.testsuite[1].testcase[0].failure.message).toBe('no "x" & <y>\n::error::%0A \\u001b[31m');
  });

  test('fails only the cases that fail the run', () => {
    const findings = [finding({ severity: 'warning' })];
    expect(parsed(findings)).toMatchObject({ tests: '1', failures: '0' });
    expect(parsed(findings, { failOn: 'warning' })).toMatchObject({ tests: '1', failures: '1' });
  });
});
