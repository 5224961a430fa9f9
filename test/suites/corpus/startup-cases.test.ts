import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CASES, readRows } from '../../../tools/conformance/shared.js';
import { fixedBy } from '../../helpers/fixed.js';
import { findingsOf } from '../../helpers/lint.js';

/** For the rules that cannot know what was meant. */
const MENDS = {
  'listen-address': (text) => text.replace(/endpoint: prometheus.*/, 'endpoint: 0.0.0.0:8889'),
  'fails-on-start': (text) => text.replace('(?!internal/)', 'api/'),
};

const rows = readRows(join(CASES, 'expected.tsv')).filter(([, group, rule]) => group === 'B' || rule === 'error-mode');

test('there are cases', () => expect(rows.length).toBeGreaterThan(5));

test.each(rows)('%s is found at its line, and is clean once mended', async (file, _, rule, line, flags) => {
  const options = flags?.includes('production') ? { preset: 'production' } : {};
  const isOwn = (finding) => finding.rule === rule || finding.category !== 'advice';
  const text = readFileSync(join(CASES, file), 'utf8');
  expect((await findingsOf(text, options)).filter(isOwn)).toMatchObject([
    line ? { rule, line: Number(line) } : { rule },
  ]);

  const mended = MENDS[rule]?.(text) ?? (await fixedBy(rule, text, options));
  expect((await findingsOf(mended, options)).filter(isOwn)).toEqual([]);
});
