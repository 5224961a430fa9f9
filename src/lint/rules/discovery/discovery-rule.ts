import { defineRule } from '../../rule.js';

export const discoveryRule = defineRule({
  id: 'discovery-rule',
  category: 'data-loss',
  summary: 'A `receiver_creator` template must be able to match an endpoint, and to expand for it.',
  check({ config, report }) {
    const creators = config.runningOfType('receiver', 'receiver_creator');
    if (creators.length === 0) return undefined;
    return import('./templates.js').then(({ faultsOfCreator }) => {
      for (const creator of creators) faultsOfCreator(creator, config).forEach((fault) => report(fault));
    });
  },
});
