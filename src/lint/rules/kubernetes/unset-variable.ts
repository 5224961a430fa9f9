import type { Config } from '../../../config/config.js';
import type { Setting } from '../../../config/setting.js';
import { writtenSettings } from '../../../config/walk.js';
import { nearMiss } from '../../../text/suggest.js';
import { defineRule } from '../../rule.js';
import { withWorkload } from './with-workload.js';

interface Use {
  readonly at: Setting;
  readonly name: string;
  readonly effect: string;
}

/** A reference with no default. An even number of dollar signs before it makes it text. */
const REFERENCE = /(?<!\$)(?:\$\$)*\$\{(?:env:)?([A-Za-z_]\w*)\}/g;

function referencesIn(config: Config): Use[] {
  const blocks = [...config.running.map(({ settings }) => settings), config.root.get('service')];
  return blocks.flatMap(writtenSettings).flatMap((at) => {
    const written = at.node?.kind === 'unknown' ? (at.node.substitution?.written ?? '') : '';
    const names = new Set([...written.matchAll(REFERENCE)].map((match) => match[1] ?? ''));
    return [...names].map((name) => ({ at, name, effect: 'so the Collector puts nothing in its place' }));
  });
}

async function namesIn(config: Config): Promise<Use[]> {
  const { askAll, tableKey } = await import('../../../kubernetes/conditions.js');
  const { componentTable } = await import('../../../kubernetes/tables.js');
  return config.running.flatMap((component) =>
    (componentTable().variableNames[tableKey(component)] ?? []).flatMap((entry) => {
      const { holds, because } = askAll(entry, component.settings);
      const setting = component.settings.get(...entry.at.split('::'));
      const name = setting.isUnknown || setting.node?.substitution ? undefined : setting.string() || entry.default;
      const at = setting.isWritten ? setting : (because ?? setting);
      return holds && name ? { at, name, effect: `so ${component.id} cannot tell which node it is on` } : [];
    }),
  );
}

export const unsetVariable = defineRule({
  id: 'unset-variable',
  category: 'data-loss',
  summary: 'The workload must set every variable that its config needs.',
  check: withWorkload(async ({ config, workload, givenVariables, report }) => {
    const { values, areAll } = workload.variables;
    if (!areAll || config.isFragment) return;
    const { hosts } = await import('../../../kubernetes/tables.js');
    const ambient = new RegExp(hosts().ambientVariables);
    const reported = new Set<string>();
    for (const { at, name, effect } of [...referencesIn(config), ...(await namesIn(config))]) {
      if (values.has(name) || givenVariables.includes(name) || ambient.test(name) || reported.has(name)) continue;
      reported.add(name);
      const meant = nearMiss(name, values.keys());
      report({
        at,
        message: `${workload.title} does not set ${name}, ${effect}`,
        hint: meant ? `did you mean ${meant}?` : `add ${name} to the container's variables`,
      });
    }
  }),
});
