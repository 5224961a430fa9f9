/** Go templates: what an action stands for is known only once Helm has run it. */
import { mapChildren } from '../source/nodes.js';
import type { SourceFile, YamlNode } from '../source/types.js';

/** In a masked file an action stands between these, which mean nothing to YAML. */
const MASKED_OPEN = '‹‹';
const ACTION = /\{\{[^]{0,2000}?\}\}|‹‹[^‹]*?››/g;

const holdsAction = (text: string): boolean => text.includes('{{') || text.includes(MASKED_OPEN);

/** Makes every string with an action in it an unknown value. */
export function withoutTemplates(node: YamlNode): YamlNode {
  if (node.kind !== 'string') return mapChildren(node, withoutTemplates);
  const parts = holdsAction(node.value) ? node.value.split(ACTION) : [];
  if (parts.length < 2) return node;
  const { span, keySpan, aliasSpan, isShared, isFrozen } = node;
  const knownParts = node.value.includes('${') || parts.join('') === '' ? undefined : parts;
  const substitution = { written: parts.join('{{ … }}'), isPrivate: false };
  return { kind: 'unknown', span, keySpan, aliasSpan, isShared, isFrozen, knownParts, substitution };
}

/** Leaves out each entry whose key is an action. It is the same object where there is none. */
export function withoutTemplatedKeys(node: YamlNode): YamlNode {
  const inner = mapChildren(node, withoutTemplatedKeys);
  if (inner.kind !== 'map' || ![...inner.entries.keys()].some(holdsAction)) return inner;
  return { ...inner, entries: new Map([...inner.entries].filter(([key]) => !holdsAction(key))) };
}

/** Whether a document is a Go template: it reads a field, or another template. Dashboards have braces too. */
export function isChartTemplate(text: string): boolean {
  return /\{\{[^{}]{0,200}?(?:(?<![\w)])\.[A-Z]|\$\.[A-Z]|\b(?:include|template) ")/.test(text);
}

/** An action alone on its line may add any lines, or decide whether those after it are there. */
export const BLOCK_ACTION = /^[ \t]*(?:\{\{(?:(?!\}\})[^]){0,2000}\}\}[ \t]*)+$/gm;

const originals = new WeakMap<SourceFile, SourceFile>();

/** A copy that parses as YAML, with everything where it was. It is synthetic, so no fix ever writes it back. */
export function masked(file: SourceFile): SourceFile {
  const text = file.text
    .replace(BLOCK_ACTION, (action) => action.replace(/[^\r\n]/g, ' '))
    .replace(/\{\{(.{0,2000}?)\}\}/g, (_, inside: string) => `${MASKED_OPEN}${'_'.repeat(inside.length)}››`);
  const copy = { ...file, text, isSynthetic: true };
  originals.set(copy, file);
  return copy;
}

export const unmasked = (file: SourceFile): SourceFile => originals.get(file) ?? file;
