import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { applyPatch } from 'diff';
import { describe, expect, it } from 'vitest';
import { Draft, unifiedDiff, writeChanges, writeFileAtomically } from '../../src/edit/index.js';
import { readSourceFile, sourceFromText } from '../../src/source/file.js';
import { folderWith } from '../helpers/cli.js';

const changesTo = (path: string) => new Draft(readSourceFile(path)).set(['a'], 'é').changes;

describe('writeChanges', () => {
  it.each(['utf8', 'utf16le'] as const)('keeps %s with its mark, the mode and a link', (encoding) => {
    const folder = folderWith({ 'real.yaml': Buffer.from('\ufeffa: 1\r\n', encoding) });
    const [real, link] = [join(folder, 'real.yaml'), join(folder, 'link.yaml')];
    chmodSync(real, 0o640);
    symlinkSync('real.yaml', link);
    writeChanges(changesTo(link));
    expect(readFileSync(real, encoding)).toBe('\ufeffa: é\r\n');
    expect(statSync(real).mode & 0o777).toBe(0o640);
    expect(lstatSync(link).isSymbolicLink()).toBe(true);
    expect(readdirSync(folder)).toHaveLength(2);
  });

  it('writes nothing if one file has changed since it was read', () => {
    const folder = folderWith({ one: 'a: 1\n', two: 'a: 1\n' });
    const changes = [...changesTo(join(folder, 'one')), ...changesTo(join(folder, 'two'))];
    writeFileSync(join(folder, 'two'), 'a: 2\n');
    expect(() => writeChanges(changes)).toThrow(/two: it has changed since it was read/);
    expect(readFileSync(join(folder, 'one'), 'utf8')).toBe('a: 1\n');
    expect(readdirSync(folder)).toEqual(['one', 'two']);
  });

  it('makes a new file, but not over one that has appeared', () => {
    const { changes } = Draft.create(join(folderWith(), 'new/c.yaml')).set(['a'], 1);
    writeChanges(changes);
    expect(readFileSync(changes[0]!.file.path, 'utf8')).toBe('a: 1\n');
    expect(() => writeChanges(changes)).toThrow('it exists already');
  });

  it('does not lose bytes that are not text', () => {
    const path = join(folderWith({ c: Buffer.from('a: 1 # \xe9\n', 'latin1') }), 'c');
    expect(() => writeChanges([{ file: readSourceFile(path), text: 'a: 2\n' }])).toThrow('not valid text');
  });
});

it('writeFileAtomically gives a new file its mode, and names what stops it', () => {
  const folder = folderWith();
  writeFileAtomically(join(folder, 'secret'), 'x', 0o600);
  expect(statSync(join(folder, 'secret')).mode & 0o777).toBe(0o600);
  expect(() => writeFileAtomically(folder, 'x')).toThrow('it is a folder');
});

describe('unifiedDiff', () => {
  const change = (before: string, text: string, path = './c.yaml') => ({ file: sourceFromText(before, path), text });

  it('has the headers that git writes', () => {
    expect(unifiedDiff(change('a: 1\n', 'a: 2\n'))).toBe('--- a/c.yaml\n+++ b/c.yaml\n@@ -1,1 +1,1 @@\n-a: 1\n+a: 2\n');
    expect(unifiedDiff({ ...change('', 'a\n', 'q"\n'), isNew: true })).toBe(
      '--- /dev/null\n+++ "b/q\\"\\012"\n@@ -0,0 +1,1 @@\n+a\n',
    );
    expect(unifiedDiff(change('a\n', 'a\n'))).toBe('');
    expect(unifiedDiff(change('a\n', 'b\n', '/elsewhere/c.yaml'))).toMatch(/^--- \/elsewhere\/c.yaml\n/);
  });

  it.each([
    ['a\r\nb\r\n', 'a\r\nc\r\n'],
    ['a\nb', 'a\nb\nc'],
  ])('turns %j into %j', (before, after) => {
    expect(applyPatch(before, unifiedDiff(change(before, after)))).toBe(after);
  });

  it('masks context lines and changed lines', () => {
    const mask = ({ text }: { text: string }) => text.replace(/hunter\d/g, '***');
    expect(unifiedDiff(change('p: hunter2\nq: hunter3\n', 'p: hunter2\nq: hunter4\n'), { mask })).toContain(
      ' p: ***\n-q: ***\n+q: ***\n',
    );
  });
});
