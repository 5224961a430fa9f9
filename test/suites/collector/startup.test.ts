import { describe, expect, test } from 'vitest';
import { loadCatalog } from '../../../src/catalog/index.js';
import { parseRulePage } from '../../../src/lint/rule-page.js';
import { startupRules } from '../../../src/lint/rules/startup/index.js';
import { readRulePages } from '../../../tools/docs/rule-pages.js';
import { compareStarts, startSideBySide } from '../../../tools/startup/compare.js';
import { basesOf, mutantsOf } from '../../../tools/startup/samples.js';
import { STARTUP_CASES, whole } from '../../lint/rules/startup-cases.js';

const ERRORS = {
  'extension-reference': /not found|no storage client extension found|unknown encoding|unrecognized \w+ encoding/,
  'extension-role': /is not an? |wrong extension type|non-(tail-)?storage extension|does not implement/,
  'port-conflict': /address already in use/,
  'listen-address': /listen (tcp|udp)|too many colons/,
  'auth-needs-tls': /require transport level security/,
  'fails-on-start': /./,
};
const outcomeOf = (rule?: string) =>
  rule ? { stage: 'start', error: expect.stringMatching(ERRORS[rule]) } : { verdict: 'accepted' };

describe.each(startupRules)('the page of $id', ({ id }) => {
  test('has bad examples that validate and then exit, and good ones that come up', async () => {
    const examples = parseRulePage(readRulePages().get(id)).filter((part) => typeof part !== 'string');
    // Binding an address of the documentation range fails as that of another machine does, and needs no look-up.
    const texts = examples.map(({ text }) =>
      text.replace(/\$\{env:\w+\}/g, 'changeme').replace('prometheus.example.com', '192.0.2.1'),
    );
    const verdicts = await startSideBySide(texts);
    expect(verdicts).toMatchObject(examples.map(({ verdict }) => outcomeOf(verdict === 'bad' ? id : undefined)));
  });
});

test('the Collector does what each case says', async () => {
  const verdicts = await startSideBySide(STARTUP_CASES.map(([, , parts]) => whole(parts)));
  for (const [index, [name, rule]] of STARTUP_CASES.entries())
    expect.soft(verdicts[index], name).toMatchObject(outcomeOf(rule));
});

test('a seeded mutant that comes up has no startup finding', async () => {
  const catalog = loadCatalog();
  const bases = basesOf(catalog, ['receiver/otlp', 'otlp_grpc', 'otlp_http', 'health_check', 'statsd']);
  const outcomes = (await compareStarts(mutantsOf(bases, 200, 1), catalog)).map(({ judgement }) => judgement);
  expect(outcomes.filter(({ outcome }) => outcome === 'false alarm' || outcome === 'crash')).toEqual([]);
  expect(outcomes.filter(({ outcome }) => outcome === 'both accept').length).toBeGreaterThan(50);
});
