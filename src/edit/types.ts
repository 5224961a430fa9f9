import type { Json, YamlNode } from '../source/types.js';

/** A change to a YAML tree, as data. Applying it touches only the bytes that it must. */
export type Edit =
  /** Sets the value at `path` below `node`, adding the keys that are missing. An empty path replaces `node`. */
  | { readonly op: 'set'; readonly node: YamlNode; readonly path: readonly string[]; readonly value: Json }
  /** Removes an entry of a map, or an item of a list, by key or index. */
  | { readonly op: 'remove'; readonly node: YamlNode; readonly child: string | number }
  | { readonly op: 'rename'; readonly node: YamlNode; readonly child: string; readonly to: string }
  /** Moves an entry of the map `node`, with its comments, to `path` below `into`. */
  | {
      readonly op: 'move';
      readonly node: YamlNode;
      readonly child: string;
      readonly into: YamlNode;
      readonly path: readonly string[];
    }
  /** Replaces the map `node` with a value in which `{$entry: key}` stands for that entry's value and comments. */
  | { readonly op: 'reshape'; readonly node: YamlNode; readonly value: Json }
  /** Adds an item to a list, by default at its end. */
  | { readonly op: 'insert'; readonly node: YamlNode; readonly value: Json; readonly index?: number };
