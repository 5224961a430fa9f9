import type { Span, StringNode, YamlNode } from './types.js';

const ESCAPE_LENGTHS: Readonly<Record<string, number>> = { x: 4, u: 6, U: 10 };

/**
 * For each character of a string's value, and for its end, the offset in the file at which it is written. It walks
 * both side by side, passing over what YAML drops: quotes, a block's header, indentation, folded line ends.
 */
export function offsetsInFile({ span, style, value }: StringNode): Int32Array {
  const { text } = span.file;
  const isQuoted = style === 'single' || style === 'double';
  const end = isQuoted ? span.end - 1 : span.end;
  let at = style === 'plain' ? span.start : isQuoted ? span.start + 1 : text.indexOf('\n', span.start) + 1 || end;

  const offsets = new Int32Array(value.length + 1);
  for (let index = 0; index < value.length; index++) {
    const wanted = value[index];
    for (; at < end; at++) {
      const isEscape = style === 'double' && text[at] === '\\';
      if (isEscape && (text[at + 1] === '\n' || text[at + 1] === '\r')) {
        while (/\s/.test(text[at + 1] ?? '')) at++;
      } else if (isEscape || text[at] === wanted || (wanted === ' ' && text[at] === '\n')) break;
    }
    offsets[index] = Math.min(at, end);
    if (style === 'double' && text[at] === '\\') {
      if (text[at + 1] === 'U' && (value.codePointAt(index) ?? 0) > 0xffff) offsets[++index] = at;
      at += ESCAPE_LENGTHS[text[at + 1] ?? ''] ?? 2;
    } else at += style === 'single' && wanted === "'" ? 2 : 1;
  }
  offsets[value.length] = Math.min(at, end);
  return offsets;
}

/** Where a part of a string's value is written. The whole value, if the file does not hold that text. */
export function spanInside(node: YamlNode, start: number, end: number): Span {
  if (node.kind !== 'string' || node.substitution !== undefined || node.value === '') return node.span;
  const offsets = offsetsInFile(node);
  const first = Math.max(0, Math.min(start, node.value.trimEnd().length - 1));
  const last = Math.max(first, Math.min(end, node.value.length) - 1);
  const from = offsets[first] ?? node.span.start;
  return { file: node.span.file, start: from, end: Math.min((offsets[last] ?? from) + 1, node.span.end) };
}
