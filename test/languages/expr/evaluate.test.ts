import { describe, expect, it } from 'vitest';
import { compileExpr, ExprRuntimeError, LazyObject } from '../../../src/languages/expr/index.js';

const scope = { port: 80, name: 'Redis-1', image: '', command: 'x', tags: ['a', 'b'], pod: { labels: { app: 'db' } } };
const run = (text) => compileExpr(text)(scope);

describe('compileExpr', () => {
  it.each([
    ['any([name, image, command], {# matches "(?i)redis"}) and not (port == 81)', true],
    ['1 + 2 * 3 - 4 / 8', 6.5],
    ['-2 ** 2 ^ 3', -256],
    ['0x1F + 0b11 + 0o7 + 1_000 + .5 + 1e1', 1051.5],
    ['1 < port < 100', true],
    ['1 < port < 50', false],
    ['port not in 1..79 && "a" in tags && "app" in pod.labels', true],
    ['name not startsWith "x" and name endsWith "1" and name contains "dis"', true],
    ['missing matches "x"', false],
    ['missing?.a.b', null],
    ['missing?.["a"] ?? pod["labels"].app', 'db'],
    ['pod.constructor', null],
    ['tags[-1] + name[:2] + tags[1:][0]', 'bReb'],
    ['port == 80 ? "web" : "other"', 'web'],
    ['if port < 1 { 1 } else if port < 2 { 2 } else { 3 }', 3],
    ['let a = 2; let b = a * 2; map(1..2, # * b + a + #index)', [6, 11]],
    ['filter([{n: 1}, {"n": 2}], .n > 1) | map(.n)', [2]],
    ['map([[1, 2], [3]], sum(#, # * 2) + len(#))', [8, 7]],
    ['[all([], false), none(tags, # == "a"), one(tags, # == "a"), count([true, false])]', [true, false, true, 1]],
    ['[find(tags, # > "a"), findIndex(tags, # == "z"), reduce(1..4, #acc * #), sum(1..3)]', ['b', null, 24, 6]],
    ['groupBy(1..3, # % 2)', { 0: [2], 1: [1, 3] }],
    ['sortBy(tags, #, "desc") == reverse(sort(tags))', true],
    ['uniq([1, [2], 1, [2], "1"])', [1, [2], '1']],
    ['[keys(pod.labels), values(pod.labels), len("né")]', [['app'], ['db'], 2]],
    ['[int("12"), int(1.9), float("1.5"), string([1, nil]), type(1.5)]', [12, 1, 1.5, '[1 <nil>]', 'float']],
    [
      '[split("a,b,c", ",", 2), splitAfter("a,b", ",")]',
      [
        ['a', 'b,c'],
        ['a,', 'b'],
      ],
    ],
    ['[trim("__a_", "_"), trim("__", "_"), replace("aaa", "a", "$&", 2), join(tags, "-")]', ['a', '', '$&$&a', 'a-b']],
    ['[max(1, [5, 2]), median([1, 4]), round(-1.5), duration("1ms"), bitshl(1, 3)]', [5, 2.5, -2, 1e6, 8]],
    ['"\\x41\\u{42}\\103\\n" + `\\d``` /* note */ // rest', 'ABC\n\\d`'],
    ['$env["port"]', 80],
  ])('%s', (text, expected) => expect(run(text)).toEqual(expected));

  it.each([
    '1 + "a"',
    'missing.a',
    'tags[2]',
    'not port',
    'port && true',
    '1 % 0',
    'nope()',
    'len()',
    'name matches "("',
    '1..9999999999',
  ])('%s has no value', (text) => expect(() => run(text)).toThrow(ExprRuntimeError));

  it('prefers the functions of the caller', () => {
    expect(compileExpr('[len(1), count(1, 2, 3), ::len("ab")]', { len: () => 7, count: () => 8 })({})).toEqual([
      7, 8, 2,
    ]);
  });

  describe('with a lazy scope', () => {
    const unknown = new Error('unknown');
    class Lazy extends LazyObject {
      member(name) {
        if (name === 'secret') throw unknown;
        return name === 'inner' ? this : name === 'size' ? 3 : null;
      }
      keys() {
        return ['size'];
      }
    }
    const lazily = (text) => compileExpr(text)(new Lazy());

    it('reads it like a map', () => {
      const text = '[inner.size, inner?.size, inner["size"], "size" in inner, len(inner), keys(inner), values(inner)]';
      expect(lazily(text)).toEqual([3, 3, 3, true, 1, ['size'], [3]]);
    });

    it('reads only what it needs', () => {
      expect(lazily('[false && secret, true || secret, size ?? secret, true ? 1 : secret]')).toEqual([
        false,
        true,
        3,
        1,
      ]);
    });

    it('lets its exceptions through', () => {
      expect(() => lazily('any([1], inner.secret)')).toThrow(unknown);
    });
  });
});
