import type { Setting } from '../config/setting.js';
import { includedFileOf } from '../edit/included.js';
import { FROM_REFERENCE, FROZEN, SHARED } from '../edit/refusal.js';
import type { Edit } from '../edit/types.js';
import type { Json, YamlNode } from '../source/types.js';

/** A mend, as data. It is safe if it cannot change what a working part of the config does, and takes no guess. */
export interface Fix {
  readonly safe: boolean;
  readonly edits: readonly Edit[];
}

/** Makes the fix for a finding at a setting. Where the file cannot be changed there, it tells `refuse` why. */
export type FixRecipe = (at: Setting, refuse?: (reason: string) => void) => Fix | undefined;

export interface FixOptions {
  readonly safe: boolean;
  /** The setting to change, where that is not the one that the finding is at. */
  readonly on?: Setting;
}

/** The nearest written node at or above a setting, and the keys from there down to it. */
function anchorOf(setting: Setting): { node: YamlNode; path: string[] } | undefined {
  const path: string[] = [];
  for (let at: Setting | undefined = setting; at !== undefined; at = at.parent) {
    if (at.node !== undefined) return { node: at.node, path };
    path.unshift(at.key);
  }
  return undefined;
}

/** What is shared through an anchor, comes from a variable or is in no file is never rewritten. */
function obstacleAt(node: YamlNode, isReplaced: boolean): string | undefined {
  if (node.isShared) return SHARED;
  if (!isReplaced && includedFileOf(node) !== undefined) return undefined;
  if (node.substitution) return FROM_REFERENCE;
  if (node.span.file.isSynthetic) return `it comes from ${node.span.file.path}, which is not a file`;
  return node.isFrozen ? FROZEN : undefined;
}

/** A recipe for one edit. `edit` gives a string where it knows why there is none. */
export function editRecipe({ safe, on }: FixOptions, edit: (setting: Setting) => Edit | string | undefined): FixRecipe {
  return (at, refuse) => {
    const made = edit(on ?? at);
    if (made === undefined) return undefined;
    if (typeof made === 'string') return noFix(made)(at, refuse);
    const obstacle = obstacleAt(made.node, made.op === 'set' && made.path.length === 0);
    return obstacle === undefined ? { safe, edits: [made] } : noFix(obstacle)(at, refuse);
  };
}

/** Stands for a fix that is not possible here. The reason follows "not fixed:". */
export function noFix(reason: string): FixRecipe {
  return (_, refuse) => {
    refuse?.(reason);
    return undefined;
  };
}

/** An edit of the block that holds a setting's key, if that key is written there and not merged in from an anchor. */
function holderRecipe(
  options: FixOptions,
  edit: (holder: YamlNode, key: string) => Edit | string | undefined,
): FixRecipe {
  return editRecipe(options, ({ node, parent, key }) => {
    if (node === undefined || parent?.node === undefined) return undefined;
    const isMergedIn = node.aliasSpan !== undefined && (node.keySpan?.start ?? Infinity) < parent.node.span.start;
    return isMergedIn ? SHARED : edit(parent.node, key);
  });
}

export function setValue(value: Json, options: FixOptions): FixRecipe {
  return editRecipe(options, (setting) => {
    const anchor = anchorOf(setting);
    return anchor && { op: 'set', ...anchor, value };
  });
}

export function removeSetting(options: FixOptions): FixRecipe {
  return holderRecipe(options, (node, key) => ({
    op: 'remove',
    node,
    child: node.kind === 'list' ? Number(key) : key,
  }));
}

export function renameKey(to: string, options: FixOptions): FixRecipe {
  return holderRecipe(options, (node, child) => {
    if (node.kind !== 'map') return undefined;
    return node.entries.has(to) ? `${JSON.stringify(to)} is there already` : { op: 'rename', node, child, to };
  });
}

export function moveSetting(to: Setting, options: FixOptions): FixRecipe {
  return holderRecipe(options, (node, child) => {
    if (to.isWritten) return `${to.path.join('::')} is there already`;
    const target = anchorOf(to);
    return (
      target && (obstacleAt(target.node, false) ?? { op: 'move', node, child, into: target.node, path: target.path })
    );
  });
}

/** Adds to a list, which need not be written yet. */
export function addItem(value: Json, options: FixOptions & { readonly index?: number }): FixRecipe {
  return editRecipe(options, (list) => {
    if (list.node?.kind === 'list') return { op: 'insert', node: list.node, value, index: options.index };
    const anchor = list.length() === 0 ? anchorOf(list) : undefined;
    return anchor && { op: 'set', ...anchor, value: [value] };
  });
}

/** All of the changes, or none. */
export function allOf(...recipes: readonly FixRecipe[]): FixRecipe {
  return (at, refuse) => {
    const fixes = recipes.map((each) => each(at, refuse));
    if (fixes.length === 0 || !fixes.every((fix) => fix !== undefined)) return undefined;
    return { safe: fixes.every((fix) => fix.safe), edits: fixes.flatMap((fix) => fix.edits) };
  };
}
