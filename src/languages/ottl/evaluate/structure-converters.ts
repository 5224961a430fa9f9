/** Converters that take a text apart into a map. */
import { parseUrl, type GoUrl } from '../../../go/url.js';
import { asString } from './conversions.js';
import { converter, type Converters } from './converter.js';
import { CannotEvaluate, Failure, type Datum } from './values.js';

function unescaped(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (escapes) => Buffer.from(escapes.replaceAll('%', ''), 'hex').toString());
}

/** With all but letters, digits, `-_.~` and the characters of `plain` escaped. */
function escaped(text: string, plain: string): string {
  return text.replace(/[^\w.~-]/gu, (character) =>
    plain.includes(character) ? character : Buffer.from(character).toString('hex').toUpperCase().replace(/../g, '%$&'),
  );
}

/** Go keeps a path or a fragment as it is written, unless it holds a character that must be escaped. */
function respelled(written: string, plain: string): string {
  const isValid = escaped(written, `${plain}!'()*[]%`) === written;
  return isValid ? written : escaped(unescaped(written), plain);
}

function userInfoOf({ user, password }: GoUrl): string | undefined {
  if (user === undefined) return undefined;
  return [user, password].flatMap((part) => (part === undefined ? [] : escaped(unescaped(part), '$&+,;='))).join(':');
}

/** The URL as Go writes it again. */
function originalOf(url: GoUrl, address: string, fragment: string): string {
  const userInfo = userInfoOf(url);
  const hasSlashes = address.startsWith('//', url.scheme === '' ? 0 : url.scheme.length + 1);
  const hasAuthority =
    url.host !== '' || userInfo !== undefined || (url.scheme !== '' && hasSlashes && url.path !== '');
  return [
    url.scheme && `${url.scheme}:`,
    url.opaque,
    hasAuthority ? `//${userInfo === undefined ? '' : `${userInfo}@`}${url.host}` : '',
    respelled(url.path, '$&+,/:;=@'),
    address.includes('?') ? `?${url.query}` : '',
    fragment && `#${respelled(fragment, '$&+,/:;=@?!()*')}`,
  ].join('');
}

function queryOf(text: string): Datum {
  if (/;|%(?![\da-f]{2})/i.test(text)) throw new Failure('the query is malformed');
  const query = new URLSearchParams(text);
  const values = new Map([...query.keys()].map((key) => [key, query.getAll(key)]));
  return new Map(values.size > 0 ? [['query', values]] : []);
}

/** The port is an integer of a kind that OTTL does not know: in the Collector it is not even equal to 443. */
class UrlParts extends Map<string, Datum> {
  override get(key: string): Datum | undefined {
    if (key !== 'url.port' || !this.has(key)) return super.get(key);
    throw new CannotEvaluate('the url.port of URL, which the Collector cannot compare with a number');
  }
}

function urlParts(target: Datum): Datum {
  const text = asString(target);
  if (text.startsWith('?')) return queryOf(text);
  const url = text === '' ? undefined : parseUrl(text);
  if (url === undefined || Number(url.port) >= 2 ** 63) throw new Failure('the text is not a URL');
  if (/[^ -$&-~]/.test(url.host)) throw new CannotEvaluate('URL of a host name that is not plain ASCII');

  const [address = '', fragment = ''] = text.split(/#(.*)/s);
  const path = unescaped(url.path);
  const parts = {
    'url.original': originalOf(url, address, fragment),
    'url.domain': url.hostname,
    'url.scheme': url.scheme,
    'url.path': path,
    'url.port': url.port === '' ? undefined : BigInt(url.port),
    'url.fragment': unescaped(fragment) || undefined,
    'url.user_info': userInfoOf(url),
    'url.username': unescaped(url.user ?? '') || undefined,
    'url.password': url.password && unescaped(url.password),
    'url.query': url.query || undefined,
    'url.extension': /\.([^.]+)$/.exec(path)?.[1],
  };
  return new UrlParts(Object.entries(parts).flatMap(([key, value]) => (value === undefined ? [] : [[key, value]])));
}

/** Quotes keep delimiters in a part, and are dropped. A backslash stays, and keeps a quote after it as text. */
function splitOutsideQuotes(text: string, delimiter: string): string[] {
  const parts: string[] = [];
  let [part, quote, isEscaped] = ['', '', false];
  for (let at = 0; at < text.length; at++) {
    const character = text.charAt(at);
    if (quote === '' && text.startsWith(delimiter, at)) {
      parts.push(part);
      part = '';
      at += delimiter.length - 1;
    } else if (!isEscaped && (quote || `"'`).includes(character)) {
      quote = quote === '' ? character : '';
    } else {
      isEscaped = !isEscaped && character === '\\';
      part += character;
    }
  }
  if (quote !== '') throw new Failure('a quote is not closed');
  return [...parts, part].filter((each) => each !== '');
}

function parseKeyValue(target: Datum, keyDelimiter: Datum, pairDelimiter: Datum): Datum {
  const [text, inPair, betweenPairs] = [
    asString(target),
    asString(keyDelimiter ?? '='),
    asString(pairDelimiter ?? ' '),
  ];
  if ([text, inPair, betweenPairs].includes('')) throw new Failure('the text or a delimiter is empty');
  return new Map(
    splitOutsideQuotes(text, betweenPairs).map((pair) => {
      const at = pair.indexOf(inPair);
      if (at === -1) throw new Failure('a pair has no delimiter');
      return [pair.slice(0, at).trim(), pair.slice(at + inPair.length).trim()];
    }),
  );
}

export const STRUCTURE_CONVERTERS: Converters = {
  ParseKeyValue: converter('target delimiter? pair_delimiter?', parseKeyValue),
  URL: converter('uri', urlParts),
};
