import { expect, test } from 'vitest';
import { plausibleEnv } from '../../../tools/conformance/variables.js';
import { validateAll } from '../../../tools/reference/index.js';
import { migrated } from '../../helpers/fixing.js';
import { EXAMPLES } from '../../migrate/examples.js';

test('the Collector accepts what each migration writes', async () => {
  const texts = [];
  for (const { old, from } of EXAMPLES) texts.push((await migrated(old, { from })).text);
  const verdicts = await validateAll(
    texts.map((text) => ({ configs: [text], env: { ...plausibleEnv(text), host: 'a' } })),
  );
  expect(
    verdicts.flatMap(({ verdict, error }, index) =>
      verdict === 'accepted' ? [] : `${EXAMPLES[index].name}: ${error}`,
    ),
  ).toEqual([]);
});
