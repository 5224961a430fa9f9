import type { Config } from '../../../config/config.js';
import { extensionReferencesOf } from '../../../config/extensions.js';
import { partlyKnownText, UNKNOWN_PART } from '../../../config/listeners.js';
import type { Setting } from '../../../config/setting.js';
import { isTlsDropped } from '../../../config/tls.js';
import { setValue } from '../../fix.js';
import { defineRule } from '../../rule.js';
import { roleLacking } from './roles.js';

/** `insecure` gives way to a CA, and to an `https://` endpoint. */
function isPlaintext(client: Setting, config: Config): boolean {
  const endpoint = partlyKnownText(client.get('endpoint')) ?? UNKNOWN_PART;
  const mayBeHttps = endpoint.startsWith('https://') || endpoint.startsWith(UNKNOWN_PART);
  return isTlsDropped(client.get('tls'), config) && !mayBeHttps;
}

export const authNeedsTls = defineRule({
  id: 'auth-needs-tls',
  category: 'startup',
  summary: 'A gRPC client sends credentials only over TLS.',
  check({ config, report }) {
    for (const { component, setting, extension, roles, isNeededToStart } of extensionReferencesOf(config)) {
      if (!isNeededToStart || !roles.includes('grpc-client-auth') || !extension?.facts.credentialsNeedTls) continue;
      const client = setting.parent?.parent;
      if (client === undefined || roleLacking(extension, roles) !== undefined || !isPlaintext(client, config)) continue;
      report({
        at: client.get('tls', 'insecure'),
        message: `${component.id} has TLS off, and gRPC refuses to send the credentials of ${setting.show()} without it`,
        hint: 'remove insecure: true; if the server has no TLS, export over HTTP, or put the credentials in headers',
        fix: setValue(false, { safe: false }),
      });
    }
  },
});
