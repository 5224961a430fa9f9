import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ruleType } from '../../src/discovery/endpoint-fields.js';
import { hostEndpoint } from '../../src/discovery/observers/host.js';
import { completeRule, matching, narrowRule } from '../../src/discovery/rule.js';

test.each([
  ['type == "container" and port == 1', 'type == "container" and port == 1'],
  ['port == 1 or port == 2', 'type == "container" and (port == 1 or port == 2)'],
  [
    'any([name, image], {# matches "a"}) and not (port == 80)',
    'type == "container" and any([name, image], {# matches "a"}) and not (port == 80)',
  ],
  [
    'transport == "TCP" and string(transport) != "x"',
    'type == "container" and string(transport) == "TCP" and string(transport) != "x"',
  ],
])('%s is completed', (written, rule) => {
  expect(completeRule(written, 'docker_observer/a')).toBe(rule);
});

test('a narrowed rule matches the wanted endpoints, and no other', () => {
  const listener = fc.record({
    ip: fc.constantFrom('127.0.0.1', '127.0.0.2', '::1'),
    port: fc.constantFrom(1, 2, 3),
    isWanted: fc.boolean(),
  });
  const rules = fc.constantFrom('type == "hostport"', 'type == "hostport" or port == 1', 'type == "hostport" // all');
  fc.assert(
    fc.property(fc.uniqueArray(listener, { selector: ({ ip, port }) => ip + port }), rules, (listeners, rule) => {
      const endpoint = (one, transport) => hostEndpoint('host_observer', { ...one, transport });
      const wanted = listeners.filter((one) => one.isWanted).map((one) => endpoint(one, 'TCP'));
      const others = listeners.map((one) => endpoint(one, one.isWanted ? 'UDP' : 'TCP'));
      const narrowed = narrowRule(rule, wanted, others);
      expect(ruleType(narrowed)).toBe('hostport');
      expect(matching(narrowed, [...wanted, ...others])).toEqual(wanted);
    }),
    { seed: 1 },
  );
});
