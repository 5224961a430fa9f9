import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { IgnoredPaths } from '../../src/lint/files-ignored.js';
import { findFiles } from '../../src/lint/files.js';
import { folderWith } from '../helpers/cli.js';

const empty = (...names) => Object.fromEntries(names.map((name) => [name, '']));
const found = (cwd, paths = ['.'], ignore = []) =>
  findFiles(paths, { cwd, ignored: IgnoredPaths.from(cwd, ignore) }).files.map(({ shown }) => shown);

test('finds YAML and JSON, also in hidden folders, but not in .git or node_modules', () => {
  const cwd = folderWith(empty('b.yml', 'a.YAML', '.ci/c.json', 'd.txt', '.git/e.yaml', 'x/node_modules/f.yaml'));
  expect(found(cwd)).toEqual(['.ci/c.json', 'a.YAML', 'b.yml']);
});

test('takes a named file whatever its ending, and only once', () => {
  const cwd = folderWith(empty('relay.conf', 'a.yaml'));
  expect(found(cwd, ['relay.conf', './a.yaml', '.', join(cwd, 'a.yaml')])).toEqual(['relay.conf', 'a.yaml']);
});

test('honours .gitignore at every level, the inner one winning', () => {
  const cwd = folderWith({
    '.gitignore': '\ufeff*.gen.yaml\r\nbuild/\r\n/top.yaml\r\n',
    'sub/.gitignore': '!keep.gen.yaml\n!build/\nlocal.yaml\n',
    ...empty('top.yaml', 'local.yaml', 'a.gen.yaml', 'A.GEN.yaml', 'build/a.yaml', 'sub/top.yaml', 'sub/local.yaml'),
    ...empty('sub/keep.gen.yaml', 'sub/drop.gen.yaml', 'sub/build/a.yaml', 'sub/build/b.gen.yaml'),
  });
  expect(found(cwd)).toEqual(['A.GEN.yaml', 'local.yaml', 'sub/build/a.yaml', 'sub/keep.gen.yaml', 'sub/top.yaml']);
});

test("honours the .gitignore files above the folder, up to the repository's root", () => {
  const outer = folderWith({
    '.gitignore': 'a.yaml',
    'repo/.gitignore': 'b.yaml',
    ...empty('repo/.git/HEAD', 'repo/sub/a.yaml', 'repo/sub/b.yaml'),
  });
  expect(found(join(outer, 'repo/sub'))).toEqual(['a.yaml']);
});

test('looks at what git ignores when it is named', () => {
  const cwd = folderWith({
    '.gitignore': 'out*\n*.gen.yaml',
    ...empty('.git/HEAD', 'out[1]/deep/a.yaml', 'out[1]/deep/b.gen.yaml', 'c.gen.yaml'),
  });
  expect(found(cwd, ['out[1]/deep', 'c.gen.yaml'])).toEqual(['out[1]/deep/a.yaml', 'c.gen.yaml']);
});

test('leaves out what the settings ignore, even when it is named', () => {
  const cwd = folderWith(empty('vendor/a.yaml', 'b.yaml'));
  expect(found(cwd, ['vendor/a.yaml', '.'], ['vendor/'])).toEqual(['b.yaml']);
});

test('follows links, ends on loops, and prefers real names', () => {
  const cwd = folderWith(empty('z/real.yaml'));
  const links = { 'a.yaml': 'z/real.yaml', 'z/up': '..', 'self.yaml': 'self.yaml', 'dangling.yaml': 'gone' };
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(cwd, name));
  symlinkSync(folderWith(empty('far.yaml')), join(cwd, 'outside'));
  expect(found(cwd)).toEqual(['z/real.yaml', 'outside/far.yaml']);
});
