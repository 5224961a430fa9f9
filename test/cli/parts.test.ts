import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { configOf } from '../../bench/lint-configs.js';
import { folderWith, otelcfg, projectRoot } from '../helpers/cli.js';

const parts = join(projectRoot, 'dist/lint');
const file = (name, body) => `({ './${name}': function (exports, require) { ${body} } })`;

function runPart(folder, name) {
  const script = `require(${JSON.stringify(join(projectRoot, 'bin/parts.js'))}).runPart(...process.argv.slice(1))`;
  return spawnSync(process.execPath, ['-e', script, folder, name], { env: {}, encoding: 'utf8' });
}

test('a part is read only when one of its exports is used', () => {
  const folder = folderWith({
    a: file('a', `const b = require('./b'); require('./missing'); console.log('a'); console.log(b.x, b.x);`),
    b: file('b', `console.log('b'); exports.x = 1;`),
  });
  expect(runPart(folder, './a')).toMatchObject({ status: 0, stdout: 'a\nb\n1 1\n' });
});

test('parts that need each other to load are an error, not a missing value', () => {
  const folder = folderWith({
    a: file('a', `require('./b').x;`),
    b: file('b', `exports.x = require('./c').x;`),
    c: file('c', `exports.x = require('./b').x;`),
  });
  expect(runPart(folder, './a').stderr).toContain('./b is needed to load itself');
});

test("each of lint's parts can be the first that a run needs", () => {
  const others = readdirSync(parts).filter((name) => name !== 'main.cjs');
  expect(others.length).toBeGreaterThan(5);
  for (const name of others) {
    // A copy of the main file whose entry uses that part, in place of running the command.
    const folder = folderWith(Object.fromEntries(others.map((each) => [each, readFileSync(join(parts, each))])));
    const entry = file('main.cjs', `require('./${name}').anything;`);
    writeFileSync(
      join(folder, 'main.cjs'),
      `Object.assign(${readFileSync(join(parts, 'main.cjs'), 'utf8')}, ${entry})`,
    );
    expect(runPart(folder, './main.cjs'), name).toMatchObject({ status: 0, stderr: '' });
  }
});

test('an ordinary config with OTTL reads two files of code', () => {
  const cwd = folderWith({ 'a.yaml': configOf({ pipelines: 2, languages: true }) });
  expect(otelcfg(['lint', 'a.yaml'], { cwd, env: { XDG_CACHE_HOME: cwd } }).status).toBe(0);
  expect(readdirSync(join(cwd, 'otelcfg')).map((name) => name.replace(/-.*/, ''))).toEqual(['main.cjs', 'ottl.cjs']);
});
