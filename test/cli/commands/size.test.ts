import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { folderWith, otelcfg } from '../../helpers/cli.js';
import { GATEWAY } from '../../sizing/gateway.js';

const size = (flags: string, cwd?: string) => otelcfg(['size', ...flags.split(' ').filter(Boolean)], { cwd });

it('answers on one screen', () => {
  const { status, stdout, stderr } = size('--spans-per-sec 10k');
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toContain('Redis: 3 × (3 vCPU, 25 GiB), the smallest cluster; CPU is the first limit');
  expect(stdout).toContain('maxmemory 19200mb');
  expect(stdout.split('\n').length).toBeLessThan(50);
});

it('prints the same block as JSON, YAML and Markdown', () => {
  const flags = '--spans-per-sec 100k --mode memory --explain --format';
  const { version, config, explanation } = JSON.parse(size(`${flags} json`).stdout);
  expect([version, explanation[0].numbers]).toEqual([1, '100,000 ÷ 20']);
  expect(parse(size(`${flags} yaml`).stdout)).toEqual(config);
  expect(parse(size(`${flags} markdown`).stdout.split(/```(?:yaml)?/)[1]!)).toEqual(config);
});

it('takes the sizes from recorded traces, unless a flag gives them', () => {
  const span = (id: number) => ({
    traceId: `${id % 2}`.padStart(32, 'a'),
    spanId: `${id}`.padStart(16, 'b'),
    name: 'x'.repeat(400),
  });
  const line = JSON.stringify({ resourceSpans: [{ scopeSpans: [{ spans: [1, 2, 3, 4, 5, 6].map(span) }] }] });
  const cwd = folderWith({ 't.jsonl': `${line}\n` });
  const inputs = (more: string) =>
    JSON.parse(size(`--traces t.jsonl --spans-per-sec 1k --format json ${more}`, cwd).stdout).inputs;
  expect(inputs('')).toMatchObject({ spansPerTrace: 3, spanBytes: expect.closeTo(450, -2) });
  expect(inputs('--mode memory').spanAttributes).toBe(0);
  expect(inputs('--mode memory --span-attributes 3').spanAttributes).toBe(3);
  expect(inputs('--span-bytes 2kB')).toMatchObject({ spansPerTrace: 3, spanBytes: 2000 });
});

it.each([
  ['', '--spans-per-sec is needed'],
  ['--spans-per-sec -5', '--spans-per-sec "-5" must be more than zero'],
  ['--spans-per-sec 1k --traces-ttl 5parsecs', '--traces-ttl "5parsecs" is not a duration'],
  ['--spans-per-sec 1k --compression gzip', '--compression'],
  ['--spans-per-sec 1k --compression-saving 40%', '--compression-saving needs a --compression'],
  ['--spans-per-sec 1k --mode memory --cache-ttl 1h', '--cache-ttl is about Redis'],
  ['--spans-per-sec 1k --write', '--write needs --config'],
  ['--spans-per-sec 1k --config broken.yaml', 'broken.yaml:1: '],
])('refuses %j', (flags, message) => {
  const { status, stdout, stderr } = size(flags, folderWith({ 'broken.yaml': 'a: [\n' }));
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toContain(message);
});

describe('--write without a terminal', () => {
  function write(flags: string) {
    const cwd = folderWith({ 'c.yaml': GATEWAY });
    const result = size(`--spans-per-sec 50k --config c.yaml --write --format json ${flags}`, cwd);
    return { ...result, text: readFileSync(join(cwd, 'c.yaml'), 'utf8') };
  }

  it('shows the diff without secrets, and needs --yes', () => {
    const { status, stderr, text } = write('');
    expect([status, text]).toEqual([2, GATEWAY]);
    expect(stderr).toMatch(/password: \*+\n.*\+ +traces_ttl: 2m4s.*add --yes/s);
    expect(stderr).not.toContain('hunter2');
  });

  it('leaves the partitions alone on --yes', () => {
    const { status, stdout, stderr, text } = write('--yes');
    expect(status).toBe(0);
    expect(JSON.parse(stdout).tooSmall).toHaveLength(4);
    expect(stderr).toContain('Not changing partitions from 4 to 27');
    expect(text).toContain('traces_ttl: 2m4s # short on purpose\n      partitions: 4\n');
  });

  it('changes them on --repartition', () => {
    expect(write('--yes --repartition').text).toContain('partitions: 27\n');
  });
});
