import type { Config } from '../../../config/config.js';
import type { Listener } from '../../../config/listeners.js';

/** Whether a listener asks its clients who they are, by an authenticator or a certificate, or may do so. */
export function isGuarded({ block }: Listener, { isFragment }: Config): boolean {
  const clientCa = block.get('tls', 'client_ca_file');
  // A fragment that opens a port answers for it.
  const mayHaveCa = clientCa.isUnknown && (!isFragment || block.get('tls').isWritten);
  return block.get('auth').isSet || mayHaveCa || Boolean(clientCa.string());
}
