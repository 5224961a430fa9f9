import { CST } from 'yaml';
import type { SyntaxFault } from './syntax-errors.js';
import { lexemesOf } from './tokens.js';

const indentAt = (text: string, offset: number): number =>
  text.slice(text.lastIndexOf('\n', offset - 1) + 1, offset).search(/[^ ]|$/);

/**
 * A tab on an empty line or before a comment. The standard allows it; Go does only inside `[…]` and `{…}`, between two
 * comments, and where it could be part of the unquoted value above.
 */
export function strayTab(text: string): SyntaxFault | undefined {
  if (!/^[ -]*\t/m.test(text)) return undefined;
  let offset = 0;
  let lineStart = 0;
  let flowDepth = 0;
  let isScalarNext = false;
  let previous: { kind: 'plain' | 'comment' | 'other'; start: number } = { kind: 'other', start: 0 };
  const commentNext = /\s*#/y;

  for (const lexeme of lexemesOf(text)) {
    const type: CST.TokenType | null = isScalarNext ? null : CST.tokenType(lexeme);
    isScalarNext = type === 'scalar';
    if (type === 'scalar' || type === 'doc-mode' || type === 'flow-error-end') continue;

    const start = offset;
    offset += lexeme.length;
    if (type === 'newline' || (type === null && lexeme.endsWith('\n'))) lineStart = offset;
    if (type === 'flow-map-start' || type === 'flow-seq-start') flowDepth++;
    if (type === 'flow-map-end' || type === 'flow-seq-end') flowDepth--;
    if (type !== 'space' && type !== 'newline') {
      previous = { kind: type === 'comment' ? type : type === null && lineStart !== offset ? 'plain' : 'other', start };
    }

    const tab = type === 'space' && flowDepth === 0 && lexeme.includes('\t') ? start + lexeme.indexOf('\t') : -1;
    if (tab < 0) continue;
    const before = text.slice(lineStart, tab).trim();
    if (before === '-')
      return { start: tab, end: tab + 1, message: 'a tab cannot follow the dash of an item', hint: 'use a space' };
    if (before !== '') continue;
    commentNext.lastIndex = tab;
    if (previous.kind === 'comment' && commentNext.test(text)) continue;
    if (previous.kind === 'plain' && tab - lineStart > indentAt(text, previous.start)) continue;
    const message = 'the Collector does not allow a tab here, though the line holds no setting';
    return { start: tab, end: tab + 1, message, hint: 'remove the tab' };
  }
  return undefined;
}
