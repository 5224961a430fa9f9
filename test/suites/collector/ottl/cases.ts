import type { Dialect, FunctionSet } from '../../../../src/languages/ottl/dialect.js';
import type { Random } from './random.js';
import { mutate, Writer } from './texts.js';

export interface Case {
  readonly section: 'processors' | 'connectors';
  readonly type: string;
  readonly signal: string;
  readonly settings: object;
}

const SIGNALS = {
  trace: ['span', 'span', 'spanevent', 'scope', 'resource'],
  metric: ['metric', 'metric', 'datapoint', 'exemplar', 'scope', 'resource'],
  log: ['log', 'log', 'log', 'scope', 'resource'],
  profile: ['profile', 'resource'],
};

/** A whole config around one component. Profiles need a gate, and their settings are checked without a pipeline. */
export function configOf({ section, type, signal, settings }: Case): string {
  const name = signal === 'profile' ? 'logs' : `${signal}s`;
  const pipelines =
    section === 'processors'
      ? { [name]: { receivers: ['nop'], processors: [type], exporters: ['nop'] } }
      : { [name]: { receivers: ['nop'], exporters: [type] }, 'metrics/out': { receivers: [type], exporters: ['nop'] } };
  const config = {
    receivers: { nop: {} },
    exporters: { nop: {} },
    [section]: { [type]: settings },
    service: { pipelines },
  };
  return JSON.stringify(config).replaceAll('$', () => '$$');
}

export function transformCase(signal: string, group: object): Case {
  return { section: 'processors', type: 'transform', signal, settings: { [`${signal}_statements`]: [group] } };
}

/** One of the places where a component takes OTTL, with a text or a few that may be wrong. */
export function randomCase(random: Random, dialect: Dialect): Case {
  const [signal, all] = random.pick(Object.entries(SIGNALS));
  const contexts = all.filter((name) => dialect.context(name) !== undefined);
  const context = random.pick(contexts);
  const write = (form: 'statement' | 'condition' | 'value', functions: FunctionSet, prefixed = 0.3, at = context) => {
    const text = new Writer(random, dialect, { context: at, functions, prefixed })[form]();
    return random.chance(0.12) ? mutate(text, random) : text;
  };
  const processor = (type: string, settings: object): Case => ({ section: 'processors', type, signal, settings });
  const connector = (type: string, settings: object): Case => ({ section: 'connectors', type, signal, settings });
  const lowest = { trace: 'span', metric: 'datapoint' }[signal] ?? signal;
  const condition = (at = context): string[] => [write('condition', 'filter', 0.3, at)];

  const explicit = () => transformCase(signal, { context, statements: [write('statement', 'transform')] });
  const inferred = () => {
    const statements = random.some(1, 2, () =>
      write('statement', 'transform', 0.98, random.pick([context, ...contexts])),
    );
    return transformCase(signal, {
      statements,
      conditions: random.some(0, 1, () => write('condition', 'filter', 0.98)),
    });
  };
  const filterByKey = () => {
    const at = ['scope', 'exemplar'].includes(context) ? 'resource' : context;
    return processor('filter', { [`${signal}s`]: { [at === 'log' ? 'log_record' : at]: condition(at) } });
  };
  const filterByGroup = () => {
    const plain = random.some(1, 2, () => write('condition', 'filter', 0.98, random.pick(contexts)));
    const groups = random.pick([plain, [{ conditions: plain }], [{ context, conditions: condition() }]]);
    return processor('filter', { [`${signal}_conditions`]: groups });
  };
  const count = () => {
    const at = ['scope', 'resource', 'exemplar'].includes(context) ? lowest : context;
    return connector('count', { [`${at}s`]: { seen: { conditions: condition(at) } } });
  };
  const toMetrics = () => {
    const text = (form: 'value' | 'condition') => write(form, 'signaltometrics', 0.3, lowest);
    const metric = random.pick([
      { sum: { value: text('value') } },
      { gauge: { value: text('value') } },
      { histogram: { value: '1', count: text('value') } },
      { sum: { value: '1' }, conditions: [text('condition')] },
      { sum: { value: '1' }, attributes: [{ keys_expression: text('value') }] },
    ]);
    return connector('signaltometrics', { [`${lowest}s`]: [{ name: 'm', ...metric }] });
  };
  const forms = [
    explicit,
    explicit,
    explicit,
    explicit,
    inferred,
    inferred,
    filterByKey,
    filterByGroup,
    count,
    toMetrics,
  ];
  return random.pick(forms)();
}
