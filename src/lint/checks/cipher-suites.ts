import { didYouMean } from '../../text/suggest.js';
import { defineCheck } from '../validation/check.js';

const ephemeral = (...ciphers: string[]): string[] =>
  ciphers.flatMap((cipher) => [`TLS_ECDHE_ECDSA_WITH_${cipher}`, `TLS_ECDHE_RSA_WITH_${cipher}`]);
const AES = ['AES_128_CBC_SHA', 'AES_256_CBC_SHA', 'AES_128_GCM_SHA256', 'AES_256_GCM_SHA384'];

/** Go's `tls.CipherSuites` and `tls.InsecureCipherSuites`. */
const SECURE = [
  'TLS_AES_128_GCM_SHA256',
  'TLS_AES_256_GCM_SHA384',
  'TLS_CHACHA20_POLY1305_SHA256',
  ...ephemeral(...AES, 'CHACHA20_POLY1305_SHA256'),
];
const INSECURE = [
  ...[...AES, 'RC4_128_SHA', '3DES_EDE_CBC_SHA', 'AES_128_CBC_SHA256'].map((cipher) => `TLS_RSA_WITH_${cipher}`),
  ...ephemeral('RC4_128_SHA', 'AES_128_CBC_SHA256'),
  'TLS_ECDHE_RSA_WITH_3DES_EDE_CBC_SHA',
];

/** The setting is the `cipher_suites` of a TLS block. */
export default defineCheck(({ setting, report }) => {
  const allowsInsecure = setting.parent?.get('include_insecure_cipher_suites');
  for (const at of setting.items()) {
    const name = at.string();
    if (name === undefined || SECURE.includes(name)) continue;
    if (!INSECURE.includes(name)) {
      report({ at, message: `Go has no cipher suite ${at.show()}`, hint: didYouMean(name, SECURE) });
    } else if (allowsInsecure?.boolean() === false) {
      const hint = 'remove it, or write include_insecure_cipher_suites: true';
      report({ at, message: `the cipher suite ${at.show()} counts as insecure`, hint });
    }
  }
});
