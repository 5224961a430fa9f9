import { isSecretName } from '../config/secrets.js';

/** Whether the value at this path of a receiver's settings must never be shown. */
export function isSecret(path: readonly string[]): boolean {
  const name = path.at(-1) ?? '';
  if (path.at(-2) === 'headers') return name.toLowerCase() !== 'host';
  // `auth` is the Smart Agent's name for a Redis password.
  return name === 'auth' || (isSecretName(name) && !name.startsWith('allow_'));
}

/** The password in a URL, between what stands before and after it. */
export const URL_PASSWORD = /^([a-z][a-z\d+.-]*:\/\/[^/:@]*:)([^/]+)(@.*)$/is;

/** The variable that the config reads a secret from, such as `POSTGRESQL_PASSWORD`. */
export function secretVariable(receiver: string, path: readonly string[]): string {
  return [receiver, ...path].join('_').replace(/\W+/g, '_').toUpperCase();
}

const SHORT = 6;

/** A server's words without these values, which it may have echoed. */
export function redact(text: string, values: readonly string[]): string {
  const longestFirst = values.filter(Boolean).sort((a, b) => b.length - a.length);
  return longestFirst.reduce((rest, value) => {
    const pattern = value.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
    // Masking a short value inside other words would spell it out.
    return rest.replace(new RegExp(value.length < SHORT ? `(?<!\\w)${pattern}(?!\\w)` : pattern, 'g'), '***');
  }, text);
}
