import { Command } from 'commander';
import { diffLines } from 'diff';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lintOptionsFrom } from '../../../src/cli/commands/lint-run.js';
import { addLintOptions } from '../../../src/cli/commands/lint.js';
import { setupFrom } from '../../../src/cli/options-config.js';
import { lint } from '../../../src/index.js';
import { parseRulePage } from '../../../src/lint/rule-page.js';
import { readRulePages } from '../../../tools/docs/rule-pages.js';
import { fixed } from '../../helpers/fixing.js';
import { EXAMPLES } from '../../migrate/examples.js';

const badExamples = [...readRulePages()].flatMap(([id, page]) =>
  parseRulePage(page).flatMap((part) => (part.verdict === 'bad' ? [{ id, ...part }] : [])),
);

async function errorCounts(content: string, options: object) {
  const { findings } = await lint({ ...options, paths: [{ path: 'config.yaml', content }], allowEmpty: true });
  const counts = new Map<string, number>();
  for (const { rule, severity } of findings) if (severity === 'error') counts.set(rule, (counts.get(rule) ?? 0) + 1);
  return counts;
}

/** Lines that no fix has a reason to touch, in a layout that a YAML printer would not keep. */
const BEFORE = '#   first,  as   typed \n\n\n';
const AFTER = '\n\n#last';

async function assertSound(example: string, options: object, lineEnd = '\n') {
  const [before, after] = [BEFORE, AFTER].map((part) => part.replaceAll('\n', lineEnd));
  const old = before + example.replaceAll('\n', lineEnd) + after;
  const { text, edits } = await fixed(old, options);
  if (edits.length === 0) return expect(text).toBe(old);

  expect((await fixed(text, options)).text).toBe(text);
  const errors = await errorCounts(old, options);
  for (const [rule, count] of await errorCounts(text, options))
    expect(count, rule).toBeLessThanOrEqual(errors.get(rule) ?? 0);

  expect(text.startsWith(before) && text.endsWith(after)).toBe(true);
  expect(text.replaceAll(lineEnd, '')).not.toMatch(/[\r\n]/);
  // An old line may go only if it is one of an entry that an edit names.
  const named = edits.flatMap((edit) => {
    const { node } = edit;
    const child = 'child' in edit ? (node.entries?.get(edit.child) ?? node.items[edit.child]) : node;
    const span = edit.op === 'rename' ? child.keySpan : child.span;
    const lines = (start: number, end: number) =>
      span.file.text
        .slice(span.file.text.lastIndexOf('\n', start) + 1, span.file.text.indexOf('\n', end - 1))
        .split('\n');
    const holders = [node, edit.into].flatMap((each) =>
      each ? lines((each.keySpan ?? each.span).start, (each.keySpan ?? each.span).start + 1) : [],
    );
    return [...lines((child.keySpan ?? span).start, Math.max(span.end, span.start + 1)), ...holders];
  });
  const kept = new Set(text.split('\n'));
  const gone = diffLines(old, text).flatMap(({ removed, value }) => (removed ? value.split('\n') : []));
  expect(gone.filter((line) => line !== '' && !kept.has(line) && !named.includes(line))).toEqual([]);
}

test.each(badExamples)('the fixes are sound on the bad example of $id', async ({ flags: words, text }) => {
  const flags = addLintOptions(new Command())
    .exitOverride()
    .parse(['--no-settings', ...words], { from: 'user' })
    .opts();
  const { paths, ...options } = await lintOptionsFrom([], flags, await setupFrom(flags));
  expect(paths).toEqual(['.']);
  await assertSound(text, { ...options, unsafe: true });
});

const MUTATIONS: ((line: string) => string)[] = [
  (line) => line.replace(/(\w)(\w)(\w+:)/, '$2$1$3'),
  (line) => line.replace(/\w(\w:)/, '$1'),
  (line) => line.replace(/^ {2}/, ''),
  (line) => line.replace(/: (\d+)m?s$/, ': $1'),
  (line) => line.replace(/: ([\w.:/]+)$/, ': "$1"'),
  (line) => line.replace(/: [\w.:/]+$/, ': ${env:VALUE}'),
  (line) => line.replace(/:$/, ': &shared'),
  (line) => `${line}   # note`,
  () => '',
];

test('the fixes are sound on mutated configs', async () => {
  const texts = [...badExamples.map(({ text }) => text), ...EXAMPLES.map(({ old }) => old)];
  const mutation = fc.record({ at: fc.nat(), change: fc.constantFrom(...MUTATIONS) });
  const property = fc.asyncProperty(
    fc.constantFrom(...texts),
    fc.array(mutation, { maxLength: 4 }),
    fc.boolean(),
    fc.constantFrom('\n', '\r\n'),
    async (text, mutations, unsafe, lineEnd) => {
      const lines = text.split('\n');
      for (const { at, change } of mutations) lines[at % lines.length] = change(lines[at % lines.length]);
      await assertSound(lines.join('\n'), { unsafe, preset: 'production' }, lineEnd);
    },
  );
  await fc.assert(property, { seed: 5, numRuns: 300 });
}, 120_000);
