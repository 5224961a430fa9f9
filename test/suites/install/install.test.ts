import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { projectRoot } from '../../helpers/cli.js';

const scratch = mkdtempSync(join(tmpdir(), 'otelcfg-install-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

// As in a user's shell: nothing of the npm script that runs these tests, and none of the checkout's tools.
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(GIT_|NODE_ENV|npm_config_(local_|global_)?prefix)/.test(name)),
  ),
  PATH: process.env
    .PATH!.split(delimiter)
    .filter((entry) => !entry.endsWith(join('node_modules', '.bin')))
    .join(delimiter),
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  PRE_COMMIT_HOME: join(scratch, 'pre-commit'),
  XDG_CACHE_HOME: join(scratch, 'cache'),
};

function attempt(cwd, command, ...args) {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, env, encoding: 'utf8' });
  return { status, stdout, output: `${error ?? ''}${stdout}${stderr}` };
}

function run(cwd, command, ...args) {
  const { status, stdout, output } = attempt(cwd, command, ...args);
  expect(status, `${command} ${args.join(' ')}\n${output}`).toBe(0);
  return stdout.trim();
}

function newFolder(name, files = {}) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text);
  return folder;
}

function commit(folder, ...files) {
  run(folder, 'git', 'add', ...files);
  const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  return attempt(folder, 'git', ...settings.flatMap((setting) => ['-c', setting]), 'commit', '-m', 'test');
}

const example = (name) => readFileSync(join(projectRoot, 'examples', name), 'utf8');

function expectToLint(bin, name) {
  const folder = newFolder(name, {
    'good.yaml': example('collector.yaml'),
    'bad.yaml': example('mistakes.yaml'),
    '.otelcfgrc.yaml': 'rules: {unused-component: error}',
  });
  expect(run(folder, bin, 'lint', 'good.yaml')).toBe('No findings in 1 config');
  const { status, stdout } = attempt(folder, bin, 'lint', 'bad.yaml', '--format', 'json');
  expect(status).toBe(1);
  expect(JSON.parse(stdout).findings).toContainEqual(
    expect.objectContaining({ rule: 'unused-component', severity: 'error' }),
  );
  expect(run(folder, bin, 'rules')).toContain('unknown-key');
}

/** A repository of the checkout as it is now, committed or not. */
const repository = join(scratch, 'repository');
const gitUrl = `git+${pathToFileURL(repository)}`;
beforeAll(() => {
  const files = run(projectRoot, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  for (const file of files.filter((name) => name !== '' && existsSync(join(projectRoot, name)))) {
    cpSync(join(projectRoot, file), join(repository, file));
  }
  run(repository, 'git', 'init');
  expect(commit(repository, '.').status).toBe(0);
});

describe('from npm pack', () => {
  let tarball;
  let project;
  beforeAll(() => {
    tarball = join(scratch, run(projectRoot, 'npm', 'pack', '--silent', '--pack-destination', scratch));
    project = newFolder('from-pack', { 'package.json': '{ "type": "module" }' });
    run(project, 'npm', 'install', tarball);
  });

  test('is under 5 MB', () => {
    expect(statSync(tarball).size).toBeLessThan(5_000_000);
  });

  test('lints', () => {
    expectToLint(join(project, 'node_modules/.bin/otelcfg'), 'pack-configs');
  });

  test('lints when installed globally', () => {
    const prefix = newFolder('pack-prefix');
    run(scratch, 'npm', 'install', '--global', '--prefix', prefix, tarball);
    expectToLint(join(prefix, 'bin/otelcfg'), 'pack-global-configs');
  });

  test('is a library with types', () => {
    const program = `import { lint, type Finding, type LintOptions } from 'otelcfg';
      const options: LintOptions = { paths: ['node_modules/otelcfg/examples/mistakes.yaml'] };
      const findings: readonly Finding[] = (await lint(options)).findings;
      // @ts-expect-error
      const wrong: LintOptions = { rules: { 'unknown-key': 'loud' } };
      console.log(findings.map(({ rule }) => rule).join());`;
    writeFileSync(join(project, 'use.ts'), program);
    run(project, join(projectRoot, 'node_modules/.bin/tsc'), '--strict', '--module', 'nodenext', 'use.ts');
    expect(run(project, process.execPath, 'use.js')).toContain('unknown-key');
  });
});

describe('from a git URL', () => {
  test('lints', () => {
    const project = newFolder('from-git', { 'package.json': '{}' });
    run(project, 'npm', 'install', gitUrl);
    expectToLint(join(project, 'node_modules/.bin/otelcfg'), 'git-configs');
  });

  test('lints when installed globally', () => {
    const prefix = newFolder('git-prefix');
    // `npm install --global` of a git URL leaves out the tools that build it, so it takes two steps.
    const tarball = run(prefix, 'npm', 'pack', '--silent', gitUrl);
    run(prefix, 'npm', 'install', '--global', '--prefix', prefix, `./${tarball}`);
    expectToLint(join(prefix, 'bin/otelcfg'), 'git-global-configs');
  });
});

test('the pre-commit hook stops a bad config, and lets a good one and other YAML through', () => {
  const rev = run(repository, 'git', 'rev-parse', 'HEAD');
  const project = newFolder('hooked', {
    '.pre-commit-config.yaml': JSON.stringify({ repos: [{ repo: repository, rev, hooks: [{ id: 'otelcfg' }] }] }),
    'compose.yaml': 'services: {web: {image: nginx}}\n',
    'good.yaml': example('collector.yaml'),
    'bad.yaml': example('mistakes.yaml'),
  });
  run(project, 'git', 'init');
  run(project, 'pre-commit', 'install');

  const passed = { status: 0, output: expect.stringMatching(/otelcfg lint\.+Passed/) };
  expect(commit(project, '.pre-commit-config.yaml', 'compose.yaml')).toMatchObject(passed);
  expect(commit(project, 'good.yaml')).toMatchObject(passed);
  expect(commit(project, 'bad.yaml')).toMatchObject({ status: 1, output: expect.stringContaining('[unknown-key]') });
  expect(run(project, 'git', 'rev-list', '--count', 'HEAD')).toBe('2');
});
