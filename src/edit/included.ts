import type { SourceFile, YamlNode } from '../source/types.js';

/** The file whose whole content this block is, where a `${file:…}` reference stands for it. */
export function includedFileOf(node: YamlNode): SourceFile | undefined {
  if (node.substitution === undefined) return undefined;
  const [first] = node.kind === 'map' ? node.entries.values() : node.kind === 'list' ? node.items : [];
  const file = (first?.keySpan ?? first?.span)?.file;
  return file === node.span.file ? undefined : file;
}
