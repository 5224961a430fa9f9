/** What stands in front of a Collector that runs as several instances. */
import type { Component, Pipeline } from '../../../config/component.js';
import { listenersOf } from '../../../config/listeners.js';
import type { Deployment, RunningDeployment } from '../../../kubernetes/deployment.js';
import { type Backend, backendsOf, mayLeadTo } from '../../../kubernetes/links.js';

/** Whether senders push data to some pipelines. What a receiver pulls, as from Kafka, is shared out by its source. */
export function isPushedTo(pipelines: readonly Pipeline[], { config }: Deployment): boolean {
  const listening = new Set(listenersOf(config).map(({ component }) => component));
  const upstream = new Set(pipelines);
  for (const { receivers } of upstream) {
    for (const { component } of receivers) {
      if (component?.kind === 'receiver' && listening.has(component)) return true;
      for (const input of component?.inputs ?? []) upstream.add(input);
    }
  }
  return false;
}

export interface Balancer {
  readonly from: Deployment;
  readonly exporter: Component;
  readonly backend: Backend;
}

/** The load-balancing exporters that may send spans to a Collector, but for those that come after `component`. */
export function balancersOf(deployment: RunningDeployment, component: Component): Balancer[] {
  return deployment.peers.flatMap((from) =>
    from.config
      .runningOfType('exporter', 'load_balancing')
      .filter(({ signals }) => signals.length === 0 || signals.includes('traces'))
      .filter(({ pipelines }) => !pipelines.some((pipeline) => component.pipelines.includes(pipeline)))
      .flatMap((exporter) => backendsOf(exporter).map((backend) => ({ from, exporter, backend })))
      .filter(({ backend }) => mayLeadTo(backend.host, from, deployment)),
  );
}
