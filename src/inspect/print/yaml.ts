import { documentLines, flowText, scalarText, type Value, Verbatim } from '../../edit/render.js';
import { DEFAULT_STYLE } from '../../edit/style.js';
import { printable } from '../../text/escape.js';
import type { Shown } from './shown.js';

const STYLE = { ...DEFAULT_STYLE, allowsLiteral: true };
/** YAML lets these stand as they are, and a terminal reorders the line for them. */
const hasMarks = (text: string): boolean => printable(text) !== text;

const verbatim = (text: string, comment = ''): Verbatim =>
  new Verbatim({ head: ` ${text}${comment}`, body: [] }, [], text);

function valueOf(shown: Shown, marksDefaults: boolean): Value {
  if (shown.kind === 'map') {
    return Object.fromEntries([...shown.entries].map(([key, each]) => [key, valueOf(each, marksDefaults)]));
  }
  const comment = marksDefaults && shown.isDefault ? ' # default' : '';
  if (shown.kind === 'list') {
    const items = shown.items.map((item) => valueOf(item, marksDefaults));
    const isOneLine = comment !== '' && shown.items.every((item) => item.kind === 'scalar');
    return isOneLine ? verbatim(flowText(items, STYLE), comment) : items;
  }
  const { value, source } = shown;
  if (typeof value === 'string' && (hasMarks(value) || /\p{Surrogate}/u.test(value))) {
    return verbatim(printable(JSON.stringify(value)), comment);
  }
  const isPlain = comment === '' && (source === undefined || (source === String(value) && typeof value === 'number'));
  return isPlain ? value : verbatim(source ?? scalarText(value, STYLE, false), comment);
}

/** A YAML document in which each default has a comment that says so. */
export function shownYaml(shown: Shown): string {
  return printable(`${documentLines(valueOf(shown, true), STYLE).join('\n')}\n`);
}

/** On one line. */
export function shownInline(shown: Shown): string {
  const value = valueOf(shown, false);
  return printable(typeof value === 'string' ? scalarText(value, STYLE, false) : flowText(value, STYLE));
}
