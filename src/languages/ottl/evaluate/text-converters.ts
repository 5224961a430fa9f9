import { createHash } from 'node:crypto';
import { BlockList, isIP } from 'node:net';
import type { RE2JS } from 're2js';
import { namedGroupsOf, RegexpError, tryRegexp } from '../../../go/regexp.js';
import { asInt, asList, asString, likeBytes, likeString, parseInteger } from './conversions.js';
import { converter, type Converter, type Converters } from './converter.js';
import { CannotEvaluate, Failure, wrapInt64, type Datum } from './values.js';

function regexp(pattern: Datum): RE2JS {
  const result = tryRegexp(asString(pattern));
  if (result instanceof RegexpError) throw new Failure(`the pattern is invalid: ${result.reason}`);
  return result;
}

function extractPatterns(target: Datum, pattern: Datum): Datum {
  const compiled = regexp(pattern);
  const groups = namedGroupsOf(compiled);
  if (groups.length === 0) throw new Failure('the pattern has no named group');
  const matcher = compiled.matcher(asString(target));
  return new Map(matcher.find() ? groups.map(([name, group]) => [name, matcher.group(group) ?? '']) : []);
}

/** Go maps each character by itself: "ß" stays, and a final sigma is like any other. */
function changeCase(text: string, change: (character: string) => string): string {
  if (Buffer.byteLength(text) === text.length) return change(text);
  return Array.from(text, (character) => {
    const changed = change(character);
    return [...changed].length === 1 ? changed : character === 'İ' ? 'i' : character;
  }).join('');
}

const toLowerCase = (target: Datum): string => changeCase(asString(target), (text) => text.toLowerCase());
const toUpperCase = (target: Datum): string => changeCase(asString(target), (text) => text.toUpperCase());

function convertCase(target: Datum, toCase: Datum): Datum {
  if (toCase === 'lower') return toLowerCase(target);
  if (toCase === 'upper') return toUpperCase(target);
  throw new CannotEvaluate('ConvertCase to anything but "lower" and "upper"');
}

function substring(target: Datum, start: Datum, length: Datum, isUtf8Safe: Datum): Datum {
  const bytes = Buffer.from(asString(target));
  let from = Number(asInt(start));
  let to = from + Number(asInt(length));
  if (from < 0 || to <= from || to > bytes.length) throw new Failure('the substring is not inside the string');
  const isInsideCharacter = (at: number): boolean => ((bytes[at] ?? 0) & 0xc0) === 0x80;
  while (isUtf8Safe === true && isInsideCharacter(from)) from++;
  while (isUtf8Safe === true && to > from && isInsideCharacter(to)) to--;
  return bytes.toString('utf8', from, Math.max(from, to));
}

function trim(target: Datum, replacement: Datum): Datum {
  const cut = new Set(asString(replacement ?? ' '));
  const characters = [...asString(target)];
  const isKept = (character: string): boolean => !cut.has(character);
  return characters.slice(Math.max(0, characters.findIndex(isKept)), characters.findLastIndex(isKept) + 1).join('');
}

/** Go's `Sprintf`, where a verb and its value plainly go together. */
function format(layout: Datum, values: Datum): Datum {
  const rest = [...asList(values)];
  const unknown = (): CannotEvaluate =>
    new CannotEvaluate('Format with other than one %s, %d or %v for each string, integer or boolean');
  const text = asString(layout).replace(/%.?/gs, (verb) => {
    if (verb === '%%') return '%';
    const value = rest.shift();
    if (!/^%[sdv]$/.test(verb) || value === undefined) throw unknown();
    if (value === null) return verb === '%v' ? '<nil>' : `%!${verb[1]}(<nil>)`;
    if (typeof value === 'string') return verb === '%d' ? `%!d(string=${value})` : value;
    if (typeof value === 'bigint') return verb === '%s' ? `%!s(int64=${value})` : String(value);
    if (typeof value === 'boolean') return verb === '%v' ? String(value) : `%!${verb[1]}(bool=${value})`;
    throw unknown();
  });
  if (rest.length > 0) throw unknown();
  return text;
}

function fnv(target: Datum): Datum {
  let hash = 0xcbf29ce484222325n;
  for (const byte of Buffer.from(asString(target))) hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  return wrapInt64(hash);
}

function digest(algorithm: string): Converter {
  return converter('target', (target) => createHash(algorithm).update(asString(target)).digest('hex'));
}

function familyOf(address: string): 'ipv4' | 'ipv6' | undefined {
  const version = address.includes('%') ? 0 : isIP(address);
  return version === 4 ? 'ipv4' : version === 6 ? 'ipv6' : undefined;
}

function isInCidr(target: Datum, networks: Datum): Datum {
  const address = asString(target);
  const family = familyOf(address);
  if (family === undefined) return false;
  const isIpv4 = family === 'ipv4' || contains('::ffff:0:0', 96, address);
  return asList(networks).some((network) => {
    const [, base = '', bits] = /^(.*)\/(\d+)$/.exec(asString(network)) ?? [];
    const baseFamily = familyOf(base);
    if (baseFamily === undefined || Number(bits) > (baseFamily === 'ipv4' ? 32 : 128)) {
      throw new Failure('a network is not in CIDR notation');
    }
    // Node finds IPv4 addresses in ::/0, and Go does not.
    return !(isIpv4 && baseFamily === 'ipv6' && Number(bits) < 96) && contains(base, Number(bits), address);
  });
}

function contains(base: string, bits: number, address: string): boolean {
  const list = new BlockList();
  list.addSubnet(base, bits, familyOf(base));
  return list.check(address, familyOf(address));
}

export const TEXT_CONVERTERS: Converters = {
  Concat: converter('vals delimiter', (values, delimiter) =>
    asList(values)
      .map((value) => likeString(value) ?? '<nil>')
      .join(asString(delimiter)),
  ),
  ConvertCase: converter('target to_case', convertCase),
  ExtractPatterns: converter('target pattern', extractPatterns),
  FNV: converter('target', fnv),
  Format: converter('format vals', format),
  HasPrefix: converter('target prefix', (target, prefix) => asString(target).startsWith(asString(prefix))),
  HasSuffix: converter('target suffix', (target, suffix) => asString(target).endsWith(asString(suffix))),
  Hex: converter('target', (target) => likeBytes(target).toString('hex')),
  IsInCIDR: converter('target networks', isInCidr),
  IsMatch: converter('target pattern', (target, pattern) => {
    const compiled = regexp(pattern);
    const text = likeString(target);
    return text !== null && compiled.test(text);
  }),
  MD5: digest('md5'),
  ParseInt: converter('target base', (target, base) => parseInteger(asString(target), Number(asInt(base)))),
  SHA1: digest('sha1'),
  SHA256: digest('sha256'),
  SHA512: digest('sha512'),
  Split: converter('target delimiter', (target, delimiter) =>
    asString(delimiter) === '' ? [...asString(target)] : asString(target).split(asString(delimiter)),
  ),
  Substring: converter('target start length utf8_safe?', substring),
  ToLowerCase: converter('target', toLowerCase),
  ToUpperCase: converter('target', toUpperCase),
  Trim: converter('target replacement?', trim),
  TrimPrefix: converter('target prefix', (target, prefix) => {
    const [text, start] = [asString(target), asString(prefix)];
    return text.startsWith(start) ? text.slice(start.length) : text;
  }),
  TrimSuffix: converter('target suffix', (target, suffix) => {
    const [text, end] = [asString(target), asString(suffix)];
    return text.endsWith(end) ? text.slice(0, text.length - end.length) : text;
  }),
};
