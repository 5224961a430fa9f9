import { expect, test } from 'vitest';
import { loadCatalog } from '../../../src/catalog/index.js';
import { lintText } from '../../../tools/conformance/linter.js';
import { compareStarts } from '../../../tools/startup/compare.js';
import { corpusSamples } from '../../../tools/startup/samples.js';

test('a valid corpus config has a startup finding if and only if it dies for a reason that is in the file', async () => {
  const catalog = loadCatalog();
  const samples = corpusSamples();
  const started = await compareStarts(samples, catalog);
  const withOutcome = (...outcomes: string[]) =>
    started.filter(({ judgement }) => outcomes.includes(judgement.outcome));

  const wrong = withOutcome('miss', 'false alarm', 'crash');
  expect(wrong.map(({ name, judgement }) => `${name}: ${judgement.outcome}: ${judgement.cause}`)).toEqual([]);
  expect(withOutcome('both accept').length).toBeGreaterThan(150);

  // Also as it is written: with its own hosts, and no variables.
  for (const { name } of withOutcome('both accept')) {
    const findings = await lintText(samples.find((sample) => sample.name === name).text, catalog);
    expect(findings, name).not.toContainEqual(expect.objectContaining({ category: 'startup' }));
  }
});
