import type { Listener } from '../../../config/listeners.js';

/** Whether a listener asks its clients who they are, by an authenticator or a certificate, or may do so. */
export function isGuarded({ block }: Listener): boolean {
  const clientCa = block.get('tls', 'client_ca_file');
  return block.get('auth').isSet || clientCa.isUnknown || Boolean(clientCa.string());
}
