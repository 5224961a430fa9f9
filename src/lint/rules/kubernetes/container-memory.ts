import type { Component } from '../../../config/component.js';
import type { Workload } from '../../../kubernetes/types.js';
import { MIB } from '../../../sizing/units.js';
import { setValue } from '../../fix.js';
import { defineRule, type Report } from '../../rule.js';
import { withWorkload } from './with-workload.js';

/** The process takes more than the heap that the limiter measures. */
const SHARE_FOR_HEAP = 0.8;
const MOST_FOR_HEAP = 0.9;

const GO_UNITS: Readonly<Record<string, number>> = { B: 1, KiB: 1024, MiB: MIB, GiB: 1024 * MIB };

function goMemoryLimit({ variables }: Workload): number | undefined {
  const [, amount, unit = 'B'] = /^(\d+)(B|[KMG]iB)?$/.exec(variables.values.get('GOMEMLIMIT') ?? '') ?? [];
  return amount === undefined ? undefined : Number(amount) * (GO_UNITS[unit] ?? 1);
}

function limiterFault({ settings, id }: Component, { title, memoryLimit }: Workload): Report | undefined {
  const [fixed, share] = [settings.get('limit_mib'), settings.get('limit_percentage')];
  const mebibytes = fixed.number();
  if (mebibytes === undefined || memoryLimit === undefined) return undefined;
  if (memoryLimit === 'none') {
    if (mebibytes > 0 || !share.number()) return undefined;
    const message = `${title} has no memory limit, so ${id} takes its ${share.show()}% of the whole node`;
    return { at: share, message, hint: 'set resources.limits.memory' };
  }
  if (mebibytes * MIB <= memoryLimit * MOST_FOR_HEAP) return undefined;
  const most = Math.floor((memoryLimit * SHARE_FOR_HEAP) / MIB);
  const isSpikeSafe = (settings.get('spike_limit_mib').number() ?? Infinity) < most;
  return {
    at: fixed,
    message: `${fixed.key} ${fixed.show()} leaves no room in the ${Math.floor(memoryLimit / MIB)} MiB that ${title} may use, so the pod can be killed before ${id} acts`,
    hint: `set it to about ${most}, or use limit_percentage`,
    fix: isSpikeSafe ? setValue(most, { safe: false }) : undefined,
  };
}

export const containerMemory = defineRule({
  id: 'container-memory',
  category: 'advice',
  summary: "A container needs a memory limit, and the Collector's own limits must stay under it.",
  check: withWorkload(({ config, workload, report }) => {
    const { title, memoryLimit } = workload;
    const faults = config.running.flatMap((each) => (each.facts.limitsMemory && limiterFault(each, workload)) || []);
    faults.forEach(report);
    if (memoryLimit === 'none' && faults.length === 0) {
      const message = `${title} has no memory limit, so a backlog can take the node's memory`;
      report({ at: config.root, message, hint: 'set resources.limits.memory' });
    } else if (typeof memoryLimit === 'number' && (goMemoryLimit(workload) ?? 0) > memoryLimit) {
      const message = `GOMEMLIMIT is above the memory limit of ${title}, so the pod is killed before Go collects harder`;
      report({
        at: config.root,
        message,
        hint: `set it to about ${Math.floor((memoryLimit * SHARE_FOR_HEAP) / MIB)}MiB`,
      });
    }
  }),
});
