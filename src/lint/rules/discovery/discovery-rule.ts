import { defineRule } from '../../rule.js';

export const discoveryRule = defineRule({
  id: 'discovery-rule',
  category: 'data-loss',
  summary: 'A `receiver_creator` template must be able to match an endpoint, and to expand for it.',
  async check({ config, report }) {
    for (const creator of config.runningOfType('receiver', 'receiver_creator')) {
      const { faultsOfCreator } = await import('./templates.js');
      for (const fault of await faultsOfCreator(creator, config)) report(fault);
    }
  },
});
