import { slotsIn, type Slot } from './layout.js';
import { beginsLine, columnOf, indentOf, lineAt } from './lines.js';

/** The habits of a document, which new text follows. */
export interface Style {
  readonly indent: number;
  /** How far a list's dashes stand in from their key. */
  readonly listIndent: number;
  readonly quote: '"' | "'";
  /** Short lists of words are written `[a, b]`. */
  readonly hasFlowLists: boolean;
  /** Flow maps are written `{ a: 1 }`. */
  readonly padsBraces: boolean;
  /** Set where the document is JSON: one level of its indentation, empty if it is on one line. */
  readonly jsonIndent?: string;
  /** JSON without spaces. */
  readonly isMinified?: boolean;
}

export const DEFAULT_STYLE: Style = { indent: 2, listIndent: 2, quote: '"', hasFlowLists: true, padsBraces: false };

function commonest<T>(values: readonly T[]): T | undefined {
  const counts = new Map<T, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((left, right) => right[1] - left[1])[0]?.[0];
}

function jsonStyle(text: string, root: Slot, path: string): Style | undefined {
  if (!root.isFlow) return undefined;
  const first = root.children[0];
  if (!first) return /\.json$/i.test(path) ? { ...DEFAULT_STYLE, jsonIndent: '  ' } : undefined;
  try {
    JSON.parse(text.slice(root.start, root.end));
  } catch {
    return undefined;
  }
  const outer = indentOf(lineAt(text, root.start)).length;
  const jsonIndent = beginsLine(text, first.entryStart) ? indentOf(lineAt(text, first.entryStart)).slice(outer) : '';
  return { ...DEFAULT_STYLE, jsonIndent, isMinified: first.indicatorEnd === first.start };
}

export function detectStyle(text: string, root: Slot, path: string): Style {
  const json = jsonStyle(text, root, path);
  if (json) return json;

  const slots = [...slotsIn(root)];
  const filled = slots.filter(({ children }) => children.length > 0);
  const indents = (kind: Slot['kind']): number[] =>
    filled
      .filter((slot) => slot.kind === kind && slot.key && !slot.isFlow && !slot.isInFlow)
      .map((slot) => columnOf(text, slot.children[0]?.entryStart ?? 0) - columnOf(text, slot.entryStart));
  const wordLists = filled.filter(({ kind, children }) => kind === 'list' && children[0]?.kind === 'scalar');
  const flowMaps = filled.filter(({ kind, isFlow }) => kind === 'map' && isFlow);
  const indent = commonest(indents('map')) ?? DEFAULT_STYLE.indent;
  return {
    indent,
    listIndent: commonest(indents('list')) ?? indent,
    quote: commonest(slots.flatMap(({ style }) => (style === '"' || style === "'" ? [style] : []))) ?? '"',
    hasFlowLists: commonest(wordLists.map(({ isFlow }) => isFlow)) ?? true,
    padsBraces: commonest(flowMaps.map(({ start }) => text[start + 1] === ' ')) ?? false,
  };
}
