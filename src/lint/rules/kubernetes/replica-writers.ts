/** The form of `single-writer` in which the writers are replicas of one connector. */
import type { Component } from '../../../config/component.js';
import type { Config } from '../../../config/config.js';
import { listenersOf } from '../../../config/listeners.js';
import { deploymentOf, isRunning, severalInstances } from '../../../kubernetes/deployment.js';
import type { Report } from '../../rule.js';
import { isOpaque, mayApply } from '../data-loss/flow/when.js';
import { balancersOf, isPushedTo } from './routing.js';

/** Whether it may put something on the data that differs from pod to pod. */
function mayMarkInstance(component: Component | undefined): boolean {
  if (component === undefined || isOpaque(component) || component.is('processor', 'resource_detection')) return true;
  if (component.facts.leavesDataAlone) return false;
  const isLabel = (path: readonly string[]): boolean => path.some((key) => key.endsWith('labels'));
  return component
    .settingsInEffect()
    .some(({ node, path }) => node?.kind === 'unknown' && (component.kind !== 'exporter' || isLabel(path)));
}

/** An exporter that pushes the series unmarked. One that is scraped gets the pod's address as a label. */
function sharedExporter(writer: Component, config: Config): Component | undefined {
  const scraped = new Set(listenersOf(config).map(({ component }) => component));
  return writer.outputs
    .filter(({ processors }) => !processors.some(({ component }) => mayMarkInstance(component)))
    .flatMap(({ exporters }) => exporters.flatMap(({ component }) => component ?? []))
    .find((each) => each.kind === 'exporter' && !each.facts.prints && !scraped.has(each) && !mayMarkInstance(each));
}

export function replicaWriters(config: Config): Report[] {
  const deployment = deploymentOf(config);
  // The agent of a node sees the pods of that node, whose resources tell its series apart.
  if (!isRunning(deployment) || deployment.workload.mode === 'daemonset') return [];
  const several = severalInstances(deployment.workload);
  if (several === undefined) return [];

  return config.running.flatMap((writer): Report[] => {
    const { writesSeries } = writer.facts;
    if (!writesSeries || mayApply(writesSeries.perInstance, writer, config) || mayMarkInstance(writer)) return [];
    const before = writer.inputs.flatMap(({ processors }) => processors.map(({ component }) => component));
    const exporter = before.some(mayMarkInstance) ? undefined : sharedExporter(writer, config);
    const isRouted = balancersOf(deployment, writer).some(({ exporter: { settings } }) => {
      const key = settings.get('routing_key');
      return key.isUnknown || ['service', 'resource', 'attributes'].includes(key.string() ?? '');
    });
    if (exporter === undefined || isRouted || !isPushedTo(writer.inputs, deployment)) return [];
    return [
      {
        at: writer.settings,
        part: 'key',
        message: `${deployment.workload.title} runs ${several}, and ${writer.id} in each writes the same series to ${exporter.id}, so they overwrite each other`,
        hint: "add the pod's name to these metrics, or send spans through a load_balancing exporter with routing_key: service",
      },
    ];
  });
}
