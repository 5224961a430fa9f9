import type { Fault } from '../../go/fault.js';

const ROOTS = ['body', 'attributes', 'resource'];
const BRACKET_HINT = 'write a key with dots in it as attributes["a.b"]';

/** The keys of a field such as `body.a["b.c"]`, its root first. */
export function splitField(text: string): string[] | Fault {
  const fault = (start: number, message: string): Fault => {
    const from = Math.min(start, text.length - 1);
    return { message, hint: BRACKET_HINT, start: from, end: from + 1 };
  };
  const keys: string[] = [];
  const plainKey = /[^.[]*/y;
  let offset = 0;
  while (offset < text.length) {
    if (text[offset] === '[') {
      const quote = text.charAt(offset + 1);
      if (quote !== '"' && quote !== "'") return fault(offset + 1, 'a key in brackets must be in quotes');
      const close = text.indexOf(quote, offset + 2);
      if (close < 0) return fault(offset + 1, `the key has no closing ${quote}`);
      if (text[close + 1] !== ']') return fault(close + 1, 'expected ] after the quoted key');
      keys.push(text.slice(offset + 2, close));
      offset = close + 2;
    } else if (offset === 0 || text[offset] === '.') {
      plainKey.lastIndex = offset + 1;
      plainKey.test(text);
      keys.push(text.slice(offset === 0 ? 0 : offset + 1, plainKey.lastIndex));
      offset = plainKey.lastIndex;
    } else {
      return fault(offset, 'expected . or [ after ]');
    }
  }
  return keys;
}

/** Why an operator refuses a field. Only a `rootable` one may be all of `attributes` or `resource`. */
export function fieldFault(text: string, rootable: boolean): Fault | undefined {
  const keys = splitField(text);
  if (!Array.isArray(keys)) return keys;
  const [root = ''] = keys;
  if (!ROOTS.includes(root)) {
    return {
      message: 'a field must start with body, attributes or resource',
      hint: 'write it as body.name, attributes.name or resource["a.b"]',
      start: 0,
      end: text.startsWith('[') ? text.length : root.length,
    };
  }
  if (rootable || root === 'body' || keys.length > 1) return undefined;
  return {
    message: `this field cannot be all of ${root}`,
    hint: `name one key, as in ${root}.name`,
    start: 0,
    end: text.length,
  };
}
