import { describe, expect, it } from 'vitest';
import { HOUR, MILLISECOND, MINUTE, SECOND } from '../../src/go/duration.js';
import * as formulas from '../../src/sizing/formulas.js';

const { DEFAULT_CONNECTION, DEFAULT_EVALUATION } = formulas;

describe('minimumTracesTtl', () => {
  it('is 124s for the defaults', () => {
    expect(formulas.minimumTracesTtl(DEFAULT_EVALUATION)).toBe(124 * SECOND);
  });

  it.each([
    [30, 45, 3, 1, 156],
    [20, 20, 2, 0.5, 82],
    [45, 60, 2, 1, 214],
    [30, 45, 2, 1, 154],
  ])('window %ds, in flight %ds, %d retries of %ds: %ds', (window, inFlight, maxRetries, interval, expected) => {
    const timing = {
      traceWindowExpiration: window * SECOND,
      inFlightTimeout: inFlight * SECOND,
      maxRetries,
      evaluationInterval: interval * SECOND,
    };
    expect(formulas.minimumTracesTtl(timing)).toBe(expected * SECOND);
  });
});

describe('worstRedisCall', () => {
  it('is 6.7s for the defaults', () => {
    expect(formulas.worstRedisCall(DEFAULT_CONNECTION)).toBe(6700 * MILLISECOND);
  });

  it('is 21.7s with patient timeouts and five retries', () => {
    const timing = {
      ...DEFAULT_CONNECTION,
      poolTimeout: 5 * SECOND,
      readTimeout: 2 * SECOND,
      writeTimeout: 2 * SECOND,
      maxRetries: 5,
    };
    expect(formulas.worstRedisCall(timing)).toBe(21_700 * MILLISECOND);
  });

  it('takes the slower of reading and writing', () => {
    expect(formulas.worstRedisCall({ ...DEFAULT_CONNECTION, writeTimeout: SECOND })).toBe(8700 * MILLISECOND);
  });

  it('counts one try where retries are switched off', () => {
    expect(formulas.worstRedisCall({ ...DEFAULT_CONNECTION, maxRetries: -1 })).toBe(3500 * MILLISECOND);
  });

  it('answers for any number of retries', () => {
    const timing = { ...DEFAULT_CONNECTION, maxRetries: 1e15 };
    expect(formulas.worstRedisCall(timing) / (2e15 * SECOND)).toBeCloseTo(1);
    expect(formulas.totalRetryBackoff({ ...timing, minRetryBackoff: 0 })).toBe(0);
  });
});

it('keeps decisions six times as long as traces', () => {
  expect(formulas.minimumCacheTtl(5 * MINUTE)).toBe(30 * MINUTE);
  expect(formulas.minimumCacheTtl(HOUR)).toBe(6 * HOUR);
});

it('wants three partitions a node, and consistent hashing from 100', () => {
  expect(formulas.minimumPartitions(3)).toBe(9);
  expect(formulas.hashingStrategyFor(99)).toBe('rendezvous');
  expect(formulas.hashingStrategyFor(100)).toBe('consistent');
});

it('holds every trace that waits for a decision', () => {
  expect(formulas.neededNumTraces(500, 30 * SECOND)).toBe(15_000);
  expect(formulas.neededNumTraces(3, 500 * MILLISECOND)).toBe(2);
});
