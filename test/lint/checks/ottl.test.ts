import { describe, expect, it } from 'vitest';
import { configWith, findingsOf, refusalsOf } from '../../helpers/lint.js';

const transform = (settings) => configWith('processor', 'transform', settings, 'logs');
const filter = (settings) => configWith('processor', 'filter', settings, 'logs');
const connector = (type, settings) => configWith('connector', type, settings, 'logs', 'metrics');
const inLog = (statement) => transform({ log_statements: [{ context: 'log', statements: [statement] }] });
const messagesOf = async (config, options?) => (await refusalsOf(config, options)).map(({ message }) => message);

async function expectVerdict(config, message, options?) {
  expect(await messagesOf(config, options)).toEqual(message ? [expect.stringContaining(message)] : []);
}

describe('the place of a fault', () => {
  it.each([
    ['plain', '- set(log.attributes["a"], log.bdy)'],
    ['double-quoted', String.raw`- "set(log.attributes[\"a\"], log.bdy)"`],
    ['folded', '- >-\n    set(log.attributes["a"],\n    log.bdy)'],
  ])('is inside a %s string', async (_, item) => {
    const config = transform(`log_statements:\n  ${item}`);
    const [finding, ...others] = await refusalsOf(config);
    expect(others).toEqual([]);
    expect(finding).toMatchObject({ rule: 'invalid-ottl', hint: 'did you mean "body"?' });
    expect(config.split('\n')[finding!.line - 1]!.slice(finding!.column - 1, finding!.endColumn - 1)).toBe('bdy');
  });
});

describe('variables', () => {
  it('leave a text unjudged while they are unknown, and the context of its group open', async () => {
    await expectVerdict(inLog('set(nope, ${env:X}'), undefined);
    await expectVerdict(transform({ log_statements: ['${env:X}', 'set(resource.cache["a"], 1)'] }), undefined);
    await expectVerdict(
      transform({ log_statements: [{ context: '${env:X}', statements: ['set(version, "")'] }] }),
      undefined,
    );
  });

  it('are never named in a message', async () => {
    const findings = await refusalsOf(inLog('set(body, ${env:X})'), { env: { X: 'Hunter2()' } });
    expect(findings).toHaveLength(1);
    expect(JSON.stringify(findings)).not.toContain('Hunter2');
    await expectVerdict(inLog('set(bdy, "${env:X}")'), 'no path "bdy"', { env: { X: 'hunter2' } });
  });
});

describe('releases', () => {
  it.each([
    ['set(body, Base64Decode(body))', 'v0.139.0', undefined],
    ['set(body, Base64Decode(body))', 'v0.150.0', undefined],
    ['set(body, Base64Decode(body))', 'v0.165.0', 'not in this release'],
    ['set(body, Coalesce([body]))', 'v0.139.0', 'not in this release'],
    ['set(body, Coalesce([body]))', 'v0.150.0', undefined],
    ['set(body, Nope())', 'v0.150.0', 'no function Nope'],
    ['set(body, resource.cache["a"])', 'v0.110.0', undefined],
    ['set(bdy, 1)', 'v0.110.0', 'no path'],
  ])('%s on %s', (statement, collectorVersion, message) =>
    expectVerdict(inLog(statement), message, { collectorVersion }),
  );

  it('follow the feature gates', async () => {
    const config = inLog('set(body, Any(attributes, (k, _) => k == "a"))');
    await expectVerdict(config, 'feature gate');
    await expectVerdict(config, undefined, { featureGates: ['ottl.functions.enableLambda'] });
  });
});

describe('transform', () => {
  const statement = 'set(log.body, 1)';
  it.each([
    [{ log_statements: [{ statements: [statement] }, statement] }, undefined],
    [{ log_statements: [statement, { statements: [statement] }] }, 'mixes plain strings with groups'],
    [{ log_statements: null }, 'must be a list'],
    [{ log_statements: [null] }, 'empty item'],
    [{ log_statements: [{ context: 'LOG', statements: ['set(body, 1)'] }] }, undefined],
    [{ log_statements: [{ context: 'span' }] }, 'cannot run in the context'],
    [{ log_statements: [{ context: null, statements: [statement] }] }, 'context'],
    [{ log_statements: [{ contxt: 'log', statements: ['set(body, 1)'] }] }, 'contxt'],
    [{ log_statements: [{ statements: [statement], conditions: ['body == 1'] }] }, 'must start with its context'],
    [{ log_statements: [{ context: 'log', conditions: ['ParseCEF(body) != nil'] }] }, 'another component or setting'],
    [{ log_statements: [{ statements: [] }] }, 'no context is set'],
    [{ error_mode: null }, 'error_mode'],
    [{ flatten: { log: true } }, 'feature gate'],
  ])('%j', (settings, message) => expectVerdict(transform(settings), message));

  it('gives one finding for a statement that YAML reads as a map', async () => {
    expect(
      await refusalsOf(transform('log_statements:\n  - set(log.body, 1)\n  - set(log.body, "a: b")')),
    ).toHaveLength(1);
  });
});

describe('filter', () => {
  it.each([
    [{ log_conditions: ['resource.cache["a"] == 1', 'log.cache["a"] == 1'] }, undefined],
    [{ log_conditions: ['true'] }, 'no context is set'],
    [{ log_conditions: [{ conditions: [] }, 'log.body == 1'] }, 'mixes'],
    [{ log_conditions: [], logs: { log_record: [] } }, 'cannot be used beside log_conditions'],
    [{ log_conditions: [], logs: { log_record: null } }, undefined],
    [{ traces: { span: ['body == 1'] } }, 'span has no path'],
    [{ logs: { include: { severity_number: { min: 'warn2' } } } }, undefined],
    [{ logs: { include: { severity_number: { min: 'warning' } } } }, 'not a severity'],
  ])('%j', (settings, message) => expectVerdict(filter(settings), message));
});

describe('count, sum and signal_to_metrics', () => {
  const metric = (rest) => ({ logs: [{ name: 'm', ...rest }] });
  const sum = { value: '1' };
  it.each([
    ['count', { logs: { m: { conditions: ['bdy == 1'], other: 1 } } }, 'no path'],
    ['count', { metrics: { m: { attributes: [{ key: 'a' }] } } }, 'cannot be split'],
    ['count', { logs: { '': {} } }, 'needs a name'],
    ['sum', { logs: { m: { source_attribute: 'a', conditions: ['log.body == 1'] } } }, undefined],
    ['sum', { logs: { m: { conditions: ['body == 1'] } } }, 'source_attribute'],
    ['signal_to_metrics', {}, 'defines no metric'],
    ['signal_to_metrics', metric({ sum }), undefined],
    ['signal_to_metrics', metric({}), 'what kind'],
    ['signal_to_metrics', metric({ sum, gauge: sum }), 'more than one kind'],
    ['signal_to_metrics', metric({ sum: { value: 'AdjustedCount()' } }), 'cannot be used in the log context'],
    ['signal_to_metrics', metric({ sum, attributes: [{ keys_expression: 'Keys(' }] }), 'the text ends'],
    ['signal_to_metrics', metric({ sum, attributes: [{ key: 'a' }, { key: 'a' }] }), 'same key twice'],
  ])('%s %j', (type, settings, message) => expectVerdict(connector(type, settings), message));
});

describe('routing', () => {
  const routing = (route) =>
    configWith('connector', 'routing', { table: [{ pipelines: ['logs/out'], ...route }] }, 'logs');
  it.each([
    [{ statement: 'route() where attributes["a"] == 1' }, undefined],
    [{ statement: 'set(attributes["a"], 1)' }, 'another component'],
    [{ condition: 'body == 1' }, 'resource has no path'],
    [{ condition: 'log.body == 1' }, undefined],
    [{ condition: 'otelcol.client.metadata["a"][0] == "b"' }, undefined],
    [{ context: 'log', condition: 'body == 1' }, undefined],
    [{ context: 'spans', condition: 'true' }, 'cannot have the context'],
    [{ context: 'request', condition: 'request["a"] != "b"' }, undefined],
    [{ context: 'request', condition: 'request["a"] == "b" or request["a"] == "c"' }, 'one comparison'],
    [{}, 'needs a condition or a statement'],
    [{ condition: 'true', pipelines: ['logs/ot'] }, 'no such pipeline'],
    [{ condition: 'true', pipelines: ['logs/in'] }, 'does not receive from it'],
  ])('%j', (route, message) => expectVerdict(routing(route), message));

  it('infers no context in v0.139.0', () =>
    expectVerdict(routing({ condition: 'log.body == 1' }), 'cannot be reached', { collectorVersion: 'v0.139.0' }));
});

describe('tail_sampling', () => {
  const inner = { name: 'inner', type: 'ottl_condition', ottl_condition: { span: ['nmae == "a"'] } };
  it.each([
    ['and', ['fails-on-start']],
    ['always_sample', []],
  ])('reads the sub-policies of "and" when it starts, if the type is %s', async (type, rules) => {
    const policies = [{ name: 'outer', type, and: { and_sub_policy: [inner] } }];
    const findings = await findingsOf(configWith('processor', 'tail_sampling', { policies }));
    expect(findings.filter(({ message }) => message.includes('nmae')).map(({ rule }) => rule)).toEqual(rules);
  });
});
