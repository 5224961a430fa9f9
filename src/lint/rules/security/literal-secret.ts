import type { Setting } from '../../../config/setting.js';
import { writtenSettings } from '../../../config/walk.js';
import { setValue } from '../../fix.js';
import { defineRule, type Report } from '../../rule.js';
import { type Credential, credentialIn } from './credentials.js';

function reportOf(at: Setting, owner: string, { name, text, range, isEmbedded }: Credential): Report {
  const variable = `${owner}_${isEmbedded ? 'password' : name}`.replace(/\W+/g, '_').toUpperCase();
  const reference = `\${env:${variable}}`;
  const [before, after] = [text.slice(0, range.start), text.slice(range.end)];
  // With several secrets in one value, or references beside it, the user knows best how to split it.
  const isPlain = !/[$\n]/.test(before + after.trimEnd());
  return {
    at,
    part: 'key',
    message: isEmbedded ? `${name} holds a password in plain text` : `${name} is a secret in plain text`,
    hint: `write ${reference} or \${file:…} in its place, and change the secret if this file was shared`,
    fix: isPlain ? setValue(before + reference + after, { safe: false }) : undefined,
  };
}

export const literalSecret = defineRule({
  id: 'literal-secret',
  category: 'security',
  summary: 'A password, token or key belongs in a variable or a file of its own.',
  check({ config, report }) {
    // A secret is in the file whether or not its component runs.
    for (const settings of [
      ...config.components.map((each) => each.writtenSettings()),
      writtenSettings(config.telemetry),
    ]) {
      for (const setting of settings) {
        const credential = credentialIn(setting);
        if (credential !== undefined) report(reportOf(setting, setting.path[1] ?? '', credential));
      }
    }
  },
});
