import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { folderWith, otelcfg } from '../../helpers/cli.js';
import { inTerminal } from '../../helpers/terminal.js';

async function choose(terminal, question: string, ...keys: string[]) {
  await terminal.waitFor(question);
  terminal.press(...keys, 'Enter');
}

test('the wizard asks again after a bad answer, and writes what its flags would', async () => {
  const cwd = folderWith({ 'otelcol.yaml': 'mine' });
  const terminal = inTerminal(['init'], { cwd });
  await choose(terminal, 'What is the Collector for?', 'Down');
  await choose(terminal, 'Where does it run?', 'Down');
  await choose(terminal, 'What comes in?', 'Down', 'Space');
  await choose(terminal, 'Which signals');
  await choose(terminal, 'Where does the data go?');
  await terminal.answer('What is its address?', 'tempo:4318');
  await terminal.waitFor('for gRPC it is usually 4317');
  terminal.press('BSpace', '7', 'Enter');
  await choose(terminal, 'Does it use TLS?', 'Down');
  await choose(terminal, 'How does the Collector log in?', 'Down');
  await terminal.answer('Which file is written?', '');
  await terminal.answer('exists already', 'new.yaml');

  expect(await terminal.exited()).toBe(0);
  expect(terminal.screen()).toMatch(/Wrote new\.yaml\.[^]*export OTLP_TOKEN=[^]*docker run/);
  expect(readFileSync(join(cwd, 'otelcol.yaml'), 'utf8')).toBe('mine');
  const flags =
    '--blueprint gateway --platform docker --inputs otlp,jaeger --endpoint tempo:4317 --tls off --auth bearer --yes';
  expect(readFileSync(join(cwd, 'new.yaml'), 'utf8')).toBe(
    otelcfg(['init', ...flags.split(' '), '--output', '-']).stdout,
  );
});

test('Ctrl-C at the last question leaves nothing behind', async () => {
  const cwd = folderWith();
  const terminal = inTerminal(['init', '--blueprint', 'lambda-logs', '--source', 's3', '--destination', 'debug'], {
    cwd,
  });
  await terminal.waitFor('Which file is written?');
  terminal.press('C-c');
  expect(await terminal.exited()).toBe(2);
  expect(readdirSync(cwd)).toEqual([]);
});

const gateway = () => otelcfg(['init', '--blueprint', 'gateway', '--yes', '--output', '-']).stdout;

test('add searches, asks for what is required, and writes after the diff', async () => {
  const cwd = folderWith({ 'config.yaml': gateway() });
  const terminal = inTerminal(['add', 'receiver', 'postgres'], { cwd });
  await choose(terminal, 'Which receiver?');
  await choose(terminal, 'In which pipelines?');
  await terminal.answer('? username:', 'monitor');
  await terminal.waitFor('+    password: ${env:POSTGRESQL_PASSWORD}');
  await terminal.answer('Write config.yaml?', 'y');
  expect(await terminal.exited()).toBe(0);
  const { receivers, service } = parse(readFileSync(join(cwd, 'config.yaml'), 'utf8'));
  expect(receivers.postgresql.username).toBe('monitor');
  expect([service.pipelines.metrics.receivers, service.pipelines.logs.receivers]).toEqual([
    ['otlp', 'postgresql'],
    ['otlp'],
  ]);
});

test('add walks into a list of blocks, and offers the values that a setting takes', async () => {
  const cwd = folderWith({ 'config.yaml': gateway() });
  const terminal = inTerminal(['add', 'processor', 'attributes', '--pipeline', 'logs'], { cwd });
  await terminal.answer('? actions::0::key:', 'env');
  await choose(terminal, '❯ insert');
  await terminal.answer('? actions::0::value:', 'prod');
  await terminal.answer('Write config.yaml?', 'y');
  expect(await terminal.exited()).toBe(0);
  const { processors } = parse(readFileSync(join(cwd, 'config.yaml'), 'utf8'));
  expect(processors.attributes).toEqual({ actions: [{ key: 'env', action: 'insert', value: 'prod' }] });
});

test('add writes nothing when the diff is declined', async () => {
  const config = gateway();
  const cwd = folderWith({ 'config.yaml': config });
  const terminal = inTerminal(['add', 'extension', 'pprof'], { cwd });
  await terminal.answer('Write config.yaml?', 'n');
  expect(await terminal.exited()).toBe(0);
  expect(readFileSync(join(cwd, 'config.yaml'), 'utf8')).toBe(config);
});

test('render shows no secret on a terminal', async () => {
  const terminal = inTerminal(['render', 'redis', '--param', 'password=hunter2x']);
  expect(await terminal.exited()).toBe(0);
  expect(terminal.screen()).toMatch(/password: \*+\n/);
  expect(terminal.screen()).not.toContain('hunter2x');
});
