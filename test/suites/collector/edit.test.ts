import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { Draft } from '../../../src/edit/index.js';
import { sourceFromText } from '../../../src/source/file.js';
import { startCollector } from '../../../tools/reference/index.js';
import { awkwardText } from '../../edit/helpers.js';
import { folderWith } from '../../helpers/cli.js';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const CONFIG = `receivers: {otlp: {protocols: {http: {endpoint: '127.0.0.1:4318'}}}}
processors:
  attributes/flow: {actions: null}
  attributes/block:
service:
  pipelines: {traces: {receivers: [otlp], processors: [attributes/flow, attributes/block], exporters: [file]}}
`;
const LOOKALIKES = [
  '1_000',
  '0o17',
  '0b1',
  '1e3',
  '.5',
  '+1',
  '-.inf',
  '2024-1-2',
  '2024-01-02 03:04:05',
  'Null',
  '1:30',
];

test('Go reads back the very text that was written, in block and in flow style', async () => {
  const texts = [...LOOKALIKES, '0.0.0.0:4317', '5m', 'a\nb\n', ...fc.sample(awkwardText, { seed: 6, numRuns: 1000 })];
  const path = join(folderWith(), 'spans.json');
  const draft = new Draft(sourceFromText(CONFIG, 'c.yaml')).set(['exporters', 'file', 'path'], path);
  const expected = ['flow', 'block'].flatMap((style) => {
    const actions = texts.map((value, index) => ({ key: `${style}${index}`, value, action: 'insert' }));
    draft.set(['processors', `attributes/${style}`, 'actions'], actions);
    return actions.map(({ key, value }) => ({ key, value: { stringValue: value } }));
  });

  const collector = await startCollector(draft.file.text);
  onTestFinished(() => collector.stop());
  expect(collector.error).toBeUndefined();
  const span = { traceId: '1'.repeat(32), spanId: '2'.repeat(16), name: 'checkout' };
  await collector.send('traces', { resourceSpans: [{ scopeSpans: [{ spans: [span] }] }] });
  await collector.stop();
  expect(JSON.parse(readFileSync(path, 'utf8')).resourceSpans[0].scopeSpans[0].spans[0].attributes).toEqual(expected);
});
