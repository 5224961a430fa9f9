import { expect, it } from 'vitest';
import * as read from '../../src/sizing/quantities.js';

it.each<[keyof typeof read, string, number]>([
  ['readRate', '10000', 10_000],
  ['readRate', '10k', 10_000],
  ['readRate', '1.5M', 1_500_000],
  ['readRate', '10_000', 10_000],
  ['readRate', '1e4', 10_000],
  ['readRate', ' 600k/min ', 10_000],
  ['readRate', '1.1k', 1100],
  ['readSpanBytes', '1.5 kB', 1500],
  ['readSpanBytes', '1KiB', 1024],
  ['readMemory', '25Gi', 25 * 2 ** 30],
  ['readMbps', '10Gbps', 10_000],
  ['readHeadroom', '25%', 0.25],
  ['readHeadroom', '25', 0.25],
  ['readHeadroom', '0.25', 0.25],
  ['readHeadroom', '0', 0],
  ['readDuration', '1h30m', 5400e9],
])('%s reads %j', (reader, text, value) => {
  expect((read[reader] as read.Reader)(text)).toBe(value);
});

it.each<[keyof typeof read, string, string]>([
  ['readRate', '0', 'more than zero'],
  ['readRate', '-5', 'more than zero'],
  ['readRate', '', 'not a number'],
  ['readRate', 'NaN', 'not a number'],
  ['readRate', 'Infinity', 'not a number'],
  ['readRate', '0x10', 'not a number'],
  ['readRate', '10,000', 'comma'],
  ['readRate', '1m', 'unknown unit "m"'],
  ['readRate', '1constructor', 'unknown unit'],
  ['readRate', '1e999', 'too large'],
  ['readRate', '2G', 'too large'],
  ['readSpansPerTrace', '0.5', 'at least 1'],
  ['readBatchSize', '1.5', 'whole number'],
  ['readMemory', '8', 'needs a unit'],
  ['readHeadroom', '1', '1% or 100%'],
  ['readHeadroom', '-0.1', 'at least 0%'],
  ['readSaving', '100%', 'too large'],
  ['readDuration', '300', 'not a duration'],
  ['readDuration', '-5m', 'more than zero'],
  ['readDuration', '99999999999h', 'too large'],
])('%s refuses %j', (reader, text, message) => {
  expect(() => (read[reader] as read.Reader)(text)).toThrow(message);
});
