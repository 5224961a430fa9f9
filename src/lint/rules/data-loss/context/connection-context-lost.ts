import { type FixRecipe, setValue } from '../../../fix.js';
import { defineRule } from '../../../rule.js';
import { showWay } from '../flow/follow.js';
import { type Loss, lossesOf } from './losses.js';

/** Moves the reader to just before the culprit, where both are processors of one pipeline. */
function moveReader({ way, culprit }: Loss): FixRecipe | undefined {
  const { processors, setting } = way.pipeline;
  const [from, to] = [processors.indexOf(way.use), processors.indexOf(culprit.use)];
  if (from < 0 || to < 0 || processors.some((use) => use.setting.node?.substitution)) return undefined;
  const ids = setting.get('processors').strings();
  const moved = ids?.toSpliced(from, 1).toSpliced(to, 0, ids[from] ?? '');
  return moved && setValue(moved, { safe: false, on: setting.get('processors') });
}

export const connectionContextLost = defineRule({
  id: 'connection-context-lost',
  category: 'data-loss',
  severity: 'error',
  summary: "The client's address must reach the processor that identifies senders by it.",
  check({ config, report }) {
    for (const loss of lossesOf(config, ({ part }) => part === 'address')) {
      const { need, culprit, way } = loss;
      report({
        at: way.use.setting,
        severity: need.hasFallback ? 'warning' : 'error',
        message: `${need.owner.id} reads the client's address, which is lost on the way: ${showWay(way, culprit, 'drops it')}`,
        detail: need.hasFallback ? 'Only data that names its sender in some other way is matched.' : undefined,
        hint: `put ${way.use.id} before ${culprit.use.id}`,
        fix: moveReader(loss),
      });
    }
  },
});
