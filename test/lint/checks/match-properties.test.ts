import { expect, it } from 'vitest';
import { configWith, refusalsOf } from '../../helpers/lint.js';

const actions = [{ key: 'a', action: 'delete' }];
const attributes = (include) => ['attributes', { actions, include }];
const metrics = (exclude) => ['filter', { metrics: { exclude } }];

it.each([
  [attributes({ match_type: 'strict', services: ['('] }), 'traces', undefined],
  [attributes({ match_type: 'regexp', services: ['('] }), 'traces', 'not a regular expression'],
  [attributes({ match_type: 'strict', services: ['a'] }), 'logs', 'services does not apply to logs'],
  [attributes({ match_type: 'strict' }), 'traces', 'matches on nothing'],
  [attributes({ services: ['a'] }), 'traces', 'needs match_type'],
  [attributes({ attributes: [{ key: 'a' }] }), 'traces', undefined],
  [attributes({ match_type: 'regexp', attributes: [{ key: 'a', value: 200 }] }), 'logs', 'must be a string'],
  [attributes({ match_type: 'regexp', attributes: [{ key: 'a', value: '${env:X}' }] }), 'logs', undefined],
  [attributes({ match_type: 'strict', span_kinds: ['SERVER'] }), 'traces', 'not a kind of span'],
  [metrics({ match_type: 'regex', metric_names: ['a'] }), 'metrics', 'not one that exists'],
  [metrics({ match_type: 'regex', metric_names: ['a'] }), 'logs', undefined],
  [metrics({ match_type: 'expr', expressions: ['MetricName == "a"'] }), 'metrics', undefined],
  [metrics({ match_type: 'expr', expressions: ['MetricName =='] }), 'metrics', ''],
])('%j in a pipeline of %s', async ([type, settings], signal, message) => {
  const findings = await refusalsOf(configWith('processor', type, settings, signal));
  expect(findings.map((finding) => finding.message)).toEqual(
    message === undefined ? [] : [expect.stringContaining(message)],
  );
});
