import type { Setting } from '../config/setting.js';
import type { Edit } from '../edit/types.js';
import type { Json, YamlNode } from '../source/types.js';

/** A mend, as data. It is safe if it cannot change what a working part of the config does, and takes no guess. */
export interface Fix {
  readonly safe: boolean;
  readonly edits: readonly Edit[];
}

/** Makes the fix for a finding at a setting, or undefined where the file cannot be changed there. */
export type FixRecipe = (at: Setting) => Fix | undefined;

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
function isEditable(node: YamlNode | undefined): node is YamlNode {
  return node !== undefined && !(node.isShared || node.isFrozen || node.substitution || node.span.file.isSynthetic);
}

function recipe({ safe, on }: FixOptions, edit: (setting: Setting) => Edit | undefined): FixRecipe {
  return (at) => {
    const made = edit(on ?? at);
    return made && isEditable(made.node) ? { safe, edits: [made] } : undefined;
  };
}

/** The block that holds a setting's key, if that key is written there and not merged in from an anchor. */
function holderOf({ node, parent }: Setting): YamlNode | undefined {
  const isMergedIn =
    node?.aliasSpan !== undefined && (node.keySpan?.start ?? Infinity) < (parent?.node?.span.start ?? 0);
  return node === undefined || isMergedIn ? undefined : parent?.node;
}

export function setValue(value: Json, options: FixOptions): FixRecipe {
  return recipe(options, (setting) => {
    const anchor = anchorOf(setting);
    return anchor && { op: 'set', ...anchor, value };
  });
}

export function removeSetting(options: FixOptions): FixRecipe {
  return recipe(options, (setting) => {
    const node = holderOf(setting);
    return node && { op: 'remove', node, child: node.kind === 'list' ? Number(setting.key) : setting.key };
  });
}

export function renameKey(to: string, options: FixOptions): FixRecipe {
  return recipe(options, (setting) => {
    const node = holderOf(setting);
    return node?.kind === 'map' && !node.entries.has(to) ? { op: 'rename', node, child: setting.key, to } : undefined;
  });
}

export function moveSetting(to: Setting, options: FixOptions): FixRecipe {
  return recipe(options, (setting) => {
    const node = holderOf(setting);
    const target = to.isWritten ? undefined : anchorOf(to);
    if (node === undefined || !isEditable(target?.node)) return undefined;
    return { op: 'move', node, child: setting.key, into: target.node, path: target.path };
  });
}

/** Adds to a list, which need not be written yet. */
export function addItem(value: Json, options: FixOptions & { readonly index?: number }): FixRecipe {
  return recipe(options, (list) => {
    if (list.node?.kind === 'list') return { op: 'insert', node: list.node, value, index: options.index };
    const anchor = list.length() === 0 ? anchorOf(list) : undefined;
    return anchor && { op: 'set', ...anchor, value: [value] };
  });
}

/** All of the changes, or none. */
export function allOf(...recipes: readonly FixRecipe[]): FixRecipe {
  return (at) => {
    const fixes = recipes.map((each) => each(at));
    if (fixes.length === 0 || !fixes.every((fix) => fix !== undefined)) return undefined;
    return { safe: fixes.every((fix) => fix.safe), edits: fixes.flatMap((fix) => fix.edits) };
  };
}
