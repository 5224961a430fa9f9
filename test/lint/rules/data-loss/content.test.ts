import { describe, expect, test } from 'vitest';
import { configOf, testsOf } from '../../../helpers/data-loss.js';

const processing = (id: string, settings: object, signal = 'traces') =>
  configOf({ [signal]: `otlp > ${id} > debug` }, { [`processors/${id}`]: settings });

describe('literal-dollar', () => {
  const { findings, messages, fixed } = testsOf('literal-dollar');
  const valued = (value) => processing('resource', { attributes: [{ key: 'a', action: 'insert', value }] });
  const header = (value) =>
    configOf(
      { logs: 'otlp > otlp_http' },
      { 'exporters/otlp_http': { endpoint: 'https://a', headers: { Authorization: value } } },
    );
  const relabelled = (replacement) =>
    configOf(
      { metrics: 'prometheus > debug' },
      {
        'receivers/prometheus': {
          config: {
            scrape_configs: [{ job_name: 'a', relabel_configs: [{ regex: '(a)(b)', target_label: 'c', replacement }] }],
          },
        },
      },
    );

  test.each([
    ['$POD_NAME', '${env:POD_NAME}'],
    ['$(NODE):$PORT', '${env:NODE}:${env:PORT}'],
  ])('%s is mended to %s', async (value, mended) => expect(await fixed(valued(value))).toContain(mended));

  test.each(['${env:HOST}:$PORT', '$${env:HOST}'])('%s is reported', async (value) => {
    expect(await findings(valued(value))).toMatchObject([{ fixable: false }]);
  });

  test.each([
    '$$HOME',
    '${HOME}',
    '${env:A:-x}',
    '$5',
    '^a$',
    'V$SESSION',
    '$body.a',
    'C:/$RECYCLE.BIN',
    '$SYS/broker',
  ])('%s is fine', async (value) => expect(await messages(valued(value))).toEqual([]));

  test('$NAME was a variable before v0.104.0', async () => {
    expect(await messages(valued('$POD_NAME'), { collectorVersion: 'v0.103.0' })).toEqual([]);
  });

  test('shows nothing of a secret, or of what a variable holds', async () => {
    const found = await findings(header('Bearer $HUSH'));
    expect(found).toHaveLength(1);
    expect(JSON.stringify(found)).not.toContain('HUSH');
    expect(await messages(header('x-$HUSH-y'))).toEqual([]);
    expect(await messages(valued('${env:A}'), { env: { A: '$HUSH' } })).toEqual([]);
  });

  test("a replacement's groups", async () => {
    expect(await fixed(relabelled('$$1_$$2'))).toContain('$${1}_$$2');
    expect(await fixed(relabelled('$$$1'))).toContain('replacement: $${1}');
    for (const fine of ['$1', '$$1:$$2', '$${1}_x']) expect(await messages(relabelled(fine))).toEqual([]);
    const statement = processing('transform', { trace_statements: ['replace_pattern(span.name, "(a)", "$$1x")'] });
    expect(await fixed(statement)).toContain('$${1}x');
  });
});

describe('drops-everything', () => {
  const { findings, messages } = testsOf('drops-everything');
  const filtering = (...conditions) => processing('filter', { traces: { span: conditions } });

  test.each([
    [['name != "a"', 'name != "b"'], 'error'],
    [['span.name != "a" or name!="b"'], 'error'],
    [['attributes["a"] == nil', 'attributes["a"] != nil'], 'error'],
    [['kind != SPAN_KIND_SERVER', 'name == "x"', 'kind != SPAN_KIND_CLIENT'], 'error'],
    [['IsMatch(name, "a")', 'not IsMatch(name, "a")'], 'error'],
    [['status.code < 2', 'status.code >= 2'], 'error'],
    [['true'], 'warning'],
    [['IsMatch(name, ".*")'], 'warning'],
  ])('%j is an %s', async (conditions, severity) => {
    expect(await findings(filtering(...conditions))).toMatchObject([{ severity }]);
  });

  test.each([
    [['name != "a" and name != "b"']],
    [['name == "a"', 'name == "b"']],
    [['name != "a"', 'span.name != "a"']],
    [['name != "a b"', 'attributes["x"] != "ab"']],
    [['attributes["a b"] != "x"', 'attributes["ab"] != "y"']],
    [['attributes["a"] != "x"', 'resource.attributes["a"] != "y"']],
    [['kind != SPAN_KIND_SERVER', 'kind != 2']],
    [['attributes["a"] < 2', 'attributes["a"] >= 2']],
    [['IsMatch(attributes["a"], ".*")']],
  ])('%j is fine', async (conditions) => expect(await messages(filtering(...conditions))).toEqual([]));

  test('keeps signals and contexts apart, and reads the newer style', async () => {
    const mixed = {
      traces: { span: ['name != "a"'], spanevent: ['name != "b"', 'true'] },
      logs: { log_record: ['true'] },
    };
    expect(await messages(processing('filter', mixed))).toEqual([]);
    expect(
      await messages(processing('filter', { log_conditions: ['log.body != "a"', 'log.body != "b"'] }, 'logs')),
    ).toEqual(['filter drops all logs: one of log.body != "a" and log.body != "b" is always true']);
  });

  test('samplers that keep nothing', async () => {
    const drop = { name: 'a', type: 'drop', drop: { drop_sub_policy: [{ name: 'b', type: 'always_sample' }] } };
    expect(await messages(processing('tail_sampling', { policies: [drop] }))).toHaveLength(1);
    expect(await messages(processing('probabilistic_sampler', {}))).toHaveLength(1);
    expect(await messages(processing('probabilistic_sampler', { sampling_percentage: 0 }))).toEqual([]);
  });
});

describe('unrouted-data', () => {
  const { messages } = testsOf('unrouted-data');
  const routed = (routes, more = {}) =>
    configOf(
      { 'logs/in': 'otlp > routing', 'logs/a': 'routing > debug' },
      { 'connectors/routing': { table: routes.map((route) => ({ ...route, pipelines: ['logs/a'] })), ...more } },
    );
  const team = (sign) => ({ context: 'resource', condition: `attributes["team"] ${sign} "a"` });

  test.each([
    [[team('==')], {}, 1],
    [[team('==')], { default_pipelines: [] }, 1],
    [[team('==')], { default_pipelines: ['logs/a'] }, 0],
    [[team('==')], { default_pipelines: '${env:REST}' }, 0],
    [[team('=='), team('!=')], {}, 0],
    [[team('=='), { context: 'resource', condition: 'true' }], {}, 0],
    [[team('=='), { context: 'resource', statement: 'route()' }], {}, 0],
    [[{ context: 'metric', condition: 'name != ""' }], {}, 0],
    [[{ context: 'metric', condition: 'name != "a"' }], {}, 1],
    [[{ context: 'resource', condition: 'attributes["name"] != ""' }], {}, 1],
  ])('%j with %j has %i', async (routes, more, count) =>
    expect(await messages(routed(routes, more))).toHaveLength(count),
  );
});
