import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { markdownText, printable, shellWord, xmlText } from '../../src/text/escape.js';
import { nearMiss, suggest } from '../../src/text/suggest.js';

const KEYS = ['timeout', 'send_batch_size', 'send_batch_max_size', 'tls'];

test.each([
  ['timout', 'timeout'],
  ['tiemout', 'timeout'],
  ['sendBatchSize', 'send_batch_size'],
  ['send-batch-sise', 'send_batch_size'],
  ['batch_size', undefined],
  ['id', undefined],
])('the near miss of %s is %s', (word, meant) => {
  expect(nearMiss(word, KEYS)).toBe(meant);
});

test('a suggestion can also share the words', () => {
  expect(['batch_size', 'timeout_seconds', 'colour'].map((word) => suggest(word, KEYS))).toEqual([
    'send_batch_size',
    'timeout',
    undefined,
  ]);
});

test('text stays text', () => {
  const text = `it's "$(echo no)" \`x\` ; *`;
  expect(execFileSync('sh', ['-c', `printf %s ${shellWord(text)}`], { encoding: 'utf8' })).toBe(text);
  expect(printable('a\u001b[2J\u202eb\n')).toBe('a\\u001b[2J\\u202eb\n');
  expect(xmlText('<a b="&">\0')).toBe('&#60;a b=&#34;&#38;&#34;&#62;\\u0000');
  expect(markdownText('a|[b](c)\n')).toBe('a\\|\\[b\\](c)\\\\n');
});
