import { expect, it } from 'vitest';
import { ottlOf } from '../../../src/lint/ottl/index.js';
import { configWith, load } from '../../helpers/lint.js';

async function listed(type, settings) {
  const config = load(configWith('processor', type, settings)).config!;
  const found = await ottlOf(config.component('processor', type)!, config);
  return found.map(({ setting, form, tree, scope }) => [
    setting.path.slice(2).join('::'),
    form,
    tree.kind,
    scope?.context,
  ]);
}

it('lists the texts that are accepted, each with its context', async () => {
  const trace_statements = [
    { context: 'span', conditions: ['true'], statements: ['set(nope, 1)'] },
    { statements: ['set(resource.attributes["a"], 1) where IsRootSpan()'] },
    { statements: ['${env:X}', 'set(span.name, "a")'] },
  ];
  expect(await listed('transform', { trace_statements })).toEqual([
    ['trace_statements::0::conditions::0', 'condition', 'bool', 'span'],
    ['trace_statements::1::statements::0', 'statement', 'statement', 'span'],
    ['trace_statements::2::statements::1', 'statement', 'statement', undefined],
  ]);
});

it('lists nothing for a component without OTTL', async () => {
  expect(await listed('batch', { timeout: '1s' })).toEqual([]);
});
