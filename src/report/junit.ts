import type { Finding } from '../lint/types.js';
import { xmlText } from '../text/escape.js';
import { failsRun, fullMessageOf, placeOf } from './findings.js';
import type { FailOn, Report } from './types.js';

interface TestCase {
  readonly file: string;
  readonly name: string;
  readonly line?: number;
  readonly outcome?: {
    readonly tag: 'failure' | 'error' | 'system-out';
    readonly attributes: object;
    readonly text: string;
  };
}

/** A suite for each file and a case for each finding. Only a finding that fails the run is a failed case. */
export function junitReport({ result, checkedFiles, failOn }: Report): string {
  const suites = new Map<string, TestCase[]>(checkedFiles.map((file) => [file, []]));
  const add = (testCase: TestCase) => {
    if (!suites.get(testCase.file)?.push(testCase)) suites.set(testCase.file, [testCase]);
  };
  for (const finding of result.findings) add(caseOf(finding, failOn));
  for (const { file, message } of result.failures ?? []) {
    add({ file, name: 'otelcfg', outcome: { tag: 'error', attributes: { message }, text: message } });
  }
  for (const [file, cases] of suites) if (cases.length === 0) cases.push({ file, name: 'otelcfg' });

  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites${attributes({ name: 'otelcfg', ...counts([...suites.values()].flat()) })}>`,
    ...[...suites].flatMap(([name, cases]) => [
      `  <testsuite${attributes({ name, ...counts(cases) })}>`,
      ...cases.map(caseElement),
      '  </testsuite>',
    ]),
    '</testsuites>\n',
  ].join('\n');
}

function caseOf(finding: Finding, failOn: FailOn): TestCase {
  const { file, line, column, rule, message, severity } = finding;
  const text = `${placeOf(finding)} ${severity}: ${fullMessageOf(finding)}`;
  const outcome: TestCase['outcome'] = failsRun(finding, failOn)
    ? { tag: 'failure', attributes: { type: rule, message }, text }
    : { tag: 'system-out', attributes: {}, text };
  return { file, line, name: `${rule} at ${line}:${column}`, outcome };
}

function caseElement({ file, name, line, outcome }: TestCase): string {
  const start = `    <testcase${attributes({ name, classname: file, file, line })}`;
  if (!outcome) return `${start}/>`;
  const body = `<${outcome.tag}${attributes(outcome.attributes)}>${xmlText(outcome.text)}</${outcome.tag}>`;
  return `${start}>\n      ${body}\n    </testcase>`;
}

function counts(cases: readonly TestCase[]): Record<string, number> {
  const count = (tag: string) => cases.filter(({ outcome }) => outcome?.tag === tag).length;
  return { tests: cases.length, failures: count('failure'), errors: count('error') };
}

function attributes(values: object): string {
  return Object.entries(values)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => ` ${name}="${xmlText(String(value))}"`)
    .join('');
}
