import { setValue } from '../../fix.js';
import { defineRule } from '../../rule.js';

export const unverifiedTls = defineRule({
  id: 'unverified-tls',
  category: 'advice',
  summary: "A client should check the server's certificate.",
  check({ config, report }) {
    for (const component of config.running) {
      for (const setting of component.withFact('skipsVerification')) {
        const isTlsOff = setting.parent?.get('insecure').boolean() === true;
        if (!setting.isWritten || setting.boolean() !== true || isTlsOff) continue;
        report({
          at: setting,
          message: `${component.id} accepts any certificate, so whoever is on the way can pose as the server`,
          hint: `remove ${setting.key}, and name a private CA's certificate if the server has one`,
          fix: setValue(false, { safe: false }),
        });
      }
    }
  },
});
