import type { Component } from '../../../config/component.js';
import { type RunningDeployment, severalInstances } from '../../../kubernetes/deployment.js';
import { backendsOf, linkTo } from '../../../kubernetes/links.js';
import { defineRule } from '../../rule.js';
import { applies, mayApply } from '../data-loss/flow/when.js';
import { type Balancer, balancersOf, isPushedTo } from './routing.js';
import { withWorkload } from './with-workload.js';

/** A Service that is not headless has one address, so the exporter sees one backend and Kubernetes picks the pod. */
function seesOneBackend({ from, exporter, backend }: Balancer): boolean {
  const isAlone = backendsOf(exporter).length === 1;
  return isAlone && !backend.isDirect && linkTo(backend.host, from)?.service.isHeadless === false;
}

/** Why what is in front does not keep a trace together. Undefined where it may. */
function flawInFront(
  deployment: RunningDeployment,
  component: Component,
): { detail?: string; hint: string } | undefined {
  const balancers = balancersOf(deployment, component);
  const byTrace = balancers.filter(({ from, exporter }) =>
    mayApply(exporter.facts.routesByTraceId, exporter, from.config),
  );
  if (!byTrace.every(seesOneBackend)) return undefined;

  const known = byTrace[0] ?? balancers.find(({ from, backend }) => linkTo(backend.host, from) !== undefined);
  if (known === undefined) {
    return { hint: 'run one replica, or send to these through a load_balancing exporter with routing_key: traceID' };
  }
  const exporter = `${known.exporter.id} in ${known.from.file.path}`;
  return byTrace.length > 0
    ? {
        detail: `${exporter} aims at a Service that is not headless, and so sees one backend.`,
        hint: 'aim it at a headless Service, or use its k8s resolver',
      }
    : { detail: `${exporter} routes by something other than the trace id.`, hint: 'set its routing_key to traceID' };
}

export const splitTraces = defineRule({
  id: 'split-traces',
  category: 'data-loss',
  summary: 'All spans of a trace must reach the same instance of a processor that works on whole traces.',
  check: withWorkload(({ config, workload, deployment, report }) => {
    const several = severalInstances(workload);
    if (several === undefined) return;
    for (const component of config.running.filter((each) => applies(each.facts.needsWholeTraces, each, config))) {
      const pipelines = component.kind === 'connector' ? component.inputs : component.pipelines;
      const flaw = isPushedTo(pipelines, deployment) ? flawInFront(deployment, component) : undefined;
      if (flaw === undefined) continue;
      const message = `${component.id} needs whole traces, but ${workload.title} runs ${several}, and each gets only some spans of a trace`;
      report({ at: component.settings, part: 'key', message, ...flaw });
    }
  }),
});
