import type { Component, Pipeline } from '../../../config/component.js';
import type { Config } from '../../../config/config.js';
import { extensionReferencesOf } from '../../../config/extensions.js';
import { listOf } from '../../../text/suggest.js';
import { addItem, allOf } from '../../fix.js';
import { defineRule } from '../../rule.js';
import { defining, hasUnknown } from './definitions.js';

const SETTINGS = { check_interval: '1s', limit_percentage: 80, spike_limit_percentage: 20 };

/** The pipelines where data comes in unchecked. One that only connectors feed is covered by those before it. */
function unprotected(config: Config): Pipeline[] {
  const limited = new Set(
    extensionReferencesOf(config).flatMap((each) => (each.extension?.facts.limitsMemory ? [each.component] : [])),
  );
  const isOpen = (receiver?: Component): boolean =>
    receiver?.kind === 'receiver' && !receiver.is('receiver', 'nop') && !limited.has(receiver);
  return config.pipelines.filter(
    ({ receivers, processors }) =>
      receivers.some(({ component }) => isOpen(component)) &&
      !hasUnknown(processors) &&
      !processors.some(({ component }) => component?.facts.limitsMemory),
  );
}

export const memoryLimiter = defineRule({
  id: 'memory-limiter',
  category: 'advice',
  summary: 'A pipeline should refuse data before the Collector runs out of memory.',
  check({ config, report }) {
    if (!config.areUsesKnown('processor')) return;
    const pipelines = unprotected(config);
    const [first] = pipelines;
    const limiter = config.components.find(({ kind, facts }) => kind === 'processor' && facts.limitsMemory);
    const definition = limiter ? [] : defining(config, 'processor', 'memory_limiter', SETTINGS);
    if (first === undefined || definition === undefined) return;

    const id = limiter?.id ?? 'memory_limiter';
    const additions = pipelines.map(({ setting }) =>
      addItem(id, { safe: false, index: 0, on: setting.get('processors') }),
    );
    report({
      at: first.setting.get('processors'),
      message: `nothing limits memory in ${listOf(pipelines.map((pipeline) => pipeline.id))}, so a burst can get the Collector killed`,
      hint: `put ${id} first among the processors`,
      fix: allOf(...definition, ...additions),
    });
  },
});
