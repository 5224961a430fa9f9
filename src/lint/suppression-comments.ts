import { tokenize } from '../source/tokens.js';
import type { SourceFile } from '../source/types.js';
import { didYouMean, nearMiss } from '../text/suggest.js';

const PREFIX = 'otelcfg-';
const NEXT_LINE = 'otelcfg-disable-next-line';
const WHOLE_FILE = 'otelcfg-disable-file';
const DIRECTIVES = [NEXT_LINE, WHOLE_FILE];

interface Range {
  readonly start: number;
  readonly end: number;
}

/** One rule that a comment names. `start` and `end` are the offsets of its name. */
export interface Suppression extends Range {
  readonly rule: string;
  /** An offset on the line that it silences. Absent: the whole file. */
  readonly target?: number;
}

/** A comment that is meant to silence something, and cannot. */
export interface BrokenComment extends Range {
  readonly message: string;
  readonly hint?: string;
}

/** Reads `# otelcfg-disable-next-line RULE, RULE -- reason` and `# otelcfg-disable-file RULE`. */
export function readSuppressionComments(file: SourceFile): { suppressions: Suppression[]; broken: BrokenComment[] } {
  const { text } = file;
  const suppressions: Suppression[] = [];
  const broken: BrokenComment[] = [];
  for (const { start, end, nextContent } of text.includes(PREFIX) ? commentsIn(file) : []) {
    const [directive, ...rules] = wordsOf(text, { start, end });
    if (!directive || !isMeantAsDirective(directive.word)) continue;

    if (!DIRECTIVES.includes(directive.word)) {
      const hint = didYouMean(directive.word, DIRECTIVES);
      broken.push({ ...directive, message: `"${directive.word}" is no directive, so it silences nothing`, hint });
    } else if (rules.length === 0) {
      const hint = `name one, as in "# ${directive.word} unused-component"`;
      broken.push({ ...directive, message: `${directive.word} names no rule, so it silences nothing`, hint });
    } else {
      const target = directive.word === NEXT_LINE ? nextContent : undefined;
      for (const { word, ...range } of rules) suppressions.push({ rule: word, target, ...range });
    }
  }
  return { suppressions, broken };
}

function isMeantAsDirective(word: string): boolean {
  return /^otelcfg-(?:disable|enable|ignore)/.test(word) || nearMiss(word, DIRECTIVES) !== undefined;
}

/** The words of a comment, up to the `--` or second `#` that starts a reason. */
function wordsOf(text: string, { start, end }: Range): (Range & { word: string })[] {
  const words = [];
  for (const { 0: word, index } of text.slice(start, end).matchAll(/[^\s,#]+|(?<=\s)#/g)) {
    if (word === '#' || word.startsWith('--')) break;
    words.push({ word, start: start + index, end: start + index + word.length });
  }
  return words;
}

/** The comments that YAML takes as such, each with the offset of the first thing after it that is no comment. */
function commentsIn({ text, path }: SourceFile): (Range & { nextContent: number })[] {
  const leaves = leavesOf(tokenize(text, path).tokens, []).flatMap((leaf) => openedUp(leaf, path));
  const lastFirst = leaves.sort((a, b) => b.offset - a.offset);
  const comments = [];
  let nextContent = text.length;
  for (const { type, offset, source } of lastFirst) {
    if (type === 'comment') comments.push({ start: offset, end: offset + source.length, nextContent });
    else if (type !== 'doc-start' && source.trim() !== '') nextContent = offset;
  }
  return comments.reverse();
}

interface Leaf {
  readonly type: string;
  readonly offset: number;
  readonly source: string;
  /** For a block scalar: its header and what follows on that line, before `source` starts. */
  readonly props?: readonly Leaf[];
}

/** A literal block that holds a config, or a pod's hint, is YAML with comments of its own. */
function openedUp(leaf: Leaf, path: string): Leaf[] {
  const { type, source, props = [] } = leaf;
  const header = props.at(-1);
  if (type !== 'block-scalar' || header === undefined || !source.includes(PREFIX)) return [leaf];
  if (!/^\s*[\w.-]+:(?:\s|$)/m.test(source)) return [leaf];
  const start = header.offset + header.source.length;
  return leavesOf(tokenize(source, path).tokens, []).map((inner) => ({ ...inner, offset: start + inner.offset }));
}

/** Every token that holds text, from wherever the syntax tree keeps it. */
function leavesOf(tree: unknown, leaves: Leaf[]): Leaf[] {
  if (typeof tree !== 'object' || tree === null) return leaves;
  if ('source' in tree) leaves.push(tree as Leaf);
  for (const child of Object.values(tree)) leavesOf(child, leaves);
  return leaves;
}
