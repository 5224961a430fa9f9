import { defineRule } from '../../../rule.js';
import { applies, mayMention } from '../flow/when.js';
import { follow } from '../flow/follow.js';
import type { Component } from '../../../../config/component.js';
import type { Config } from '../../../../config/config.js';

/** Attributes that take a new value with nearly every request or user. Ids of hosts, pods and tenants do not. */
const UNBOUNDED: readonly { readonly name: RegExp; readonly is: string; readonly instead?: string }[] = [
  {
    name: /^(http\.url|url\.full|http\.target|url\.query|url\.original)$/,
    is: 'holds the URL of each request',
    instead: 'http.route',
  },
  { name: /^(db\.statement|db\.query\.text)$/, is: 'holds the text of each query', instead: 'db.operation.name' },
  { name: /^exception\.stacktrace$/, is: 'holds a whole stack trace', instead: 'exception.type' },
  {
    name: /(^|[._-])(trace|span|request|session|user|enduser|order|transaction|message|correlation|invocation|cart)[._-]?(id|uid|uuid)$/i,
    is: 'is an id',
  },
];

/** The connectors before which a processor names an attribute, and so may have cut its values down. */
function afterMentionOf(name: string, config: Config): Set<Component> {
  const arrivals = follow<boolean>(config, {
    start: () => false,
    through: (isNamed, component) =>
      isNamed ||
      component === undefined ||
      (!component.facts.samples && !component.facts.selects && mentions(component, name)),
    rank: Number,
  });
  return new Set(arrivals.flatMap(({ state, component }) => (state ? component : [])));
}

const mentions = (component: Component, name: string): boolean =>
  component.kind === 'processor' &&
  !component.facts.leavesDataAlone &&
  mayMention(component, (text) => text.includes(name));

export const unboundedCardinality = defineRule({
  id: 'unbounded-cardinality',
  category: 'data-loss',
  summary: 'A metric dimension must have a bounded number of values.',
  check({ config, report }) {
    const reworked = new Map<string, Set<Component>>();
    for (const component of config.running) {
      for (const dimension of component.withFact('dimension')) {
        const name = dimension.isWritten ? (dimension.string() ?? '') : '';
        const kind = UNBOUNDED.find((each) => each.name.test(name));
        if (!kind || !applies(dimension.schema.facts?.dimension?.unlimited, component, config, dimension.parent))
          continue;
        if (!reworked.has(name)) reworked.set(name, afterMentionOf(name, config));
        if (reworked.get(name)?.has(component)) continue;

        const limit = component.settings.schemaOf('aggregation_cardinality_limit')
          ? ', or set aggregation_cardinality_limit'
          : '';
        report({
          at: dimension,
          message: `the dimension ${dimension.show()} ${kind.is}, so ${component.id} makes new series without end`,
          hint: `${kind.instead ? `use ${kind.instead} in its place` : 'remove it'}${limit}`,
        });
      }
    }
  },
});
