import type { Json, YamlNode } from '../source/types.js';

/** Text that means itself, or a `${…}` with its offsets. */
export type Part = string | { readonly reference: string; readonly start: number; readonly end: number };

function split(text: string, pattern: RegExp): Part[] {
  const parts: Part[] = [];
  const addText = (literal: string): void => {
    const last = parts.at(-1);
    if (typeof last === 'string') parts[parts.length - 1] = last + literal;
    else if (literal !== '') parts.push(literal);
  };
  let done = 0;
  for (const { 0: match, index: start } of text.matchAll(pattern)) {
    addText(text.slice(done, start));
    done = start + match.length;
    if (match === '$$') addText('$');
    else parts.push({ reference: match, start, end: done });
  }
  addText(text.slice(done));
  return parts;
}

/** In a template `${NAME}` is text, as there is no default provider. A nested reference gives its opening as a part. */
export const splitTemplateText = (text: string): Part[] =>
  split(text, /\$\$|\$\{[^${}:]{0,256}:[^${}]{0,1024}\}|\$\{\w{1,64}:(?=[^{}]{0,1024}\$\{)/g);

export const splitConfigText = (text: string): Part[] => split(text, /\$\$|\$\{(?:[^{}]|\{[^{}]{0,1024}\}){0,1024}\}/g);

/** On the command line a `$` is text, but for the references that a secret needs. */
export const splitArgumentText = (text: string): Part[] => split(text, /\$\{(?:env|file):[^${}]{1,1024}\}/g);

/** The parts as a config has to write them. A `$` is doubled unless, as at a pattern's end, nobody could misread it. */
export function configText(parts: readonly Part[]): string {
  let [text, literal] = ['', ''];
  for (const part of parts) {
    if (typeof part === 'string') literal += part;
    else [text, literal] = [text + escapeDollars(`${literal}{`).slice(0, -1) + part.reference, ''];
  }
  return text + escapeDollars(literal);
}

const escapeDollars = (text: string): string => text.replace(/\${2,}|\$(?=[{\w])/g, (run) => run + run);

/** The name in `${var:name}`. */
export const variableOf = (part: Part): string | undefined =>
  typeof part === 'string' ? undefined : /^\$\{var:(.*)\}$/s.exec(part.reference)?.[1];

/** A node of a template into which parameters were put. `parts` is its text, with their references unexpanded. */
export type FilledNode = YamlNode & { readonly parts?: readonly Part[] };

/** A scalar's text, in which what came from a reference stands as that reference. */
export function partsOf(node: FilledNode): readonly Part[] {
  if (node.parts !== undefined) return node.parts;
  if (node.substitution !== undefined) return splitConfigText(node.substitution.written);
  return 'value' in node ? [String(node.value)] : [];
}

/** A value as a config has to write it. */
export function configValue(node: FilledNode): Json {
  if (node.substitution !== undefined || node.kind === 'string') return configText(partsOf(node));
  if (node.kind === 'list') return node.items.map(configValue);
  if (node.kind !== 'map') return 'value' in node ? node.value : null;
  return Object.fromEntries([...node.entries].map(([key, value]) => [key, configValue(value)]));
}
