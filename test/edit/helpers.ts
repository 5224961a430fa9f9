import fc from 'fast-check';
import { applyEditGroups, type Edit } from '../../src/edit/index.js';
import { sourceFromText } from '../../src/source/file.js';
import { nodeAt } from '../../src/source/nodes.js';
import { parseEmbeddedYaml, parseYaml } from '../../src/source/parse.js';
import type { Json, StringNode, YamlNode } from '../../src/source/types.js';

export const rootOf = (text: string, document = 0) => parseYaml(sourceFromText(text, 'c.yaml'))[document]!.root!;
export const inside = (node: YamlNode, ...path: (string | number)[]) =>
  parseEmbeddedYaml(nodeAt(node, ...path) as StringNode)[0]!.root!;

export function plain(node: YamlNode): Json {
  if (node.kind === 'map') return Object.fromEntries([...node.entries].map(([key, value]) => [key, plain(value)]));
  if (node.kind === 'list') return node.items.map(plain);
  if (node.kind === 'timestamp') return { timestamp: node.value };
  return 'value' in node ? node.value : null;
}

const steps = (path: string) => (path === '' ? [] : path.split('.').map((step) => (/^\d+$/.test(step) ? +step : step)));
const parentAndChild = (root: YamlNode, path: string) => ({
  node: nodeAt(root, ...steps(path).slice(0, -1))!,
  child: steps(path).at(-1) as string,
});

export type Make = (root: YamlNode) => Edit;
export const set =
  (path: string, value: Json): Make =>
  (root) => {
    const depth = steps(path).findLastIndex((step) => typeof step === 'number') + 1;
    return {
      op: 'set',
      node: nodeAt(root, ...steps(path).slice(0, depth))!,
      path: steps(path).slice(depth) as [],
      value,
    };
  };
export const remove =
  (path: string): Make =>
  (root) => ({ op: 'remove', ...parentAndChild(root, path) });
export const rename =
  (path: string, to: string): Make =>
  (root) => ({ op: 'rename', ...parentAndChild(root, path), to });
export const move =
  (path: string, to: string): Make =>
  (root) => ({ op: 'move', ...parentAndChild(root, path), into: root, path: to.split('.') });
export const insert =
  (path: string, value: Json, index?: number): Make =>
  (root) => ({ op: 'insert', node: nodeAt(root, ...steps(path))!, value, index });

/** The new text, or `refused: reason`. */
export function editedFrom(root: YamlNode, ...makers: Make[]) {
  const { changes, outcomes } = applyEditGroups([makers.map((make) => make(root))]);
  const [outcome] = outcomes;
  return outcome?.status === 'refused' ? `refused: ${outcome.reason}` : (changes[0]?.text ?? root.span.file.text);
}

export const edited = (text: string, ...makers: Make[]) => editedFrom(rootOf(text), ...makers);

const pieces = [
  ...'-?:,[]{}#&*!|>\'"%@`\\ \n\t\r~=_.+0 1eéx\u0085\u2028\ufeff\u0000😀',
  'null',
  'no',
  '0x',
  '<<',
  '2024-01-02',
];
/** Text that YAML would take for something else, or refuse, unless it is quoted. */
export const awkwardText = fc.array(fc.constantFrom(...pieces), { maxLength: 4 }).map((parts) => parts.join(''));
