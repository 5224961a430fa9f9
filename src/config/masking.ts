import { lineRange } from '../source/file.js';
import type { SourceFile, Span, YamlNode } from '../source/types.js';
import { nearMiss } from '../text/suggest.js';
import { coverRanges, isOnlyReference, secretRangesIn } from './secrets.js';
import type { Setting } from './setting.js';
import { writtenSettings } from './walk.js';

/** A misspelt `pasword` holds a password all the same. */
function isMisspeltSecret({ parent, key }: Setting): boolean {
  if (parent?.schema.properties === undefined || parent.schemaOf(key) !== undefined) return false;
  const meant = nearMiss(key, Object.keys(parent.schema.properties));
  return meant !== undefined && parent.get(meant).holdsSecrets;
}

/** `- X-Key: value` in a list of headers, whose items take only `name` and `value`. */
const isStrayHeader = ({ parent, key }: Setting): boolean =>
  parent?.schema.goType === 'configopaque.Pair' && key !== 'name';

function leafSpans(node: YamlNode | undefined): Span[] {
  if (node === undefined) return [];
  const replaced = leafSpans(node.replaces);
  if (node.kind === 'map') return [...replaced, ...[...node.entries.values()].flatMap(leafSpans)];
  if (node.kind === 'list') return [...replaced, ...node.items.flatMap(leafSpans)];
  const { file, start, end } = node.span;
  return isOnlyReference(file.text.slice(start, end)) ? replaced : [...replaced, node.span];
}

/** Where the values of secret settings are written. */
export function secretSpans(root: Setting): Span[] {
  return writtenSettings(root)
    .filter((setting) => setting.isSecret || isMisspeltSecret(setting) || isStrayHeader(setting))
    .flatMap((setting) => leafSpans(setting.node));
}

const MAX_LINES_ABOVE = 200;

/** The value on a line that its indentation puts below `headers`. A file that does not parse has no more. */
function guessedSecretSpans(file: SourceFile, line: number): Span[] {
  const textOf = (number: number): string => {
    const { start, end } = lineRange(file, number);
    return file.text.slice(start, end);
  };
  const indentOf = (text: string): number => text.replaceAll('\t', ' '.repeat(8)).search(/\S|$/);
  const { start, end } = lineRange(file, line);
  const text = textOf(line);
  const key = /^[\s-]*([\w.:/-]+):(?=\s|$)\s*/.exec(text);
  const value = [{ file, start: start + (key?.[0].length ?? 0), end }];
  if (isOnlyReference(text.slice(key?.[0].length ?? 0).trim())) return [];
  if (key?.[1]?.includes('::headers::')) return value;
  // A list under `headers` holds settings, whose secrets the catalog knows.
  if (key === null || text.trimStart().startsWith('-')) return [];

  let indent = indentOf(text);
  for (let above = line - 1; above > Math.max(0, line - MAX_LINES_ABOVE) && indent > 0; above--) {
    const other = textOf(above);
    if (/^\s*(#|$)/.test(other) || indentOf(other) >= indent) continue;
    if (other.trimStart().startsWith('-')) break;
    indent = indentOf(other);
    const holder = /^[\s-]*([\w.-]+):\s*(?:[|>][-+]?\s*)?(?:#.*)?$/.exec(other)?.[1];
    if (holder === 'headers') return value;
  }
  return [];
}

/** A line of a file with stars over its secrets, so that columns stay where they are. */
export function maskedLine(file: SourceFile, line: number, secrets: readonly Span[]): string {
  const { start, end } = lineRange(file, line);
  const text = file.text.slice(start, end);
  const indent = text.search(/\S|$/);
  const known = [...secrets, ...guessedSecretSpans(file, line)]
    .filter((span) => span.file === file && span.start < end && span.end > start)
    .map((span) => ({ start: Math.max(span.start - start, indent), end: Math.min(span.end, end) - start }));
  return coverRanges(text, [...known, ...secretRangesIn(text)], (length) => '*'.repeat(length));
}
