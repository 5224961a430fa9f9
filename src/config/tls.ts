import type { Config } from './config.js';
import type { Setting } from './setting.js';

/** With a CA, the Collector sets TLS up whatever `insecure` says. A fragment that says `insecure` expects none. */
export function isTlsDropped(tls: Setting, { isFragment }: Config): boolean {
  const isEmpty = (ca: Setting): boolean => ca.string() === '' || (isFragment && !ca.isWritten);
  return tls.get('insecure').boolean() === true && isEmpty(tls.get('ca_file')) && isEmpty(tls.get('ca_pem'));
}
