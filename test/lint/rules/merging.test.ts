import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { fixedBy } from '../../helpers/fixed.js';
import { findingsOf } from '../../helpers/lint.js';

const BASE = `
receivers: {otlp: {protocols: {grpc: }}, zipkin: }
processors: {memory_limiter: {check_interval: 1s, limit_mib: 400}, batch: }
exporters: {otlp_grpc: {endpoint: 'tempo:4317', sending_queue: {storage: file_storage}}}
extensions: {file_storage: {directory: /data}, health_check: }
service:
  extensions: [file_storage, health_check]
  pipelines:
    traces: {receivers: [otlp, zipkin], processors: [memory_limiter, batch], exporters: [otlp_grpc]}
    logs: {receivers: [otlp], exporters: [otlp_grpc]}
`;
const traces = (lists, rest = '') => `${rest}\nservice:\n  pipelines:\n    traces:\n      ${lists}\n`;
const summaryOf = async (...later) =>
  (await findingsOf([BASE, ...later]))
    .filter(({ rule }) => rule !== 'queue-not-durable')
    .map(({ rule, file }) => `${rule} ${file}`);

test('is reported at the later list, and is the one finding', async () => {
  expect(await summaryOf(traces('receivers: [otlp]'))).toEqual(['list-replaced config1.yaml']);
  expect(await summaryOf(traces('processors: []'))).toEqual(['list-replaced config1.yaml']);
  expect(await summaryOf('service: {extensions: [file_storage]}')).toEqual(['list-replaced config1.yaml']);
});

test('looks through every file', async () => {
  expect(await summaryOf(traces('receivers: [otlp]'), traces('receivers: [otlp]'))).toEqual([
    'list-replaced config2.yaml',
  ]);
});

test('accepts a list that repeats the earlier one, drops what still runs, or is unknown', async () => {
  expect(await summaryOf(traces('receivers: [zipkin, otlp]'))).toEqual([]);
  expect(await summaryOf(traces('receivers: [zipkin]'))).toEqual([]);
  expect(await summaryOf(traces('receivers: ["${env:RECEIVER}"]'))).toEqual([]);
});

test('leaves an extension that is needed to extension-reference', async () => {
  expect(await summaryOf('service: {extensions: [health_check]}')).toEqual(['extension-reference config.yaml']);
});

test('the fix puts processors back round the new one', async () => {
  const [base, later] = await fixedBy('list-replaced', [
    BASE,
    traces('processors: [groupbyattrs]', 'processors: {groupbyattrs: }'),
  ]);
  expect(base).toBe(BASE);
  expect(parse(later).service.pipelines.traces.processors).toEqual(['memory_limiter', 'groupbyattrs', 'batch']);
});
