import { Raw, type Tree } from './tree.js';

const raw = (...texts: string[]): Raw[] => texts.map((text) => new Raw(text));

export const OTHER_TYPES: readonly Tree[] = [
  ...['word', '7', 'true', 'a,b', '', 7, 0, -1, 1.5, true, false],
  ...[[], ['word'], [7], [['word']], [{ key: 'word' }], [null], {}, { key: 'word' }, { key: null }],
  ...raw('yes', 'off', '1.0', '1e3', '0x10', '010', '1_000', '2024-01-02', '~'),
];

export const NUMBERS: readonly Tree[] = [
  ...[-100, -2, -1, -1, 0, 0, 0, 1, 1, 2, 9, 10, 14, 23, 99, 100, 101, 1000, 65_535, 65_536],
  ...[0.5, -0.5, 1.5, 100.5, 1e-9],
];

/** Kept apart, and rare: as the size of a buffer, each costs the Collector its process. */
export const HUGE_NUMBERS: readonly Tree[] = raw('4294967296', '9223372036854775807', '9223372036854775808', '.inf');

export const DURATIONS: readonly Tree[] = [
  ...['0s', '0s', '-1s', '-1s', '1ns', '1ms', '500ms', '1s', '5s', '1m', '1.5h', '1h30m', '240h'],
  ...[0, 30, -1, '30', '1d', '5 s', '5S', ''],
];

export const ADDRESSES: readonly string[] = [
  ...['localhost:4317', '0.0.0.0:0', ':4317', '[::1]:4317', 'localhost', 'localhost:', 'localhost:http', '::1:4317'],
  ...['localhost:70000', 'localhost:-1', 'http://localhost', 'https://example.com:4318/path', 'dns:///example.com:443'],
  ...['dns://example.com:443', 'grpc://localhost:4317', 'unix://', 'unix://run.sock', 'http://exa mple.com', '%zz', ''],
];

export const WORDS: readonly string[] = ['word', 'word', 'Two Words', 'a.b', 'a/b', '', ' ', '(', '*', '[a', 'é', '0'];

/** What breaks a pattern, a glob, a URL or a layout when it is put into one. */
export const FRAGMENTS: readonly string[] = [
  ...['(', ')', '[', ']', '{', '*', '+*', '\\', '(?=x)', '\\1', '(?<n>x)', '{2,1}', '%', '%Q', ' ', ':', '"', '.', ','],
];

/** For the sweep: what YAML reads in a way of its own, and what lies at the edge of a Go type. */
export const ODD_VALUES: readonly Tree[] = [
  ...raw('2024-01-02T03:04:05Z', '1e400', '.nan', '-.inf', '0o17', '0b1', '+1', '-0', '1e19', '!!binary d29yZA=='),
  ...raw('256', '2147483648', '4294967297', '-9223372036854775808', '18446744073709551615', '18446744073709551616'),
  ...[' word', 'word ', ',', 'null', [''], [true], [{}], [[]], raw('2024-01-02'), { key: 7 }, { key: [] }, { key: {} }],
];

export const ODD_ADDRESSES: readonly string[] = [
  ...['localhost: 4317', 'localhost:4317 ', ' localhost:4317', 'localhost:+80', 'localhost:080', 'localhost:4317/a'],
  ...['127.0.0.1:4317', '127.0.0.(1:4317', '[::1:4317', '[localhost]:4317', 'http://[::1]:4317', 'http://a:b:4317'],
];
