import { UserError } from '../errors.js';
import { positionAt } from '../source/file.js';
import type { Span, YamlNode } from '../source/types.js';

/** A reason why an integration cannot be expanded. */
export interface Problem {
  readonly about: 'template' | 'parameter';
  readonly span: Span;
  readonly path: readonly string[];
  readonly message: string;
  readonly hint?: string;
  /**
   * Whom alone it stops. `render` needs what `lint` can leave unknown, or reports under another rule; and Elastic's
   * components lack some of what `render` does.
   */
  readonly onlyFor?: 'render' | 'elastic';
  /** A Collector starts with it, and does not do what was meant. */
  readonly isTolerated?: boolean;
  /** `otelcol validate` meets it already, and not only a Collector that starts. */
  readonly isInvalid?: boolean;
}

export type Complain = (problem: Problem) => void;

/** Says that a node of a template is wrong. */
export type Fault = (node: YamlNode, path: readonly string[], message: string, hint?: string) => void;

export const keySpanOf = (node: YamlNode): Span => node.keySpan ?? node.span;

/** A scalar is shown at its value, and a block at its key. */
export const shownSpanOf = (node: YamlNode): Span => ('value' in node ? node.span : keySpanOf(node));

function describe({ span, message, hint }: Problem): string {
  const { line, column } = positionAt(span.file, span.start);
  const place = span.file.isSynthetic ? '' : `${span.file.path}:${line}:${column}: `;
  return `${place}${message}${hint === undefined ? '' : `\n  ${hint}`}`;
}

/** Throws the problems that stop `render`, if there are any. */
export function assertRenderable(problems: readonly Problem[]): void {
  const texts = new Set(problems.filter(({ onlyFor }) => onlyFor !== 'elastic').map(describe));
  if (texts.size > 0) throw new UserError([...texts].join('\n'));
}
