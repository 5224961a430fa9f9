import type { Component } from '../../../config/component.js';
import { defineRule } from '../../rule.js';

/** Most of its findings come from validation, which runs the overlays' refusals of the stage `start`. */
export const failsOnStart = defineRule({
  id: 'fails-on-start',
  category: 'startup',
  summary: 'A component must not refuse a setting when it starts.',
  check({ config, report }) {
    const firsts = new Map<string, Component>();
    for (const { setting, component } of config.extensions) {
      if (!component?.facts.singleton || component.type === undefined) continue;
      const first = firsts.get(component.type.id) ?? component;
      firsts.set(component.type.id, first);
      if (first === component) continue;
      report({
        at: setting,
        message: `only one ${component.type.name} extension can run, and ${first.id} is enabled already`,
        hint: 'take one of them out of service::extensions',
      });
    }
  },
});
