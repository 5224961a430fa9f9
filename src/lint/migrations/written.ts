/** Values as the file has them, before `${…}` and `$$` are expanded: what is copied must stay a reference. */
import type { Setting } from '../../config/setting.js';
import { writtenText } from '../../source/nodes.js';
import type { Json, YamlNode } from '../../source/types.js';
import { editRecipe, type FixOptions, type FixRecipe } from '../fix.js';

export function writtenValue(node: YamlNode): Json {
  const text = writtenText(node);
  if (text !== undefined) return text;
  if (node.kind === 'list') return node.items.map(writtenValue);
  if (node.kind !== 'map') return 'value' in node ? node.value : null;
  return Object.fromEntries([...node.entries].map(([key, child]) => [key, writtenValue(child)]));
}

/** Replaces a value with one that was made from its written text, and so keeps the references that it had. */
export function setWritten(value: Json, options: FixOptions): FixRecipe {
  return editRecipe(options, ({ node, parent }) => {
    if (node?.substitution === undefined) return node && { op: 'set', node, path: [], value };
    const { span, keySpan, aliasSpan, isShared, substitution } = node;
    // A part of a block that a variable holds has no text of its own.
    const isOwnText = parent?.node?.span !== span && !parent?.node?.isFrozen;
    const text: YamlNode = {
      kind: 'string',
      value: substitution.written,
      style: 'plain',
      span,
      keySpan,
      aliasSpan,
      isShared,
    };
    return { op: 'set', node: isOwnText ? text : node, path: [], value };
  });
}

/** Whether a setting's entry has comments, which writing its value anew elsewhere would lose. */
export function hasComments({ node }: Setting): boolean {
  if (node === undefined) return false;
  const { file, end } = node.span;
  const lineEnd = file.text.indexOf('\n', end - 1);
  let text = '';
  let from = (node.keySpan ?? node.span).start;
  for (const scalar of scalarsIn(node)) {
    text += file.text.slice(from, scalar.span.start);
    from = scalar.span.end;
  }
  return (text + file.text.slice(from, lineEnd < 0 ? undefined : lineEnd)).includes('#');
}

function scalarsIn(node: YamlNode): YamlNode[] {
  if (node.kind === 'list') return node.items.flatMap(scalarsIn);
  return node.kind === 'map' ? [...node.entries.values()].flatMap(scalarsIn) : [node];
}

export const LOSES_COMMENTS = 'the comments in it would be lost';
