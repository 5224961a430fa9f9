import { describeListener, isWildcardHost, listenersOf } from '../../../config/listeners.js';
import { setValue } from '../../fix.js';
import { defineRule } from '../../rule.js';
import { isGuarded } from './guarded.js';

export const exposedDebugEndpoint = defineRule({
  id: 'exposed-debug-endpoint',
  category: 'security',
  summary: 'A debugging server should not listen on every interface.',
  check({ config, report }) {
    for (const listener of listenersOf(config)) {
      const { serves, host, port, address } = listener;
      if (serves !== 'debug' || !isWildcardHost(host) || isGuarded(listener, config)) continue;
      report({
        at: address,
        message: `${describeListener(listener)} shows the Collector's insides to anyone who can reach ${address.show()}`,
        hint: 'listen on localhost, and reach it with kubectl port-forward or ssh -L',
        fix: port === undefined ? undefined : setValue(`localhost:${port}`, { safe: false }),
      });
    }
  },
});
