import { symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { decodeSource, encodeSource, readSourceFile } from '../../src/source/file.js';
import { parseYaml } from '../../src/source/parse.js';
import { folderWith } from '../helpers/cli.js';

const TEXT = 'name: caf\u00e9 \u{1f600}\r\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16LE', utf16(`\ufeff${TEXT}`)],
  ['UTF-16BE', utf16(`\ufeff${TEXT}`).swap16()],
])('%s is read, and written back byte for byte', (_, bytes) => {
  const file = decodeSource(bytes, 'a.yaml');
  expect(file.text).toBe(TEXT);
  expect(encodeSource(file, file.text)).toEqual(bytes);
});

test.each([
  ['a legacy code page', Buffer.from('a: 1\n# caf\u00e9\n', 'latin1'), /not valid Unicode/],
  ['UTF-16 without a mark', utf16('a: 1\n'), /no byte-order mark/],
])('%s is a problem, as the Collector cannot read it', (_, bytes, message) => {
  expect(parseYaml(decodeSource(bytes, 'a.yaml'))[0].problems[0].message).toMatch(message);
});

test('a file that cannot be read names the cause', () => {
  const folder = folderWith({ big: '' });
  truncateSync(join(folder, 'big'), 10_000_001);
  symlinkSync('loop', join(folder, 'loop'));
  expect(() => readSourceFile(join(folder, 'big'), 'big')).toThrow(
    'cannot read big: it is larger than the 10 MB limit',
  );
  expect(() => readSourceFile(join(folder, 'loop'))).toThrow(/links form a loop/);
  expect(() => readSourceFile(join(folder, 'none'))).toThrow(/no such file/);
  expect(() => readSourceFile(folder)).toThrow(/it is a folder/);
});
