import { describe, expect, test } from 'vitest';
import { nodeAt, toJson } from '../../src/source/nodes.js';
import { folderWith } from '../helpers/cli.js';
import { findingsOf, load } from '../helpers/lint.js';

const treeOf = (texts, options = {}) => toJson(load(texts, options).config.root.node);
const expand = (written, options = {}) => nodeAt(load(`x: ${written}`, options).config.root.node, 'x');

describe('merging', () => {
  test('maps are joined, and lists and nulls replace', () => {
    expect(treeOf(['a: {b: 1, c: [1, 2], d: {e: 1}}', 'a: {c: [3], d: null, f: 2}'])).toEqual({
      a: { b: 1, c: [3], d: null, f: 2 },
    });
  });

  test('a::b keys are split at any depth, but not inside a list', () => {
    expect(treeOf('a::b: 1\na:\n  c::d: 2\n  e: [{f::g: 3}]')).toEqual({
      a: { b: 1, c: { d: 2 }, e: [{ 'f::g': 3 }] },
    });
  });

  test('--set comes last, and its value is YAML', () => {
    expect(treeOf('a: {b: 1}', { set: ['a.b=[x, 2]', 'a::c = true'] })).toEqual({ a: { b: ['x', 2], c: true } });
    expect(() => load('a: 1', { set: ['a.b'] })).toThrow(/KEY=VALUE/);
  });

  test('only the first document counts, and an empty file adds nothing', () => {
    expect(treeOf(['---\na: 1\n---\nb: 2\n', ''])).toEqual({ a: 1 });
  });

  test('a reference that a later file replaces is never expanded', () => {
    expect(load(['a: ${1}', 'a: 2']).problems).toEqual([]);
  });
});

describe('references', () => {
  const env = { N: '007', LIST: '[a, b]', EMPTY: '', NAME: 'N', INNER: '${env:N}', QUOTED: '"q"' };

  test.each([
    ['${env:N}', 7],
    ['${N}', 7],
    ['port ${env:N}', 'port 007'],
    ['${env:LIST}', ['a', 'b']],
    ['${env:EMPTY}', null],
    ['${env:EMPTY:-d}', null],
    ['${env:UNSET:-d}', 'd'],
    ['${env:UNSET:-}', ''],
    ['${env:UNSET:-${env:N}}', 7],
    ['${env:${env:NAME}}', 7],
    ['${env:INNER}', 7],
    ['${env:QUOTED}', '"q"'],
    ['"${yaml:[1, 2]}"', [1, 2]],
    ['$$1 $${env:N} $$${env:NAME}', '$1 ${env:N} $N'],
    ['$N and $', '$N and $'],
    ['${unclosed', '${unclosed'],
  ])('%s', (written, value) => {
    expect(toJson(expand(written, { env }))).toEqual(value);
  });

  test("a variable is unknown unless it is given, whatever the process's environment holds", () => {
    expect(expand('${env:PATH}')).toMatchObject({ kind: 'unknown', knownParts: undefined });
    expect(expand('http://${env:HOST}:4318')).toMatchObject({ kind: 'unknown', knownParts: ['http://', ':4318'] });
    expect(expand('${env:A:-${env:B}}').kind).toBe('unknown');
    expect(expand('${env:constructor}').kind).toBe('unknown');
    expect(expand('${https://config.invalid/a.yaml}').kind).toBe('unknown');
  });

  test('a string setting takes the text of a variable, whatever its YAML type', () => {
    const { config } = load('exporters: {file: {path: "${env:N}"}}', { env });
    expect(config.root.get('exporters', 'file', 'path').string()).toBe('007');
  });

  test.each([
    ['a${1}b', /starts with no digit/],
    ['${env:A-b}', /only letters/],
    ['${HOST:-localhost}', /as a provider/],
    ['${env:$A}', /cannot hold a \$/],
    ['${ENV:A}', /no provider/],
  ])('%s is refused', (written, message) => {
    expect(load(`x: ${written}`).problems).toMatchObject([
      { rule: 'invalid-substitution', path: ['x'], message: expect.stringMatching(message) },
    ]);
  });

  test('a variable that names itself ends', () => {
    for (const value of ['${env:A}', 'x${env:A}', '["${env:A}"]']) {
      expect(load('x: ${env:A}', { env: { A: value } }).problems[0].message).toMatch(/never ends/);
    }
    expect(() => load('x: ${env:A}', { env: { A: '${env:A}${env:A}' } })).toThrow(/10 MB/);
  });
});

describe('${file:…}', () => {
  test('is followed, with findings in that file', async () => {
    const cwd = folderWith({ 'batch.yaml': 'timeout: 1s\nsize: 2\n' });
    const findings = await findingsOf('processors:\n  batch: ${file:batch.yaml}\n', { cwd });
    expect(findings).toMatchObject([{ rule: 'unknown-key', file: 'batch.yaml', line: 2 }]);
  });

  test('is unknown where there is no such file, or it is no file', () => {
    const cwd = folderWith();
    expect([expand('${file:none.yaml}', { cwd }).kind, expand('${file:.}', { cwd }).kind]).toEqual([
      'unknown',
      'unknown',
    ]);
  });

  test('files that include each other end', () => {
    const cwd = folderWith({ 'a.yaml': 'x: ${file:b.yaml}\n', 'b.yaml': 'y: ${file:a.yaml}\n' });
    expect(load('x: ${file:a.yaml}', { cwd }).problems).toMatchObject([
      { message: expect.stringMatching(/never ends/) },
    ]);
  });

  test('files that multiply each other are refused', () => {
    const level = (at) => [`${at}.yaml`, `- \${file:${at + 1}.yaml}\n`.repeat(10)];
    const cwd = folderWith(Object.fromEntries(Array.from({ length: 12 }, (_, at) => level(at))));
    expect(() => load('x: ${file:0.yaml}', { cwd })).toThrow(/10 MB/);
  });
});

test('$NAME is a variable up to v0.103.0, and text from then on', () => {
  const old = { collectorVersion: 'v0.103.0' };
  expect(expand('$HOST:4317', old)).toMatchObject({ kind: 'unknown', knownParts: ['', ':4317'] });
  expect(expand('$HOST:4317', { ...old, env: { HOST: 'a' } })).toMatchObject({ value: 'a:4317' });
  expect(expand('$$HOST', old)).toMatchObject({ kind: 'string', value: '$HOST' });
  expect(expand('$HOST', { collectorVersion: 'v0.104.0' })).toMatchObject({ kind: 'string', value: '$HOST' });
  expect(expand('$HOST')).toMatchObject({ kind: 'string', value: '$HOST' });
});
