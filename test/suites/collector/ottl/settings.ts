import type { Case } from './cases.js';
import type { Random } from './random.js';

type Choices = Record<string, readonly unknown[] | (() => unknown)>;

/** The settings round OTTL, and the matchers that came before it, in any combination. */
export function randomSettings(random: Random): Case {
  /** A block with each key now and then. */
  const block = (share: number, choices: Choices) =>
    Object.fromEntries(
      Object.entries(choices)
        .filter(() => random.chance(share))
        .map(([key, from]) => [key, typeof from === 'function' ? from() : random.pick(from)]),
    );
  const list = (make: () => unknown) => () => random.some(0, 2, make);
  const signal = random.pick(['trace', 'metric', 'log']);
  const condition = 'resource.attributes["a"] == 1';
  const statement = 'set(resource.attributes["a"], 1)';
  const conditions = [[condition], [condition], [], null, condition, [null]];
  const error_mode = ['ignore', 'Silent', 'propagate', null, '', 'skip'];
  const context = ['resource', 'Scope', 'span', 'log', 'datapoint', 'exemplar', 'resource', null, '', 'trace'];

  const names = [['a'], ['a.*'], ['('], [], [null], 'a,b'];
  const attributes = list(() => block(0.85, { key: ['a', 'a', 'b', ''], value: ['a', '(', 1, true, null, ['a']] }));
  const regexp = () => block(0.8, { cacheenabled: [true, false], cachemaxnumentries: [0, 5, -1] });
  const matchType = () => block(0.9, { match_type: ['strict', 'regexp', 'strict', 'regexp', 'expr', 'Strict'] });
  const matchers = (share: number, choices: Choices) => () =>
    block(
      0.55,
      Object.fromEntries(
        ['include', 'exclude'].map((key) => [key, () => ({ ...matchType(), ...block(share, choices) })]),
      ),
    );
  const shared = matchers(0.14, {
    ...{ services: names, span_names: names, log_bodies: names, log_severity_texts: names, metric_names: names },
    ...{ attributes, resources: attributes, regexp, log_severity_number: [{ min: 1 }, {}, null] },
    span_kinds: [['SPAN_KIND_SERVER'], ['SERVER']],
    libraries: list(() => block(0.7, { name: ['a', '('], version: ['1', '(', null] })),
  });
  const forMetrics = matchers(0.4, {
    ...{ metric_names: names, resource_attributes: attributes, regexp },
    expressions: [['MetricName == "a"'], ['Label("a") =='], []],
  });
  const forLogs = matchers(0.3, {
    ...{ bodies: names, severity_texts: names, resource_attributes: attributes, record_attributes: attributes },
    severity_number: () => block(0.9, { min: ['info', 'WARN4', '24', '25', '01', 'WARN1', 'warning', '', 9] }),
  });
  const groups = (plain: string, group: () => object) => () =>
    random.chance(0.1)
      ? random.pick([null, plain, {}])
      : random.some(0, 2, () => random.pick([plain, plain, group(), group(), group(), null, 1]));

  const transform = () => {
    const group = () =>
      block(0.6, { context, statements: [[statement], [statement], [], null, statement], conditions });
    return {
      [`${signal}_statements`]: groups(statement, group)(),
      ...block(0.15, { error_mode, flatten: [{ log: true }, { log: false }] }),
    };
  };
  const filter = () => ({
    ...block(0.35, { [`${signal}_conditions`]: groups(condition, () => block(0.6, { context, conditions })) }),
    ...block(0.3, {
      spans: shared,
      traces: () => block(0.3, { resource: conditions, span: conditions }),
      metrics: () => ({ ...forMetrics(), ...block(0.1, { resource: conditions, datapoint: conditions }) }),
      logs: () => ({ ...forLogs(), ...block(0.1, { resource: conditions, log_record: conditions }) }),
    }),
  });
  const count = () => {
    const attribute = () => block(0.8, { key: ['a', 'b', ''], default_value: [1, 'a', null, { a: 1 }] });
    const metric = () => ({
      [random.pick(['m', 'm', 'n', ''])]: block(0.4, { conditions, attributes: list(attribute), other: [1] }),
    });
    return block(0.3, { spans: metric, metrics: metric, logs: metric, datapoints: metric, other: [1] });
  };
  const toMetrics = () => {
    const value = [
      '1',
      '1',
      '1',
      '',
      'ExtractGrokPatterns("a", "%{WORD:a}")',
      'ExtractGrokPatterns("a", "%{WORD:a}")["a"]',
    ];
    const attribute = () => ({
      ...block(0.9, { key: ['a', 'b', 'c', ''] }),
      ...block(0.2, { keys_expression: ['["a"]', ''], optional: [true, false], default_value: [0, '', null, 'a'] }),
    });
    const kinds = {
      sum: () => block(0.95, { value }),
      gauge: () => block(0.95, { value }),
      histogram: () => random.pick([null, block(0.8, { value, count: value, enabled: [true, false] })]),
      exponential_histogram: () => block(0.9, { value, max_size: [0, 1, 2, 16384, 16385, -1] }),
    };
    const [kind, make] = random.pick(Object.entries(kinds));
    const metric = () => ({
      ...block(0.95, { name: ['m'], [kind]: make }),
      ...block(0.04, kinds),
      ...block(0.4, { attributes: list(attribute), include_resource_attributes: list(attribute) }),
    });
    return { [random.pick(['spans', 'logs', 'datapoints'])]: list(metric)() };
  };

  const processor = (type: string, settings: object): Case => ({ section: 'processors', type, signal, settings });
  const connector = (type: string, settings: object): Case => ({ section: 'connectors', type, signal, settings });
  return random.pick([
    () => processor('transform', transform()),
    () => processor('filter', filter()),
    () => processor('filter', filter()),
    () => processor('attributes', { actions: [{ key: 'a', action: 'delete' }], ...shared() }),
    () => ({ ...processor('span', { status: { code: 'Ok' }, ...shared() }), signal: 'trace' }),
    () => connector('count', count()),
    () => connector('signaltometrics', toMetrics()),
  ])();
}
