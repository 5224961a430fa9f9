import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, otelcfg, projectRoot } from '../../helpers/cli.js';
import { refusalsOf } from '../../helpers/lint.js';
import { batch, configOf, jsonLines, policy, traceId } from '../../sampling/fixtures.js';

function inSample(files: Record<string, string> = {}) {
  const cwd = folderWith(files);
  cpSync(join(projectRoot, 'examples/sampling'), cwd, { recursive: true });
  return {
    run: (line: string, input?: string) => otelcfg(line.split(' '), { cwd, input }),
    read: (name: string) => readFileSync(join(cwd, name), 'utf8'),
  };
}

test('simulate runs on the sample', () => {
  const { status, stdout, stderr } = inSample().run('simulate gateway.yaml --traces traces.jsonl.gz');
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toMatch(/error traces +7 +7 +100.0%/);
  expect(stdout).toMatch(/premium-customers .* never fires/);
  expect(stdout).toContain('Services that vanish: reports');
});

test('simulate reads a pipe, names bad lines, and keeps span names from the terminal', () => {
  const { run } = inSample();
  const input = `${jsonLines([batch({ error: true, name: '\x1b[2J' })])}oops\n`;
  const { stdout, stderr } = run('simulate gateway.yaml --traces - --format json', input);
  expect(JSON.parse(stdout)).toMatchObject({ version: 1, keptTraceIds: [traceId(1)], input: { badLineCount: 1 } });
  expect(stderr).toBe('skipped <stdin>:2: not JSON\n');
  expect(run('simulate gateway.yaml --traces - --why 1', input).stdout).toContain('span "\\u001b[2J" of shop');
});

test('tune writes a config that keeps what it promised', async () => {
  const { run, read } = inSample();
  const tuned = run(
    'tune gateway.yaml --policies tail_sampling_policies.json --traces traces.jsonl.gz --budget 10% --holdout 0 --write --yes --format json',
  );
  const { scores, experimentHash, episodes } = JSON.parse(tuned.stdout);
  expect(episodes).toHaveLength(300);
  expect(read('gateway.yaml')).toMatch(new RegExp(`# Probes say nothing.*${experimentHash}`, 's'));
  expect(await refusalsOf(read('gateway.yaml'))).toEqual([]);
  const { kept } = JSON.parse(run('simulate gateway.yaml --traces traces.jsonl.gz --format json').stdout);
  expect(kept).toMatchObject({ traces: scores.best.traces, entropy: expect.closeTo(scores.best.entropy, 9) });
});

test('tune proposes policies where none are given', async () => {
  const { run, read } = inSample();
  expect(run('tune --traces traces.jsonl.gz --output new.yaml').stdout).toMatch(/271-300.*that it did not train on/s);
  expect(read('new.yaml')).toContain('experiment_hash');
  expect(await refusalsOf(read('new.yaml'))).toEqual([]);
});

const GATEWAY = readFileSync(join(projectRoot, 'examples/sampling/gateway.yaml'), 'utf8');
const indented = (spaces: number) => GATEWAY.replace(/^(?=.)/gm, ' '.repeat(spaces));
const resource = (name: string, config: string) =>
  `apiVersion: opentelemetry.io/v1beta1\nkind: OpenTelemetryCollector\nmetadata: {name: ${name}}\nspec:\n  config:\n${config}`;

test.each([
  ['a resource', `${resource('agent', '    receivers: {nop: {}}\n')}---\n${resource('gateway', indented(4))}`],
  ['a ConfigMap', `apiVersion: v1\nkind: ConfigMap\nmetadata: {name: c}\ndata:\n  relay.yaml: |\n${indented(4)}`],
  ['Helm values', `mode: deployment\nconfig:\n${indented(2)}`],
])('a config inside %s is replayed, tuned and sized', (_, text) => {
  const { run, read } = inSample({ 'host.yaml': text });
  const keptBy = (file: string) =>
    JSON.parse(run(`simulate ${file} --traces traces.jsonl.gz --format json`).stdout).kept;
  expect(keptBy('host.yaml').traces).toBe(114);

  const tuned = run('tune host.yaml --traces traces.jsonl.gz --budget 5% --holdout 0 --output new.yaml --format json');
  expect(keptBy('new.yaml').traces).toBe(JSON.parse(tuned.stdout).scores.best.traces);
  expect(read('new.yaml').split('\n')[0]).toBe(text.split('\n')[0]);

  expect(run('size --config host.yaml --spans-per-sec 10k --write --yes').status).toBe(0);
  expect(read('host.yaml')).toContain('expected_new_traces_per_sec: 625');
});

test.each([
  ['simulate gateway.yaml', 'with --traces or --elasticsearch'],
  ['simulate --traces traces.jsonl.gz gateway.yaml', 'name a config before --traces'],
  ['simulate two.yaml --traces traces.jsonl.gz', 'two.yaml holds 2 configs that sample'],
  ['simulate typo.yaml --traces traces.jsonl.gz', /typo.yaml:1:\d+: .*"treshold_ms"/],
  ['simulate gateway.yaml --traces gateway.yaml', 'holds no spans that can be read (gateway.yaml:1: not JSON'],
  ['tune --traces traces.jsonl.gz --budget 10', 'such as 10%'],
  ['tune --traces traces.jsonl.gz --policies typo.json', /typo.json:1:\d+: .*"treshold_ms"/],
  ['tune --traces traces.jsonl.gz --output gateway.yaml', 'exists already'],
  ['tune --traces traces.jsonl.gz --deployment x', '--deployment is only for --live'],
])('%s is refused', (line, message) => {
  const policies = [policy('slow', 'latency', { treshold_ms: 5 })];
  const { status, stderr } = inSample({
    'typo.yaml': configOf({ tail_sampling: { policies } }),
    'two.yaml': ['a', 'b'].map((name) => resource(name, indented(4))).join('---\n'),
    'typo.json': JSON.stringify(policies),
  }).run(line);
  expect(stderr).toMatch(message);
  expect(status).toBe(2);
});
