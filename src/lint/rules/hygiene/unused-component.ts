import { type Kind, KINDS } from '../../../catalog/types.js';
import { missingExtensions } from '../../../config/extensions.js';
import { addItem } from '../../fix.js';
import { defineRule } from '../../rule.js';
import { replacedLists } from '../merging/replaced-lists.js';

function wayToUse(kind: Kind): string {
  if (kind === 'extension') return 'add it to service::extensions';
  return kind === 'connector'
    ? "add it to one pipeline's exporters and another's receivers"
    : `add it to a pipeline's ${kind}s`;
}

export const unusedComponent = defineRule({
  id: 'unused-component',
  category: 'data-loss',
  summary: 'A component that is defined runs only if the service names it.',
  check({ config, report }) {
    // With no pipeline at all, that is the one mistake.
    if (config.pipelines.length === 0) return;
    const judged = KINDS.filter((kind) => config.areUsesKnown(kind));
    const enabled = config.root.get('service', 'extensions');
    // `extension-reference` and `list-replaced` say why these do not run.
    const explained = new Set([
      ...missingExtensions(config).map((reference) => reference.extension),
      ...replacedLists(config).flatMap((list) => list.switchedOff),
    ]);
    for (const component of config.components.filter((each) => !explained.has(each))) {
      const { kind, id, settings, type } = component;
      if (type === undefined || settings.isUnknown || config.isRunning(component) || !judged.includes(kind)) continue;
      report({
        at: settings,
        part: 'key',
        message: `the ${kind} ${id} is defined, and never runs`,
        hint: `${wayToUse(kind)}, or remove it`,
        fix: kind === 'extension' ? addItem(id, { safe: false, on: enabled }) : undefined,
      });
    }
  },
});
