import { HIDDEN } from '../config/secrets.js';
import type { Setting } from '../config/setting.js';
import { positionAt } from '../source/file.js';
import { spanInside } from '../source/inside-string.js';
import type { Span } from '../source/types.js';
import type { Fix } from './fix.js';
import type { Report } from './rule.js';
import type { Finding, RuleInfo, Severity } from './types.js';

/** A finding with what stays inside otelcfg: its offsets, and its fix. */
export interface Diagnostic {
  readonly finding: Finding;
  readonly span: Span;
  readonly fix?: Fix;
  /** Why there is no fix, where the rule has one in mind. */
  readonly obstacle?: string;
}

export interface Wording {
  readonly message: string;
  readonly detail?: string;
  readonly hint?: string;
}

export function diagnosticAt(
  span: Span,
  path: readonly string[],
  rule: RuleInfo,
  { message, detail, hint, severity = rule.severity, fix }: Wording & { severity?: Severity; fix?: Fix },
): Diagnostic {
  const start = positionAt(span.file, span.start);
  const end = positionAt(span.file, span.end);
  const finding: Finding = {
    rule: rule.id,
    category: rule.category,
    severity,
    file: span.file.path,
    line: start.line,
    column: start.column,
    endLine: end.line,
    endColumn: end.column,
    path: path.join('::'),
    message,
    ...(detail !== undefined && { detail }),
    ...(hint !== undefined && { hint }),
    fixable: fix !== undefined,
  };
  return { finding, span, fix };
}

function firstLineOf(span: Span): Span {
  const length = span.file.text.slice(span.start, span.end).search(/[\r\n]/);
  return length < 0 ? span : { ...span, end: span.start + length };
}

/** The one place that turns a setting into a position. */
export function spanOf({ at, part, inside }: Pick<Report, 'at' | 'part' | 'inside'>): Span {
  const { node, parent } = at;
  if (node === undefined) {
    if (parent === undefined) throw new Error('the root of a config is always written');
    return spanOf({ at: parent, part: 'key' });
  }
  if (inside !== undefined) return spanInside(node, inside.start, inside.end);
  const isBlock = (node.kind === 'map' || node.kind === 'list') && node.substitution === undefined;
  const wantsKey = part === undefined ? isBlock : part === 'key';
  if (node.keySpan !== undefined && (wantsKey || node.span.start === node.span.end)) return node.keySpan;
  return isBlock ? firstLineOf(node.span) : node.span;
}

/** A check that quotes a part of a string cannot know that it is private, so its words are cleaned here. */
function withoutPrivateText(report: Report): Wording {
  const { node } = report.at;
  if (node?.kind !== 'string' || !(node.substitution?.isPrivate || report.at.isSecret)) return report;
  const { value, substitution } = node;
  const written = substitution?.written ?? '';
  const isPrivate = (text: string): boolean => text !== '' && value.includes(text) && !written.includes(text);
  const standIn = substitution?.isPrivate && !report.at.isSecret ? report.at.show() : HIDDEN;
  const clean = (text: string): string => {
    const unquoted = text.replace(/"((?:[^"\\]|\\.)*)"/g, (quoted, inner: string) =>
      isPrivate(inner) || isPrivate(inner.replace(/\\(.)/g, '$1')) ? standIn : quoted,
    );
    return value.length >= 6 ? unquoted.replaceAll(value, () => standIn) : unquoted;
  };
  const { message, detail, hint } = report;
  return { message: clean(message), detail: detail && clean(detail), hint: hint && clean(hint) };
}

export function diagnosticOf(rule: RuleInfo, report: Report): Diagnostic {
  const { message, detail, hint } = withoutPrivateText(report);
  const at: Setting = report.at;
  let obstacle: string | undefined;
  const fix = report.fix?.(at, (reason) => (obstacle ??= reason));
  const wording = { message, detail, hint, severity: report.severity, fix };
  return { ...diagnosticAt(spanOf(report), at.path, rule, wording), obstacle: fix ? undefined : obstacle };
}
