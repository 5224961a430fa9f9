/** A config inside another document, as a source that `loadConfig` takes. */
import { looksLikeConfig } from '../config/detect.js';
import type { ParsedSource } from '../config/load.js';
import { mapChildren } from '../source/nodes.js';
import { parseEmbeddedYaml } from '../source/parse.js';
import type { LoadProblem, StringNode, YamlNode } from '../source/types.js';
import { keyOf } from './nodes.js';
import { BLOCK_ACTION, unmasked, withoutTemplatedKeys, withoutTemplates } from './templates.js';

export interface Embedded extends ParsedSource {
  /** A template adds lines or keys to it. */
  readonly isPartial: boolean;
}

/** Every config has one of these keys. */
export const SECTION_KEY = /(?:receivers|processors|exporters|connectors|extensions|pipelines|telemetry)\\?["']?\s*:/;

/** Findings about the whole config go to the key that holds it. */
export function fromString(node: StringNode): ParsedSource {
  const [{ root, problems } = { problems: [], root: undefined }] = parseEmbeddedYaml(node);
  return { file: node.span.file, document: { root: root && { ...root, keySpan: node.keySpan }, problems } };
}

/** A string that is meant as a config, or as a part of one. */
export function configInString(node: YamlNode): ParsedSource | undefined {
  if (node.kind !== 'string' || !SECTION_KEY.test(node.value)) return undefined;
  const source = fromString(node);
  const problems = source.document.problems.map((each) => ({ ...each, span: { ...each.span, start: 0 } }));
  const isConfig = looksLikeConfig({ ...source.file, text: node.value }, [{ ...source.document, problems }]);
  return isConfig ? source : undefined;
}

/** A block of a document, with those of the document's problems that lie in it. */
export function fromBlock(written: YamlNode, tree: YamlNode, all: readonly LoadProblem[]): ParsedSource {
  const { file, start, end } = written.span;
  const problems = all.filter(({ span }) => span.file === file && span.start >= start && span.end <= end);
  return { file, document: { root: tree, problems } };
}

/** A key with nothing after it may be filled by the action on the next line. */
const withUnknownNulls = (node: YamlNode): YamlNode =>
  node.kind === 'null' ? { ...node, kind: 'unknown' } : mapChildren(node, withUnknownNulls);

/** The actions that stand on lines of their own in a block. Those just after its last line may belong to it too. */
export function blockActionsIn(block: YamlNode): string[] {
  const { text } = unmasked(block.span.file);
  const trailing = /^(?:\s*\{\{.*)*/.exec(text.slice(block.span.end))?.[0] ?? '';
  return (text.slice(keyOf(block).start, block.span.end) + trailing).match(BLOCK_ACTION) ?? [];
}

/** What can be told of a config in a chart's template. Nothing, where it has branches or is no YAML as it stands. */
export function inTemplate({ file, document }: ParsedSource, written: YamlNode): Embedded | undefined {
  if (document.root === undefined) return undefined;
  const blocks = blockActionsIn(written);
  if (blocks.some((action) => /\{\{-?\s*else\b/.test(action))) return undefined;

  const known = withoutTemplatedKeys(document.root);
  const root = withoutTemplates(blocks.length > 0 ? withUnknownNulls(known) : known);
  const isPartial = blocks.length > 0 || known !== document.root;
  return { file, document: { root, problems: isPartial ? [] : document.problems }, isPartial };
}
