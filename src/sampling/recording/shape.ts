import { Hasher } from './hash.js';

/** A span, reduced to hashes. An id of 0 is none. */
export interface ShapeSpan {
  readonly id: number;
  readonly parent: number;
  readonly start: number;
  readonly label: number;
}

export interface Shape {
  readonly hash: number;
  /** Spans that repeat an earlier one. */
  readonly duplicates: number;
  /** Spans whose parent is not in the recording. */
  readonly orphans: number;
}

interface TreeNode {
  readonly span: ShapeSpan;
  readonly children: TreeNode[];
  parent?: TreeNode;
  hash: number;
  isReached: boolean;
}

const hasher = new Hasher();

/** The hash of the span tree, children by their start. It does not depend on the order in which spans were read. */
export function shapeOf(spans: readonly ShapeSpan[]): Shape {
  const sorted = spans.toSorted((a, b) => a.start - b.start || a.label - b.label || a.id - b.id);
  const nodes: TreeNode[] = [];
  const byId = new Map<number, TreeNode>();
  for (const span of sorted) {
    const last = nodes.at(-1)?.span;
    if (span.id !== 0 && last?.id === span.id && last.start === span.start && last.label === span.label) continue;
    const node: TreeNode = { span, children: [], parent: undefined, hash: 0, isReached: false };
    nodes.push(node);
    // Where a client and a server share an id, as in Zipkin, the children are the server's, which starts later.
    if (span.id !== 0) byId.set(span.id, node);
  }

  let orphans = 0;
  for (const node of nodes) {
    node.parent = byId.get(node.span.parent);
    node.parent?.children.push(node);
    if (node.parent === undefined && node.span.parent !== 0) orphans++;
  }

  const roots = nodes.filter((node) => node.parent === undefined);
  roots.forEach(hashTree);
  for (const node of nodes) {
    if (node.isReached) continue;
    // Its parents form a loop. Cut it at the earliest span.
    node.parent?.children.splice(node.parent.children.indexOf(node), 1);
    roots.push(node);
    hashTree(node);
  }
  return { hash: hashSiblings(0, roots), duplicates: spans.length - nodes.length, orphans };
}

/** Without recursion, as a trace can be deeper than the stack. */
function hashTree(root: TreeNode): void {
  const parentsFirst = [root];
  for (const node of parentsFirst) {
    node.isReached = true;
    for (const child of node.children) parentsFirst.push(child);
  }
  for (const node of parentsFirst.reverse()) node.hash = hashSiblings(node.span.label, node.children);
}

function hashSiblings(label: number, siblings: TreeNode[]): number {
  if (siblings.length > 1) siblings.sort((a, b) => a.span.start - b.span.start || a.hash - b.hash);
  hasher.start().integer(label);
  for (const { hash } of siblings) hasher.integer(hash);
  return hasher.finish();
}
