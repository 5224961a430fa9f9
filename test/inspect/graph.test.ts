import { Chalk } from 'chalk';
import stringWidth from 'fast-string-width';
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { describe, expect, test } from 'vitest';
import { dotGraph, mermaidGraph } from '../../src/inspect/graph/flowchart.js';
import { topologyOf } from '../../src/inspect/graph/model.js';
import { Layout } from '../../src/inspect/graph/svg-layout.js';
import { svgGraph } from '../../src/inspect/graph/svg.js';
import { terminalGraph } from '../../src/inspect/graph/terminal.js';
import { load } from '../helpers/lint.js';

const topology = (text: string, options?: object) => topologyOf(load(text, options).config!);
const picture = (text: string, width = 100) => `\n${terminalGraph(topology(text), width, new Chalk({ level: 0 }))}`;

const JOINED = `
receivers: {otlp: , jaeger: , kafka: }
processors: {batch: }
exporters: {otlp_grpc: , prometheus: }
connectors: {span_metrics: }
extensions: {zpages: }
service:
  extensions: [zpages]
  pipelines:
    metrics: {receivers: [span_metrics], processors: [bacth], exporters: [prometheus]}
    traces: {receivers: [otlp, jaeger], processors: [batch], exporters: [otlp_grpc, span_metrics]}`;

/** One pipeline that is routed to many, each with a chain of processors. */
function fanOut(count: number) {
  const names = Array.from({ length: count }, (_, index) => `t${index}`);
  const chain = Array.from({ length: 9 }, (_, index) => `transform/日本${index}`);
  const pipelines = names.map((name) => [
    `logs/${name}`,
    { receivers: ['routing'], processors: chain, exporters: ['debug', 'count'] },
  ]);
  return JSON.stringify({
    connectors: { routing: null, count: null },
    service: {
      pipelines: {
        logs: { receivers: ['otlp'], exporters: ['routing'] },
        ...Object.fromEntries(pipelines),
        metrics: { receivers: ['count'], exporters: ['debug'] },
      },
    },
  });
}

describe('in a terminal', () => {
  test('a line joins pipelines, and what is undefined or unused says so', () => {
    expect(picture(JOINED)).toMatchInlineSnapshot(`
      "
      traces
        otlp ───┬─▶ batch ─┬─▶ otlp_grpc
        jaeger ─┘          └─▶ ◆ span_metrics ──╮
                                                │
      metrics ◀─────────────────────────────────╯
        ◆ span_metrics ──▶ bacth (undefined) ─▶ prometheus

      extensions
        zpages

      unused
        receiver kafka"
    `);
  });

  test('a pipeline that is too wide runs downwards', () => {
    expect(picture(JOINED, 36)).toMatchInlineSnapshot(`
      "
      traces
        ┌── otlp
        ├── jaeger
        ▼   batch
        ├─▶ otlp_grpc
        └─▶ ◆ span_metrics ──╮
                             │
      metrics ◀──────────────╯
        ┌── ◆ span_metrics
        ▼   bacth (undefined)
        └─▶ prometheus

      extensions
        zpages

      unused
        receiver kafka"
    `);
  });

  test('with no room for lines, words say where a connector leads', () => {
    expect(picture(JOINED, 26)).toMatch(/span_metrics[\s│]+\(to\s+metrics\)[^]*\(from[\s│]+traces\)/);
  });

  test.each([40, 60, 80, 200])('20 pipelines fit %i columns, and lanes stay straight beside wide letters', (width) => {
    const lines = picture(fanOut(18), width).split('\n');
    expect(lines.filter((line) => stringWidth(line) > width)).toEqual([]);
    const ends = lines.filter((line) => /^logs\/t.*[┤╯]/.test(line)).map((line) => stringWidth(line.split(/[┤╯]/)[0]!));
    expect(ends).toHaveLength(18);
    expect(new Set(ends).size).toBe(1);
  });

  test('a cycle is drawn, and so is a connector that leads nowhere', () => {
    const text = `
connectors: {forward/a: , forward/b: , count: }
service::pipelines:
  logs/a: {receivers: [forward/b], exporters: [forward/a, count]}
  logs/b: {receivers: [forward/a], exporters: [forward/b]}`;
    expect(picture(text)).toMatchInlineSnapshot(`
      "
      logs/a ◀─────────────────────────────────────╮
        ◆ forward/b ──┬─▶ ◆ forward/a ───────────╮ │
                      └─▶ ◆ count (to nowhere)   │ │
                                                 │ │
      logs/b ◀───────────────────────────────────╯ │
        ◆ forward/a ──▶ ◆ forward/b ───────────────╯"
    `);
  });
});

test('a connector joins only the signals that it carries', () => {
  const pipelines = ['traces', 'logs'].map((s) => `${s}/in: {exporters: [forward]}, ${s}/out: {receivers: [forward]}`);
  expect(topology(`{connectors: {forward: }, service: {pipelines: {${pipelines}}}}`).links).toEqual([
    { connector: 'forward', from: ['traces/in'], to: ['traces/out'] },
    { connector: 'forward', from: ['logs/in'], to: ['logs/out'] },
  ]);
});

test('where a variable gives a list, nothing of its kind is called unused', () => {
  const { pipelines, unused } = topology(
    '{receivers: {otlp: }, exporters: {debug: }, service::pipelines::logs::receivers: "${env:R}"}',
  );
  expect(pipelines[0]?.receivers).toEqual([{ id: '${env:R}', kind: 'receiver', state: 'unknown' }]);
  expect(unused).toEqual([{ id: 'debug', kind: 'exporter' }]);
});

test("a variable's value that names no component is not shown", () => {
  const shown = topology('service::pipelines::logs::receivers: ["${env:R}"]', { env: { R: 'hunter2' } });
  expect(shown.pipelines[0]?.receivers).toEqual([{ id: '${env:R}', kind: 'receiver', state: 'undefined' }]);
});

test('Mermaid and DOT have the same edges, through the connector', () => {
  const edgesIn = (text: string, vertex: RegExp, edge: RegExp) => {
    const labels = new Map([...text.matchAll(vertex)].map(([, id, label]) => [id, label]));
    return [...text.matchAll(edge)].map(([, from, to]) => `${labels.get(from)} > ${labels.get(to)}`);
  };
  const edges = [
    ...['otlp > batch', 'jaeger > batch', 'batch > otlp_grpc', 'batch > span_metrics'],
    ...['span_metrics > bacth (undefined)', 'bacth (undefined) > prometheus'],
  ];
  expect(edgesIn(dotGraph(topology(JOINED)), /(n\d+) \[label="(.*?)"/g, /(n\d+) -> (n\d+)/g)).toEqual(edges);
  expect(edgesIn(mermaidGraph(topology(JOINED)), /(n\d+)[({]+"(.*?)"/g, /(n\d+) --> (n\d+)/g)).toEqual(edges);
});

test('in the SVG of 20 pipelines, no boxes overlap and all is inside the picture', () => {
  const { boxes, lines, width, height } = new Layout(topology(fanOut(18)));
  const overlapping = boxes.filter((a) =>
    boxes.some((b) => a !== b && Math.abs(a.y - b.y) < 24 && a.x < b.x + b.width && b.x < a.x + a.width),
  );
  expect(overlapping).toEqual([]);
  expect(lines.flatMap(({ points }) => points).filter(([x, y]) => x < 0 || y < 0 || x > width || y > height)).toEqual(
    [],
  );
});

describe("users' text stays text", () => {
  const name = 'x/"]<b>&amp;\\N`_#1;\n\u001b[2J';
  const odd = topology(JSON.stringify({ service: { pipelines: { [name]: { receivers: [name] } } } }));

  test('in a terminal', () => {
    expect(terminalGraph(odd, 200, new Chalk({ level: 0 })).split('\n')[0]).toBe('x/"]<b>&amp;\\N`_#1;\\n\\u001b[2J');
  });

  test('in SVG', () => {
    const svg = svgGraph(odd);
    expect(XMLValidator.validate(svg)).toBe(true);
    expect(new XMLParser({ htmlEntities: true }).parse(svg).svg.text[0]).toContain('x/"]<b>&');
    expect(svg).not.toMatch(/<b>|href|<script|url\(/);
  });

  test('in DOT', () => {
    expect(dotGraph(odd)).toContain('label="x/\\"]<b>&amp;amp;\\\\N`_#1;\\\\n\\\\u001b[2J"');
  });

  test('in Mermaid', () => {
    expect(mermaidGraph(odd).split('\n')[1]).toMatch(/^ {2}subgraph g0 \["x\/(?:[A-Za-z\d]|#\d+;)+"\]$/);
  });
});
