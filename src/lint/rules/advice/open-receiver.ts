import { describeListener, isWildcardHost, listenersOf } from '../../../config/listeners.js';
import { defineRule } from '../../rule.js';
import { isGuarded } from '../security/guarded.js';

export const openReceiver = defineRule({
  id: 'open-receiver',
  category: 'advice',
  summary: 'A receiver on every interface should know who sends to it.',
  check({ config, report }) {
    for (const listener of listenersOf(config)) {
      if (listener.component?.kind !== 'receiver' || !isWildcardHost(listener.host) || isGuarded(listener, config))
        continue;
      const canAsk = listener.block.schema.properties?.auth !== undefined;
      report({
        at: listener.hostSetting,
        message: `${describeListener(listener)} takes data from anyone, on every interface`,
        hint: `listen on localhost or \${env:MY_POD_IP}${canAsk ? ', or add auth or tls::client_ca_file' : ''}`,
      });
    }
  },
});
