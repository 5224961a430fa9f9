import type { Stability } from '../../../catalog/types.js';
import type { Component } from '../../../config/component.js';
import { defineRule } from '../../rule.js';

/** The worst first. */
const RISKS: readonly (readonly [Stability, string, string])[] = [
  ['unmaintained', 'is unmaintained', 'it can be removed from the distributions, so look for another'],
  ['development', 'is in development', 'it can be incomplete, so keep it away from data that matters'],
  ['alpha', 'is alpha', 'its settings can change in any release, so pin the Collector and read the changelog'],
];

/** The keys of `stability` that the config makes use of. */
function usesOf({ kind, signals, inputs, outputs }: Component): string[] {
  if (kind !== 'connector') return kind === 'extension' ? ['extension'] : signals;
  const [from, to] = [inputs, outputs].map((pipelines) => [...new Set(pipelines.map(({ signal }) => signal))]);
  return (from ?? []).flatMap((input) => (to ?? []).map((output) => `${input}_to_${output}`));
}

export const componentStability = defineRule({
  id: 'component-stability',
  category: 'advice',
  summary: 'A component that is not yet beta, or has no maintainer, is a risk.',
  check({ config, report }) {
    const reported = new Set<string>();
    for (const component of config.running) {
      const { type, facts, kind, settings } = component;
      // A level from an older release may have risen. Other advice asks for a health check, and against debugging.
      if (!type || type.mayHaveMoreSignals || facts.forDebugging || type.schema.facts?.listener?.serves === 'health')
        continue;
      const usesAt = (level: Stability): string[] => usesOf(component).filter((use) => type.stability?.[use] === level);
      const risk = RISKS.find(([level]) => usesAt(level).length > 0);
      if (risk === undefined || reported.has(`${kind}/${type.id}`)) continue;
      reported.add(`${kind}/${type.id}`);
      const [level, verdict, hint] = risk;
      const scope = kind === 'extension' ? '' : ` for ${usesAt(level).join(' and ').replaceAll('_', ' ')}`;
      report({ at: settings, part: 'key', message: `the ${kind} ${component.typeName} ${verdict}${scope}`, hint });
    }
  },
});
