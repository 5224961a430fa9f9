import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { RULES } from '../../src/lint/rules/index.js';
import { readRulePages } from './rule-pages.js';
import { rulesPage } from './rules-page.js';

const { values } = parseArgs({ options: { check: { type: 'boolean' } } });
const output = new URL('../../docs/rules.md', import.meta.url);
const readIfThere = (file: URL) => (existsSync(file) ? readFileSync(file, 'utf8') : '');

const text = rulesPage(RULES, readRulePages(), readIfThere(new URL('rules-introduction.md', import.meta.url)));
if (!values.check) {
  writeFileSync(output, text);
} else if (readIfThere(output) !== text) {
  console.error('docs/rules.md is out of date: run `npm run docs`');
  process.exitCode = 1;
}
