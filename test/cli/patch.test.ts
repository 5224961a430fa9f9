import { expect, it } from 'vitest';
import { maskedPatch } from '../../src/cli/patch.js';
import { secretSpans } from '../../src/config/masking.js';
import { sourceFromText } from '../../src/source/file.js';
import { load } from '../helpers/lint.js';

it.each([
  'password: hunter2\n',
  'url: redis://:hunter2@cache\n',
  'key_pem: |\n  hunter2\n',
  'config: |\n  token: >\n    hunter2\n',
  'kind: Secret\ndata:\n  anything: hunter2\n',
])('hides the secret in %j, as context and as a change', (secret) => {
  const asContext = maskedPatch({ file: sourceFromText(`${secret}a: 1\n`, 'c.yaml'), text: `${secret}a: 2\n` });
  const asChange = maskedPatch({ file: sourceFromText('a: 1\n', 'c.yaml'), text: `a: 1\n${secret}` });
  expect(asContext).toMatch(/\*{7}.*\n-a: 1\n\+a: 2/);
  expect(asContext + asChange).not.toContain('hunter2');
});

it('hides what only the catalog knows to be secret, also where it moves', () => {
  const text = 'exporters:\n  otlphttp:\n    headers:\n      x-team: hunter2\n';
  const { config, files } = load(text);
  const patch = maskedPatch({ file: files[0]!, text: text.replace('x-team', 'x-group') }, secretSpans(config!.root));
  expect(patch).toContain('-      x-team: *******\n+      x-group: *******\n');
});

it('shows references, and no control characters', () => {
  const patch = maskedPatch({ file: sourceFromText('', 'c.yaml'), text: 'password: ${env:P} # \x1b[2J\r\n' });
  expect(patch).toContain('+password: ${env:P} # \\u001b[2J\n');
});
