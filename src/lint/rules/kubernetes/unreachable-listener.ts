import type { Config } from '../../../config/config.js';
import { describeListener, isLoopbackHost, type Listener, listenersOf } from '../../../config/listeners.js';
import type { Workload } from '../../../kubernetes/types.js';
import { setValue } from '../../fix.js';
import { defineRule } from '../../rule.js';
import { destinationsOf } from '../data-loss/network/destinations.js';
import { withWorkload } from './with-workload.js';

/** The config sends to it itself, so it may be meant for the pod alone. */
function isForItself({ port }: Listener, config: Config): boolean {
  const destinations = config.running.flatMap((component) => destinationsOf(component, config));
  return destinations.some((each) => each.port === port && isLoopbackHost(each.host));
}

/** What sends to a listener's port from outside the pod. */
function senderTo(listener: Listener, workload: Workload, config: Config): string | undefined {
  const { port, transport, component } = listener;
  for (const { name, ports, followsConfig } of workload.services) {
    const isListed = ports.some((each) => each.target === port && each.transport === transport);
    const isAdded = followsConfig && component !== undefined && component.kind !== 'extension';
    if (isListed || (isAdded && !isForItself(listener, config))) return name ? `the Service ${name}` : 'the Service';
  }
  return workload.openPorts.find((each) => each.port === port && each.transport === transport)?.by;
}

export const unreachableListener = defineRule({
  id: 'unreachable-listener',
  category: 'data-loss',
  summary: 'A port that is reached from outside the pod must not listen on localhost.',
  check: withWorkload(({ config, workload, report }) => {
    // There, localhost is the node's, and is a way to keep a port to the node.
    if (workload.hasHostNetwork) return;
    const listeners = listenersOf(config);
    for (const listener of listeners.filter(({ host, port }) => isLoopbackHost(host) && port !== undefined)) {
      const { hostSetting, address, port, transport } = listener;
      const isServed = listeners.some(
        (each) => each.port === port && each.transport === transport && !isLoopbackHost(each.host),
      );
      const sender = isServed ? undefined : senderTo(listener, workload, config);
      if (sender === undefined) continue;

      const isPrivate = address.node?.substitution?.isPrivate === true;
      const value = hostSetting === address ? `0.0.0.0:${port}` : '0.0.0.0';
      const where = hostSetting.isWritten ? hostSetting.show() : `${hostSetting.show()}, the default`;
      report({
        at: hostSetting,
        message: `${sender} cannot reach ${describeListener(listener)} on ${where}`,
        hint: `set ${hostSetting.key} to ${isPrivate ? 'all interfaces' : value}, or to the pod's own address`,
        fix: listener.component && setValue(value, { safe: false }),
      });
    }
  }),
});
