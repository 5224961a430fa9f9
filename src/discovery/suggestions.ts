import { shellWord } from '../text/escape.js';
import { textAt, type JsonObject } from './json.js';
import { propertyKey, propertyVariable, type Property, type Setting } from './properties.js';
import type { Suggestion } from './types.js';

/** Each setting as a flag, and then each as an environment variable. */
export function settingSuggestions(
  section: Property['section'],
  id: string,
  settings: readonly Setting[],
): Suggestion[] {
  const pairs = settings.map(({ path, value }) => {
    const text = typeof value === 'string' ? value : JSON.stringify(value);
    return { name: path.join('::'), word: /^[\w <>:/.-]*$/.test(text) ? `"${text}"` : shellWord(text) };
  });
  return [
    ...pairs.map(({ name, word }) => ({
      kind: 'flag' as const,
      text: `--set ${shellWord(propertyKey(section, id, name))}=${word}`,
    })),
    ...pairs.map(({ name, word }) => ({
      kind: 'variable' as const,
      text: `${propertyVariable(section, id, name)}=${word}`,
    })),
  ];
}

/** A name that means the same in SQL quotes, a shell line and a server's config. */
const HARMLESS = /^[\w%:][\w.%:@-]*$/;

/**
 * The lines with each `{name}` filled in from `values`. They are pasted with an administrator's rights, and some of
 * the values are a server's, so one that could be more than a name is left as `<name>`.
 */
export function serverSuggestions(
  lines: readonly string[],
  values: JsonObject,
  hidden: readonly string[],
): Suggestion[] {
  const fill = (_: string, name: string): string => {
    const value = textAt(values, name);
    return HARMLESS.test(value) && !hidden.some((secret) => secret && value.includes(secret)) ? value : `<${name}>`;
  };
  return lines.map((line) => ({ kind: 'server', text: line.replace(/\{(\w+)\}/g, fill) }));
}
