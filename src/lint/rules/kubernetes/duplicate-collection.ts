import type { Component } from '../../../config/component.js';
import type { Setting } from '../../../config/setting.js';
import { writtenSettings } from '../../../config/walk.js';
import { severalInstances } from '../../../kubernetes/deployment.js';
import type { Workload } from '../../../kubernetes/types.js';
import { defineRule, type Report } from '../../rule.js';
import { withWorkload } from './with-workload.js';

/** A `$NAME` that stays text is `literal-dollar`'s to report. */
const hasVariable = (block: Setting): boolean =>
  writtenSettings(block).some(
    ({ node }) => node?.kind === 'unknown' || (node?.kind === 'string' && /\$\(?[A-Z][A-Z\d_]{2}/.test(node.value)),
  );

/** What is wrong with the shards of a receiver that has them. */
function shardFault({ id }: Component, sharding: Setting, isElected: boolean, workload: Workload): Report | undefined {
  const { title, mode, replicas, maxReplicas } = workload;
  const [shard, total] = [sharding.get('shard_instance_id'), sharding.get('total_shards')];
  const shards = total.number();
  const several = severalInstances(workload);
  if (shards === undefined) return undefined;
  if (isElected) {
    const message = `only the elected leader runs ${id}, and it collects only its own shard of ${total.show()}`;
    return { at: sharding, message, hint: 'use sharding or leader election, not both' };
  }
  if (!shard.isUnknown) {
    if (several === undefined) return undefined;
    const message = `${title} runs ${several}, and each collects shard ${shard.show()}, so the others are never collected`;
    return { at: shard, message, hint: "in a StatefulSet, take it from the pod's label apps.kubernetes.io/pod-index" };
  }
  if (mode !== 'statefulset') return undefined;
  if (maxReplicas !== undefined) {
    const message = `${total.key} is fixed at ${total.show()}, but an autoscaler decides how many replicas ${title} has`;
    return { at: total, message, hint: 'give it a fixed number of replicas, one for each shard' };
  }
  if (replicas === undefined || replicas === 0 || replicas === shards) return undefined;
  const effect = replicas < shards ? 'some shards are never collected' : 'some replicas have no shard';
  const message = `${total.key} is ${total.show()}, but ${title} has ${replicas} ${replicas === 1 ? 'replica' : 'replicas'}, so ${effect}`;
  return { at: total, message, hint: 'make the two equal' };
}

export const duplicateCollection = defineRule({
  id: 'duplicate-collection',
  category: 'data-loss',
  summary: 'What belongs to the whole cluster must be collected once.',
  check: withWorkload(async ({ config, workload, report }) => {
    if (config.isFragment) return;
    const { ask, settingsAt, tableKey } = await import('../../../kubernetes/conditions.js');
    const { componentTable } = await import('../../../kubernetes/tables.js');
    const several = severalInstances(workload);
    const watched = config
      .runningOfType('receiver', 'receiver_creator')
      .flatMap(({ settings }) => settings.get('watch_observers').strings() ?? []);
    for (const component of config.running) {
      const facts = componentTable().clusterWide[tableKey(component)];
      const { settings, id } = component;
      if (facts === undefined || settings.isUnknown || (component.kind === 'extension' && !watched.includes(id)))
        continue;
      const elector = facts.elector === undefined ? undefined : settings.get(facts.elector);
      const isElected = elector !== undefined && (elector.isUnknown || Boolean(elector.string()));

      const sharding = facts.sharding === undefined ? undefined : settings.get(facts.sharding);
      if (sharding?.isWritten && (sharding.get('total_shards').number() ?? Infinity) > 1) {
        const fault = shardFault(component, sharding, isElected, workload);
        if (fault !== undefined) report(fault);
        continue;
      }
      if (several === undefined || isElected || (facts.unless && ask(facts.unless, settings).holds !== false)) continue;
      const parts =
        facts.each === undefined ? [settings] : settingsAt(settings, facts.each).filter((part) => !hasVariable(part));
      const [part, another] = parts.filter((each) => ask(facts.when ?? {}, each).holds);
      if (part === undefined) continue;
      report({
        at: another === undefined && elector === undefined ? part : settings,
        message: `${workload.title} runs ${several}, and ${id} in each collects ${facts.collects}`,
        hint: facts.hint ?? `run it in a Deployment of one replica, or set its ${facts.elector} to such an extension`,
      });
    }
  }),
});
