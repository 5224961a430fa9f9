import { expect, test } from 'vitest';
import { graphOf } from '../../src/config/graph.js';
import { load } from '../helpers/lint.js';

function graph(connectors, pipelines) {
  const lines = pipelines.map(([id, from, to]) => `    ${id}: {receivers: [${from}], exporters: [${to}]}\n`);
  const defined = connectors.map((id) => `  ${id}:\n`).join('');
  return graphOf(load(`connectors:\n${defined}service:\n  pipelines:\n${lines.join('')}`).config);
}

test('a pipeline comes after those that feed it', () => {
  const { order, cycles } = graph(
    ['forward', 'count'],
    [
      ['metrics', 'count', 'x'],
      ['logs/b', 'forward', 'count'],
      ['logs/a', 'x', 'forward'],
    ],
  );
  expect([order.map((pipeline) => pipeline.id), cycles]).toEqual([['logs/a', 'logs/b', 'metrics'], []]);
});

test('a connector joins only the signals that it takes, so this is no cycle', () => {
  expect(
    graph(
      ['forward', 'count'],
      [
        ['logs', 'forward', 'count'],
        ['metrics', 'count', 'forward'],
      ],
    ).cycles,
  ).toEqual([]);
});

test('a ring of more steps than the call stack has frames is one cycle', () => {
  const ids = Array.from({ length: 6000 }, (_, at) => `forward/${at}`);
  const { cycles } = graph(
    ids,
    ids.map((id, at) => [`logs/${at}`, id, ids[(at + 1) % ids.length]]),
  );
  expect(cycles.map((cycle) => cycle.length)).toEqual([6000]);
});
