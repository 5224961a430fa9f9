import { CST, type YAMLError } from 'yaml';
import { earlierLineOutOfStep } from './indentation.js';
import type { SourceFile, StringNode } from './types.js';

/** A syntax error, at offsets into the text that was parsed. Its words never quote the file, which may hold secrets. */
export interface SyntaxFault {
  readonly start: number;
  readonly end: number;
  readonly message: string;
  readonly hint?: string;
}

const QUOTE_IT = 'put the value in single quotes';

// eslint-disable-next-line no-control-regex
const FORBIDDEN = /[\u0000-\u0008\u000b\u000c\u000e-\u001f\u007f-\u0084\u0086-\u009f\ufffe\uffff]/;

/** Why Go cannot read the file as text at all. */
export function encodingFault(file: SourceFile, text: string): SyntaxFault | undefined {
  const hint = 'save the file as UTF-8';
  if (file.encoding !== 'utf8' && !file.hasBom) {
    return { start: 0, end: 1, message: 'the Collector cannot read UTF-16 that has no byte-order mark', hint };
  }
  const broken = file.isLossy ? text.indexOf('\ufffd') : -1;
  if (broken >= 0) return { start: broken, end: broken + 1, message: 'this byte is not valid Unicode text', hint };

  const start = text.search(FORBIDDEN);
  if (start < 0) return undefined;
  const code = text.charCodeAt(start).toString(16).toUpperCase().padStart(4, '0');
  return { start, end: start + 1, message: `YAML does not allow the control character U+${code}`, hint: 'remove it' };
}

/** Errors of the standard that Go's YAML library lets pass. */
export function isAcceptedByGo(error: YAMLError, text: string): boolean {
  if (error.code === 'BAD_DQ_ESCAPE') return text.startsWith("\\'", error.pos[0]);
  return error.code === 'MISSING_CHAR' && error.message.startsWith('Comments must be separated');
}

/** Scalars that the standard allows, and Go's YAML library does not. */
export function refusedByGo(
  text: string,
  start: number,
  end: number,
  style: StringNode['style'],
  isInFlow: boolean,
): SyntaxFault | undefined {
  if (style === 'plain') {
    const mark = isInFlow ? text.slice(start, end).indexOf('?') : -1;
    const message = 'inside […] or {…}, an unquoted value cannot hold a ?';
    return mark < 0 ? undefined : { start: start + mark, end: start + mark + 1, message, hint: QUOTE_IT };
  }
  const upToTab = /^[|>][-+]?(?: +#.*| *)\r?\n[ \r\n]*\t/.exec(text.slice(start, end + 1))?.[0].length;
  const message = 'the first line of a | or > block cannot start with a tab';
  return upToTab === undefined
    ? undefined
    : { start: start + upToTab - 1, end: start + upToTab, message, hint: 'use spaces' };
}

interface Line {
  readonly start: number;
  readonly text: string;
}

function lineAt(text: string, offset: number): Line {
  const start = offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
  const end = text.indexOf('\n', start);
  return { start, text: text.slice(start, end < 0 ? text.length : end).replace(/\r$/, '') };
}

interface Cause {
  /** Its last group is the text to point at. */
  readonly pattern: RegExp;
  readonly message: string;
  readonly hint: string;
}

/** What a line that does not parse most likely suffers from, likeliest first. */
const CAUSES: readonly Cause[] = [
  { pattern: /^ *(\t+)/d, message: 'YAML does not allow a tab in indentation', hint: 'indent with spaces' },
  {
    pattern: /^ *(?:[\w./-]+:|-)?([\u00a0\u2000-\u200b\u3000]+)/d,
    message: 'this looks like a space and is another character, which YAML does not count as one',
    hint: 'replace it with plain spaces',
  },
  {
    pattern: /^(<{7}|={7}|>{7})(?: |$)/d,
    message: 'a merge conflict has been left in the file',
    hint: 'resolve the conflict and remove its markers',
  },
  {
    pattern: /(?:^|: |- )\s*[[{](?:[^"'#]*?[ ,[])?(\$\{[^}]*\}?)/d,
    message: 'inside […] or {…}, the braces of an unquoted ${…} are read as YAML',
    hint: QUOTE_IT,
  },
  {
    pattern: /(?:^|: |- |[[,])\s*(\*(?![\w-]+(?:$|[\s,\]}]))\S*)/d,
    message: 'an unquoted value cannot start with *, which YAML reads as an alias',
    hint: QUOTE_IT,
  },
  { pattern: /(?:^|: |- )\s*([@`%])/d, message: 'an unquoted value cannot start with @, % or `', hint: QUOTE_IT },
  {
    pattern: /^[\s-]*[^\s'"#:-][^#]*?: +[^\s'"#[{|>][^#]*?(:)(?: |$)/d,
    message: 'an unquoted value cannot hold ": ", which YAML reads as the start of another key',
    hint: QUOTE_IT,
  },
  {
    pattern: /^\s*[\w./-]+(:)[^\s:/](?!.*: )/d,
    message: 'a key needs a space after its colon',
    hint: 'write "key: value"',
  },
];

function likelyCause(line: Line): SyntaxFault | undefined {
  // The patterns backtrack, and a cause is plain within the start of a line or not at all.
  const head = line.text.slice(0, 400);
  for (const { pattern, message, hint } of CAUSES) {
    const [from, to] = pattern.exec(head)?.indices?.at(-1) ?? [];
    if (from === undefined || to === undefined) continue;
    return { start: line.start + from, end: line.start + to, message, hint };
  }
  return undefined;
}

const MISALIGNED = {
  message: 'this line is not indented like the lines that it belongs with',
  hint: 'line it up with the other keys or items of its block',
};

const AFTER_THE_END = {
  message: 'text follows a value that has already ended',
  hint: 'quote the whole value, not a part of it',
};

function describe(error: YAMLError): Pick<SyntaxFault, 'message' | 'hint'> {
  const { code, message } = error;
  if (code === 'BAD_DQ_ESCAPE') {
    return {
      message: 'in double quotes a backslash starts an escape, and this is none',
      hint: 'use single quotes, or double the backslash',
    };
  }
  if (/^Implicit (map )?keys/.test(message)) {
    return { message: 'this line is neither "key: value" nor a list item', hint: 'add the missing colon or dash' };
  }
  if (/^Unexpected \S+ at node end/.test(message)) return AFTER_THE_END;
  if (code === 'BAD_INDENT' || code === 'BLOCK_AS_IMPLICIT_KEY' || code === 'UNEXPECTED_TOKEN') return MISALIGNED;
  // What follows a colon in the library's message is text of the file.
  return { message: `this is not valid YAML: ${message.replace(/: .*/s, '').toLowerCase()}` };
}

/** A quote or bracket that is left open swallows what follows, so the parser stumbles only lines later. */
function unclosedBefore(line: Line, tokens: readonly CST.Token[], text: string): SyntaxFault | undefined {
  let fault: SyntaxFault | undefined;
  const look = (token: CST.Token | null | undefined): void => {
    if (!token || token.offset > line.start + line.text.length) return;
    const opener = text[token.offset] ?? '';
    const at = { start: token.offset, end: token.offset + 1 };
    if (token.type === 'flow-collection') {
      const closer = opener === '[' ? ']' : '}';
      if (token.end[0]?.source !== closer)
        fault = { ...at, message: `this ${opener} is never closed`, hint: `add the ${closer}` };
    } else if (token.type === 'double-quoted-scalar' || token.type === 'single-quoted-scalar') {
      const spillsOver = token.offset < line.start && token.offset + token.source.length > line.start;
      if (spillsOver || token.source.length < 2 || !token.source.endsWith(opener)) {
        fault = { ...at, message: 'this quote is never closed', hint: 'add the closing quote' };
      }
    }
  };
  for (const token of tokens) {
    if (token.type !== 'document') continue;
    CST.visit(token, ({ key, value }) => {
      look(key);
      look(value);
    });
  }
  return fault;
}

/** Turns the parser's first error into its likely cause. Later errors only follow from the first. */
export function explainSyntaxError(
  errors: readonly YAMLError[],
  tokens: readonly CST.Token[],
  text: string,
): SyntaxFault {
  const fault = explainFirstError(errors, tokens, text);
  const mayBeMisaligned = fault.message === MISALIGNED.message || fault.message === AFTER_THE_END.message;
  const earlier = mayBeMisaligned ? earlierLineOutOfStep(text, fault.start) : undefined;
  return earlier === undefined ? fault : { ...earlier, ...MISALIGNED };
}

function explainFirstError(errors: readonly YAMLError[], tokens: readonly CST.Token[], text: string): SyntaxFault {
  const first = errors.reduce((earliest, next) => (next.pos[0] < earliest.pos[0] ? next : earliest));
  const atSamePlace = errors.filter((other) => other.pos[0] === first.pos[0]);
  const error = atSamePlace.find((other) => other.code === 'MULTILINE_IMPLICIT_KEY') ?? first;
  // The parser may point at the end of the line before the one that it stumbled on.
  const skipped = error.code === 'BAD_INDENT' ? Math.max(text.slice(error.pos[0]).search(/^[ \t]*[^\s#]/m), 0) : 0;
  const start = Math.min(error.pos[0] + skipped, Math.max(text.trimEnd().length - 1, 0));
  const line = lineAt(text, start);
  const lineEnd = line.start + line.text.length;
  // A key that seems to run over several lines ends at the line that is really at fault.
  const lastLine = lineAt(text, Math.max(start, error.pos[1] - 1));
  const cause = error.code === 'BAD_DQ_ESCAPE' ? undefined : (likelyCause(line) ?? likelyCause(lastLine));
  if (cause !== undefined) return cause;
  const unclosed = error.code === 'BAD_DQ_ESCAPE' ? undefined : unclosedBefore(line, tokens, text);
  if (unclosed !== undefined) return unclosed;

  if (error.code === 'MULTILINE_IMPLICIT_KEY' && /: +\S/.test(line.text)) {
    const indent = lastLine.text.search(/\S|$/);
    return { start: lastLine.start + indent, end: Math.max(error.pos[1], lastLine.start + indent), ...MISALIGNED };
  }
  const from = /\s/.test(text[start] ?? '') ? start + text.slice(start, lineEnd).search(/\S|$/) : start;
  return { start: from, end: Math.max(from + 1, Math.min(error.pos[1], lineEnd)), ...describe(error) };
}

/** An alias that names no anchor is most often a glob that was not quoted. */
export function explainBadAlias(start: number, end: number, name: string): SyntaxFault {
  return /^[\w-]+$/.test(name)
    ? { start, end, message: 'no anchor of this name stands before this alias', hint: `if it is text, ${QUOTE_IT}` }
    : { start, end, message: 'an unquoted value cannot start with *, which YAML reads as an alias', hint: QUOTE_IT };
}
