import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { dataLossRules } from '../../../src/lint/rules/data-loss/index.js';
import { fixedBy } from '../../helpers/data-loss.js';
import { findingsOf } from '../../helpers/lint.js';

const read = (name: string) => readFileSync(`../shared/cases/${name}`, 'utf8');
const cases = read('expected.tsv')
  .split('\n')
  .map((row) => row.split('\t'))
  .filter(([, group, rule]) => group === 'C' && dataLossRules.some(({ id }) => id === rule));

/** Where the mistake is written, for the cases that leave the line open. */
const PLACES = {
  'sampling-policy': 'type: always_sample',
  'queue-not-durable': 'processors: [batch]',
  'batch-too-large': 'send_batch_size:',
  'temporality-mismatch': 'exporters: [elasticsearch]',
  'file-offsets': 'start_at:',
  'log-feedback-loop': 'include:',
  'request-metadata-lost': 'batch:',
  'tls-mismatch': 'insecure:',
  'stream-lifetime': 'max_stream_lifetime:',
  'unrouted-data': 'routing:',
  'metrics-after-sampling': 'exporters: [debug, span_metrics]',
};

/** For the rules that have no fix for their case: what the case's own comment says to do. */
const MENDS = {
  'sampling-policy': [['      - name: everything-else\n        type: always_sample\n', '']],
  'queue-not-durable': [
    ['processors:\n  batch:\n    timeout: 45s\n', ''],
    ['      processors: [batch]\n', ''],
    ['storage: file_storage', 'storage: file_storage\n      batch: {}'],
  ],
  'file-offsets': [
    ['start_at: beginning', 'start_at: beginning\n    storage: file_storage'],
    ['service:', 'extensions:\n  file_storage: {}\nservice:\n  extensions: [file_storage]'],
  ],
  'log-feedback-loop': [['    operators:', '    exclude: [/var/log/pods/*/otel-collector/*.log]\n    operators:']],
  'unrouted-data': [['    table:', '    default_pipelines: [logs/checkout]\n    table:']],
  'metrics-after-sampling': [
    ['[debug, span_metrics]', '[debug]\n    traces/all: {receivers: [otlp], exporters: [span_metrics]}'],
  ],
};

const faultsIn = async (text: string) => (await findingsOf(text)).filter(({ category }) => category !== 'deprecated');

test('there are cases for these rules', () => expect(cases.length).toBeGreaterThanOrEqual(13));

test.each(cases)('%s is found at its line, and is clean once mended', async (name, _group, rule, line) => {
  const text = read(name);
  const place = text.split('\n').findIndex((each) => each.trim().startsWith(PLACES[rule])) + 1;
  expect(await faultsIn(text)).toMatchObject([{ rule, line: Number(line) || place }]);

  const mended =
    MENDS[rule]?.reduce((result, [from, to]) => result.replace(from, to), text) ?? (await fixedBy(rule, text));
  expect(await faultsIn(mended)).toEqual([]);
});
