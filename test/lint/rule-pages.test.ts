import { Command } from 'commander';
import { describe, expect, test } from 'vitest';
import { lintOptionsFrom } from '../../src/cli/commands/lint-run.js';
import { addLintOptions } from '../../src/cli/commands/lint.js';
import { setupFrom } from '../../src/cli/options-config.js';
import { lint } from '../../src/index.js';
import { parseRulePage } from '../../src/lint/rule-page.js';
import { RULES } from '../../src/lint/rules/index.js';
import { readRulePages } from '../../tools/docs/rule-pages.js';
import { rulesPage } from '../../tools/docs/rules-page.js';

const pages = readRulePages();

async function findingsOf({ flags: words, text }) {
  const command = addLintOptions(new Command()).exitOverride();
  const flags = command.parse(['--no-settings', ...words], { from: 'user' }).opts();
  const options = await lintOptionsFrom([], flags, await setupFrom(flags));
  return (await lint({ ...options, paths: [{ path: 'example.yaml', content: text }] })).findings;
}

test('every rule has a page, and every page a rule', () => {
  expect([...pages.keys()].sort()).toEqual(RULES.map(({ id }) => id).sort());
});

describe.each([...pages])('the page of %s', (id, page) => {
  const parts = parseRulePage(page);

  test('has prose, a bad example and a good one', () => {
    expect(new Set(parts.map((part) => part.verdict ?? 'prose'))).toEqual(new Set(['prose', 'bad', 'good']));
  });

  test.each(parts.filter((part) => part.verdict === 'bad'))('shows what is reported', async (example) => {
    expect((await findingsOf(example)).map(({ rule }) => rule)).toContain(id);
  });

  test.each(parts.filter((part) => part.verdict === 'good'))('shows what is accepted', async (example) => {
    const findings = await findingsOf(example);
    expect(findings.filter(({ rule, severity }) => rule === id || severity === 'error')).toEqual([]);
  });
});

test('docs/rules.md lists each rule and labels its examples', () => {
  const rule = { id: 'a-b', category: 'advice', severity: 'info', summary: 'Use `a|b`.' };
  const page = 'Why.\n\n```yaml bad --preset production\nx: 1\n```\n\n```yaml good\nx: 2\n```\n';
  const text = rulesPage([rule], new Map([['a-b', page]]), 'Introduction.');
  expect(text).toContain('Introduction.\n\n| Rule |');
  expect(text).toContain('| [a-b](#a-b) | advice | info | Use `a\\|b`. |');
  expect(text).toContain(
    'Why.\n\nReported with `--preset production`:\n\n```yaml\nx: 1\n```\n\nAccepted:\n\n```yaml\nx: 2',
  );
  expect(() => rulesPage([rule], new Map(), '')).toThrow('a-b has no page');
});
