/** What a file must mean after its edits, worked out on trees. Text that reads back as anything else is never written. */
import type { Address, Slot } from './layout.js';
import { isWithin, type Operation } from './operation.js';
import { Refusal, UNUSUAL_LAYOUT } from './refusal.js';
import { isList, isMap, type Value } from './render.js';
import { entryNamedBy } from './reshape.js';
import type { WrittenFile } from './written-file.js';

interface Tree {
  kind: 'map' | 'list' | 'scalar' | 'alias' | 'null' | 'documents';
  key?: string;
  text: string;
  children: Tree[];
  /** For a literal block, which an edit may look into. */
  literal?: Slot;
}

const isNull = (slot: Slot): boolean =>
  slot.kind === 'empty' || (slot.style === 'plain' && /^(~|null|Null|NULL)$/.test(slot.text));

function treeOfSlot(slot: Slot): Tree {
  const key = slot.key?.text;
  if (slot.kind === 'empty' || isNull(slot)) return { kind: 'null', key, text: '', children: [] };
  const literal = slot.style === '|' ? slot : undefined;
  return { kind: slot.kind, key, text: slot.text, children: slot.children.map(treeOfSlot), literal };
}

/** `old` is the map whose entries a `reshape` value names. */
function treeOfValue(value: Value, key?: string, old?: Tree): Tree {
  const entry = old?.children.find((child) => child.key === entryNamedBy(value));
  if (entry) return { ...entry, key };
  if (isList(value))
    return { kind: 'list', key, text: '', children: value.map((item) => treeOfValue(item, undefined, old)) };
  if (isMap(value)) {
    const children = Object.entries(value).map(([name, item]) => treeOfValue(item, name, old));
    return { kind: 'map', key, text: '', children };
  }
  return { kind: value === null ? 'null' : 'scalar', key, text: String(value ?? ''), children: [] };
}

export class Expectation {
  private readonly root: Tree;
  private errorCount: number;

  constructor(private readonly original: WrittenFile) {
    this.root = { kind: 'documents', text: '', children: original.layout.documents.map(treeOfSlot) };
    this.errorCount = original.layout.errorCount;
  }

  apply(operation: Operation): void {
    if (operation.op === 'reshape') {
      return this.put(operation.at, treeOfValue(operation.value, undefined, this.at(operation.at)));
    }
    const target = operation.op === 'set' || operation.op === 'copy' ? operation.at : operation.at.slice(0, -1);
    if (operation.op === 'set') return this.put(target, treeOfValue(operation.value));
    if (operation.op === 'copy') {
      const source = { ...this.at(operation.from) };
      if (isWithin(target, operation.from)) this.put(operation.from, treeOfValue(null));
      return this.put(target, { ...source, children: [...source.children] });
    }
    const { children } = this.at(target);
    if (operation.op === 'insert') children.splice(Number(operation.at.at(-1)), 0, treeOfValue(operation.value));
    else if (operation.op === 'remove') children.splice(children.indexOf(this.at(operation.at)), 1);
    else this.at(operation.at).key = operation.to;
  }

  isMetBy(edited: WrittenFile): boolean {
    let errorCount = edited.layout.errorCount;
    const allMatch = (trees: readonly Tree[], slots: readonly Slot[]): boolean =>
      trees.length === slots.length && trees.every((tree, index) => slots[index] && matches(tree, slots[index]));
    const matches = (tree: Tree, slot: Slot): boolean => {
      if (tree.key !== slot.key?.text) return false;
      if (tree.kind === 'null' || isNull(slot)) return tree.kind === 'null' && isNull(slot);
      if (tree.kind !== 'documents') {
        return tree.kind === slot.kind && tree.text === slot.text && allMatch(tree.children, slot.children);
      }
      if (slot.style !== '|') return false;
      errorCount += edited.embedded(slot).errorCount;
      return allMatch(tree.children, edited.embedded(slot).documents);
    };
    return allMatch(this.root.children, edited.layout.documents) && errorCount <= this.errorCount;
  }

  private put(address: Address, value: Tree): void {
    const tree = this.at(address);
    Object.assign(tree, { literal: undefined, ...value, key: tree.key });
  }

  /** Adds the keys that are missing on the way. */
  private at(address: Address): Tree {
    return address.reduce((tree, step) => this.child(tree, step), this.root);
  }

  private child(tree: Tree, step: string | number): Tree {
    if (tree.literal && tree.kind === 'scalar') {
      const { documents, errorCount } = this.original.embedded(tree.literal);
      this.errorCount += errorCount;
      Object.assign(tree, { kind: 'documents', children: documents.map(treeOfSlot) });
    }
    const found = typeof step === 'number' ? tree.children[step] : tree.children.find(({ key }) => key === step);
    if (found) return found;
    if (typeof step === 'number') throw new Refusal(UNUSUAL_LAYOUT);
    const added = treeOfValue(null, step);
    tree.kind = 'map';
    tree.children.push(added);
    return added;
  }
}
