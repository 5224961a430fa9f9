import type { Fault } from '../../go/fault.js';

/** Why Kubernetes refuses a field selector such as `spec.nodeName=a,status.phase!=Failed`. */
export function fieldSelectorFault(selector: string): Fault | undefined {
  for (const { 0: term, index: start } of selector.matchAll(/(?:\\[^]?|[^\\,])+/g)) {
    const span = { start, end: start + term.length };
    const operator = /!=|==?/.exec(term);
    if (!operator) return { message: 'each part of a field selector needs =, == or !=', ...span };
    const value = term.slice(operator.index + operator[0].length);
    if (/[\\=]/.test(value.replace(/\\[\\,=]/g, ''))) {
      return { message: 'in the value of a field selector, each = and \\ needs a \\ before it', ...span };
    }
  }
  return undefined;
}

const isLabelName = (text: string): boolean => text.length <= 63 && /^[a-z\d]([-\w.]*[a-z\d])?$/i.test(text);
const isSubdomain = (text: string): boolean =>
  text.length <= 253 && text.split('.').every((part) => /^[a-z\d]([-a-z\d]*[a-z\d])?$/.test(part));

function isLabelKey(text: string): boolean {
  const slash = text.indexOf('/');
  return isLabelName(text.slice(slash + 1)) && (slash < 0 || isSubdomain(text.slice(0, slash)));
}

const isWord = (token: string): boolean => /^[^=!(),<>]/.test(token);

/** What is wrong with one requirement, given as its tokens. */
function requirementFault(tokens: readonly string[]): string | undefined {
  const isNegated = tokens[0] === '!';
  const [key = '', operator, ...rest] = tokens.slice(isNegated ? 1 : 0);
  if (!isLabelKey(key)) return 'each part of a label selector must start with a label key, such as example.com/app';
  if (operator === undefined) return undefined;
  if (isNegated) return 'nothing may follow !key in a label selector';

  let values = rest;
  if (operator === 'in' || operator === 'notin') {
    const shape = rest.map((token) => (isWord(token) ? 'v' : token)).join('');
    if (!/^\([v,]*\)$/.test(shape) || shape.includes('vv')) return `${operator} takes a list, such as (a, b)`;
    values = rest.filter(isWord);
  } else if (!['=', '==', '!=', '<', '>'].includes(operator)) {
    return 'expected =, ==, !=, <, >, in or notin after the label key';
  } else if (rest.length > 1) {
    return `${operator} takes one value, and commas separate the parts of a label selector`;
  } else if ((operator === '<' || operator === '>') && !/^\d+$/.test(rest[0] ?? '')) {
    return `${operator} takes a whole number`;
  }
  return values.every(isLabelName)
    ? undefined
    : 'a label value is up to 63 letters and digits, with - _ . between them';
}

/** Why Kubernetes refuses a label selector such as `app=web,tier in (a, b),!canary`. */
export function labelSelectorFault(selector: string): Fault | undefined {
  if (/^[ \t\r\n]*$/.test(selector)) return undefined;
  let tokens: string[] = [];
  let start = 0;
  let isInList = false;
  for (const { 0: token, index } of selector.matchAll(/[=!]=|[=!(),<>]|[^=!(),<> \t\r\n]+|$/g)) {
    if (token === '(' || token === ')') isInList = token === '(';
    if (token !== '' && (token !== ',' || isInList)) {
      tokens.push(token);
      continue;
    }
    const message = requirementFault(tokens);
    if (message !== undefined) return { message, start: Math.min(start, selector.length - 1), end: index };
    tokens = [];
    start = index + 1;
  }
  return undefined;
}
