/** From an edit of the tree that rules read to operations on a file, or to the reason why there are none. */
import { nodeAt } from '../source/nodes.js';
import { parseYaml } from '../source/parse.js';
import type { MapNode, SourceFile, YamlNode } from '../source/types.js';
import { replacementEdits } from './compare.js';
import { includedFileOf } from './included.js';
import { slotsIn, type Address, type Slot } from './layout.js';
import { isWithin, type Operation } from './operation.js';
import { FROM_REFERENCE, FROZEN, Refusal, SHARED } from './refusal.js';
import type { Edit } from './types.js';
import type { WrittenFile } from './written-file.js';

export interface FileOperation {
  readonly file: SourceFile;
  readonly operation: Operation;
}

interface Place {
  readonly file: SourceFile;
  readonly slot: Slot;
  readonly at: Address;
}

const IN_SEVERAL_FILES = 'it is written in several of the merged files';

function assertWritten(node: YamlNode): void {
  if (node.substitution) throw new Refusal(FROM_REFERENCE);
  if (node.isFrozen) throw new Refusal(FROZEN);
}

const isShared = (slot: Slot | undefined): boolean => slot !== undefined && (slot.isAliased || isShared(slot.parent));

function assertHoldsNoAnchor(slot: Slot): void {
  if ([...slotsIn(slot)].some(({ isAliased }) => isAliased)) throw new Refusal(SHARED);
}

function asMap(node: YamlNode): MapNode {
  assertWritten(node);
  if (node.kind !== 'map') throw new Refusal('it is not a map');
  return node;
}

/** A block that `${file:…}` brought in, as it is written in that file. */
function inOwnFile(node: YamlNode): YamlNode {
  const file = node.isShared ? undefined : includedFileOf(node);
  const root = file && parseYaml(file)[0]?.root;
  return root ? { ...node, span: root.span, substitution: undefined, isFrozen: false } : node;
}

/** The other places where merged files write the same key. */
function otherWritings({ replaces, overlays = [] }: YamlNode): YamlNode[] {
  return [...(replaces ? [replaces] : []), ...overlays].flatMap((other) => [other, ...otherWritings(other)]);
}

export class Resolver {
  constructor(private readonly writtenOf: (file: SourceFile) => WrittenFile) {}

  resolve(given: Edit): FileOperation[] {
    const isReplaced = given.op === 'reshape' || (given.op === 'set' && given.path.length === 0);
    const edit = isReplaced ? given : { ...given, node: inOwnFile(given.node) };
    switch (edit.op) {
      case 'set':
        return replacementEdits(edit.node, edit.path, edit.value).flatMap((part) => {
          if (part.op !== 'set') return this.resolve(part);
          const { file, at } = this.destination(part.node, part.path);
          return [{ file, operation: { op: 'set', at, value: part.value } }];
        });
      case 'remove':
        return this.everyWriting(edit.node, edit.child).map(({ file, slot, at }) => {
          assertHoldsNoAnchor(slot);
          return { file, operation: { op: 'remove', at } };
        });
      case 'rename':
        return this.rename(edit.node, edit.child, edit.to);
      case 'move':
        return this.move({ ...edit, into: edit.into === given.node ? edit.node : inOwnFile(edit.into) });
      case 'reshape': {
        const { file, slot, at } = this.value(asMap(edit.node));
        if (otherWritings(edit.node).length > 0) throw new Refusal(IN_SEVERAL_FILES);
        assertHoldsNoAnchor(slot);
        return [{ file, operation: { op: 'reshape', at, value: edit.value } }];
      }
      case 'insert':
        return this.insert(edit);
    }
  }

  private place(file: SourceFile, find: (written: WrittenFile) => Slot): Place {
    if (file.isSynthetic) throw new Refusal(`it comes from ${file.path}, which is not a file that can be rewritten`);
    const written = this.writtenOf(file);
    const slot = find(written);
    return { file, slot, at: written.addressOf(slot) };
  }

  private value(node: YamlNode): Place {
    assertWritten(node);
    if (node.isShared || node.aliasSpan) throw new Refusal(SHARED);
    const place = this.place(node.span.file, (written) => written.slotOf(node));
    if (isShared(place.slot)) throw new Refusal(SHARED);
    return place;
  }

  /** An entry or an item, whatever its value is. */
  private child(node: YamlNode, child: string | number): Place {
    assertWritten(node);
    const value = nodeAt(node, child);
    if (!value) throw new Refusal(`it has no ${typeof child === 'number' ? 'item' : 'key'} ${JSON.stringify(child)}`);
    if (node.kind === 'list') {
      const at = [...this.value(node).at, child];
      return this.place(node.span.file, (written) => written.reach(at).slot);
    }
    const { keySpan } = value;
    if (!keySpan) throw new Refusal(FROZEN);
    const place = this.place(keySpan.file, (written) => written.slotOfKey(keySpan));
    if (place.slot.key?.text.includes('::') && place.slot.key.text !== child) throw new Refusal(FROZEN);
    if (node.isShared || isShared(place.slot.parent) || this.isInherited(node, String(child)))
      throw new Refusal(SHARED);
    return place;
  }

  /** An entry in each file that has it: to change only one would split a block, or bring back a replaced value. */
  private everyWriting(node: YamlNode, child: string | number): Place[] {
    const first = this.child(node, child);
    const value = node.kind === 'map' ? nodeAt(node, child) : undefined;
    const others = (value ? otherWritings(value) : []).map(({ keySpan }) => {
      if (!keySpan) throw new Refusal(FROZEN);
      const place = this.place(keySpan.file, (written) => written.slotOfKey(keySpan));
      if (place.slot.key?.text !== child) throw new Refusal(FROZEN);
      if (isShared(place.slot.parent)) throw new Refusal(SHARED);
      return place;
    });
    return [first, ...others];
  }

  /** Whether the key comes from a `<<` of this map. */
  private isInherited(map: YamlNode, key: string): boolean {
    const { file } = map.span;
    if (file.isSynthetic || map.isFrozen || nodeAt(map, key)?.keySpan?.file !== file) return false;
    const keys = this.writtenOf(file)
      .slotOf(map)
      .children.map((child) => child.key?.text);
    return keys.includes('<<') && !keys.includes(key);
  }

  /** Where a value for `path` below `node` goes. In a merged config, that is the file which holds the most of the path. */
  private destination(node: YamlNode, path: readonly string[]): Place {
    const [key, ...rest] = path;
    const child = key === undefined || node.kind === 'null' ? undefined : asMap(node).entries.get(key);
    // A key of the map's own overrides an inherited one, and changes no other place.
    const overrides = child?.isShared && key !== undefined && rest.length === 0 && this.isInherited(node, key);
    if (child && !overrides) return this.destination(rest.length > 0 ? inOwnFile(child) : child, rest);

    const place = this.value(node);
    if (key === undefined) assertHoldsNoAnchor(place.slot);
    return { ...place, at: [...place.at, ...path] };
  }

  private rename(node: YamlNode, child: string, to: string): FileOperation[] {
    if (to === child) return [];
    if (asMap(node).entries.has(to)) throw new Refusal(`${JSON.stringify(to)} is there already`);
    return this.everyWriting(node, child).map(({ file, at }) => ({ file, operation: { op: 'rename', at, to } }));
  }

  private move({ node, child, into, path }: Extract<Edit, { op: 'move' }>): FileOperation[] {
    const [first, ...rest] = path;
    if (first === undefined) throw new Refusal('the move has no destination');
    if (into === node && rest.length === 0) return this.rename(node, child, first);

    const { file, slot, at: from } = this.child(asMap(node), child);
    if (this.everyWriting(node, child).length > 1) throw new Refusal(IN_SEVERAL_FILES);
    const moved = nodeAt(node, child);
    const depth = [0, ...path.keys(), path.length].find((length) => nodeAt(into, ...path.slice(0, length)) === moved);
    if (depth !== undefined) {
      assertHoldsNoAnchor(slot);
      return depth === path.length
        ? []
        : [{ file, operation: { op: 'copy', from, at: [...from, ...path.slice(depth)] } }];
    }

    if (nodeAt(into, ...path)) throw new Refusal(`${JSON.stringify(path.join('::'))} is there already`);
    const destination = this.destination(into, path);
    if (destination.file !== file) throw new Refusal('it would have to move to another file');
    if (isWithin(destination.at, from)) throw new Refusal('it cannot move into a part of itself');
    return [
      { file, operation: { op: 'copy', from, at: destination.at } },
      { file, operation: { op: 'remove', at: from, isMoved: true } },
    ];
  }

  private insert({ node, value, index }: Extract<Edit, { op: 'insert' }>): FileOperation[] {
    const { file, at } = this.value(node);
    if (node.kind === 'null') return [{ file, operation: { op: 'set', at, value: [value] } }];
    if (node.kind !== 'list') throw new Refusal('it is not a list');
    const position = Math.max(0, Math.min(index ?? Infinity, node.items.length));
    return [{ file, operation: { op: 'insert', at: [...at, position], value } }];
  }
}
