import { addItem, allOf, setValue } from '../../../fix.js';
import { defineRule, type Report } from '../../../rule.js';
import { showWay } from '../flow/follow.js';
import { type Loss, lossesOf } from './losses.js';
import type { Need } from './needs.js';

const isPrivate = ({ setting }: Need): boolean => setting.node?.substitution?.isPrivate === true;

function remedyFor({ cause, culprit, need }: Loss, name: string): Pick<Report, 'at' | 'part' | 'hint' | 'fix'> {
  const [list] = cause.mend;
  if (cause.kind === 'receiver') {
    const fix = allOf(...cause.mend.map((on) => setValue(true, { safe: false, on })));
    return {
      at: list ?? cause.at,
      hint: `set include_metadata: true${cause.mend.length > 1 ? ' on each server that feeds this pipeline' : ''}`,
      fix,
    };
  }
  if (list !== undefined) {
    return {
      at: list,
      hint: `add ${name} to ${list.path.slice(2).join('::')}`,
      fix: isPrivate(need) ? undefined : addItem(need.name.replaceAll('$', '$$$$'), { safe: false, on: list }),
    };
  }
  if (cause.kind === 'component') {
    return { at: culprit.use.setting, hint: `read ${name} before ${culprit.use.id}, which cannot keep it` };
  }
  const hint = cause.kind === 'queue-batch' ? 'take batching out of this queue' : 'keep this queue in memory';
  return { at: cause.at, part: 'key', hint: `${hint}, which cannot keep ${name} as it is` };
}

export const requestMetadataLost = defineRule({
  id: 'request-metadata-lost',
  category: 'data-loss',
  severity: 'error',
  summary: "A request's headers and identity must reach the component that reads them.",
  check({ config, report }) {
    for (const loss of lossesOf(config, ({ part }) => part !== 'address')) {
      const { need, cause, culprit, way } = loss;
      const name = isPrivate(need) ? need.setting.show() : need.name;
      const notes = {
        receiver: 'no include_metadata',
        component: `drops ${name}`,
        'queue-batch': `its queue drops ${name} when it merges requests`,
        'queue-storage': `its queue does not store ${name}`,
      };
      const what = need.part === 'auth' ? `the auth attribute ${name}` : name;
      report({
        ...remedyFor(loss, name),
        severity: need.hasFallback ? 'warning' : 'error',
        message: `${need.owner.id} reads ${what}, which is lost on the way: ${showWay(way, culprit, notes[cause.kind])}`,
      });
    }
  },
});
