import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, readdirSync, readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, projectRoot } from '../helpers/cli.js';

const bundle = (word) => `(function () { console.log("${word}") })`;

function setUp() {
  const home = folderWith({ 'bundle.cjs': bundle('one') });
  const folder = join(home, 'otelcfg');
  const script = `require(${JSON.stringify(join(projectRoot, 'bin/code-cache.js'))}).evaluateCached('bundle.cjs')()`;
  const run = (env = {}) =>
    spawnSync(process.execPath, ['-e', script], { cwd: home, env: { XDG_CACHE_HOME: home, ...env }, encoding: 'utf8' })
      .stdout;
  const file = () => join(folder, readdirSync(folder)[0]);
  return { home, folder, run, file, runsInCache: () => readFileSync(file())[0] };
}

test('is private, is reused, and stops being rewritten', () => {
  const { folder, run, file, runsInCache } = setUp();
  expect([1, 2, 3, 4].map(() => [run(), runsInCache()])).toEqual([1, 2, 3, 3].map((runs) => ['one\n', runs]));
  expect([statSync(folder).mode & 0o777, statSync(file()).mode & 0o777]).toEqual([0o700, 0o600]);
});

test('learns again after a day', () => {
  const { run, file } = setUp();
  [1, 2, 3].forEach(() => run());
  const isRewrittenAfter = (hours) => {
    const then = new Date(Date.now() - hours * 3_600_000);
    utimesSync(file(), then, then);
    run();
    return statSync(file()).mtimeMs > then.getTime() + 1000;
  };
  expect([23, 25].map(isRewrittenAfter)).toEqual([false, true]);
});

test('is not used for another bundle of the same length', () => {
  const { home, run } = setUp();
  run();
  writeFileSync(join(home, 'bundle.cjs'), bundle('two'));
  expect(run()).toBe('two\n');
});

test.each([
  ['damaged', (file) => writeFileSync(file, readFileSync(file).fill(0xff, 120, 140))],
  ['empty', (file) => writeFileSync(file, '')],
  ['writable by others', (file) => chmodSync(file, 0o666)],
])('starts again when it is %s', (_, spoil) => {
  const { run, file, runsInCache } = setUp();
  run();
  spoil(file());
  expect([run(), runsInCache()]).toEqual(['one\n', 1]);
});

test('can be turned off, and is not needed', () => {
  const { home, folder, run } = setUp();
  expect(run({ OTELCFG_NO_CACHE: '1' })).toBe('one\n');
  expect(existsSync(folder)).toBe(false);
  expect(run({ XDG_CACHE_HOME: join(home, 'bundle.cjs') })).toBe('one\n');
});

test('keeps the newest four versions of each file', () => {
  const { home, folder, run } = setUp();
  run();
  writeFileSync(join(folder, 'other.cjs-1-v20.0.0-x64.code'), '');
  for (const word of ['four', 'three', 'eleven', 'fifteen', 'thirteen']) {
    writeFileSync(join(home, 'bundle.cjs'), bundle(word));
    run();
  }
  const lengths = ['three', 'eleven', 'fifteen', 'thirteen'].map((word) => `bundle.cjs-${bundle(word).length}`);
  expect(readdirSync(folder).map((name) => name.replace(/-v.*/, ''))).toEqual([...lengths, 'other.cjs-1']);
});
