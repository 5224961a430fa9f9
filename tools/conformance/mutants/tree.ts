/** A scalar that is written exactly so, such as `1.0` or `0x10`. */
export class Raw {
  constructor(readonly text: string) {}
}

export type Tree = string | number | boolean | null | Raw | Tree[] | Block;
export interface Block {
  [key: string]: Tree;
}
export type Path = readonly (string | number)[];

export interface Place {
  readonly path: Path;
  readonly value: Tree;
}

export const isBlock = (tree: unknown): tree is Block =>
  typeof tree === 'object' && tree !== null && !Array.isArray(tree) && !(tree instanceof Raw);

const childrenOf = (tree: Tree | undefined): [string | number, Tree][] =>
  Array.isArray(tree) ? [...tree.entries()] : isBlock(tree) ? Object.entries(tree) : [];

export function valueAt(tree: Tree | undefined, path: Path): Tree | undefined {
  for (const step of path) tree = isBlock(tree) || Array.isArray(tree) ? (tree as Block)[step] : undefined;
  return tree;
}

/** The value at `path`, and all inside it. */
export function placesUnder(tree: Tree, path: Path): Place[] {
  const places: Place[] = [];
  const visit = (value: Tree, at: Path): void => {
    places.push({ path: at, value });
    for (const [step, child] of childrenOf(value)) visit(child, [...at, step]);
  };
  const start = valueAt(tree, path);
  if (start !== undefined) visit(start, path);
  return places;
}

/** A copy with another value at `path`, or with none. Missing blocks on the way are made. */
export function withValue(tree: Tree | undefined, path: Path, value: Tree | undefined): Tree {
  const [step, ...rest] = path;
  if (step === undefined) return value ?? null;
  const child = rest.length === 0 ? value : withValue(valueAt(tree, [step]), rest, value);
  if (typeof step === 'number') {
    return (Array.isArray(tree) ? tree : []).toSpliced(step, 1, ...(child === undefined ? [] : [child]));
  }
  const block = isBlock(tree) ? tree : {};
  if (child !== undefined) return { ...block, [step]: child };
  return Object.fromEntries(Object.entries(block).filter(([key]) => key !== step));
}

function scalar(value: Tree): string {
  if (value instanceof Raw) return value.text;
  const isPlain = typeof value === 'string' && /^(?!(true|false|null)$)[a-z][\w./-]*$/i.test(value);
  return isPlain ? value : JSON.stringify(value);
}

export interface Written {
  readonly text: string;
  /** The first and last line of a value with its key, counted from 1. */
  linesOf(path: Path): readonly [number, number] | undefined;
}

/** Block-style YAML with one value a line, so that a line names a setting. Far quicker than the yaml package. */
export function write(tree: Tree): Written {
  const lines: string[] = [];
  const ranges = new Map<string, [number, number]>();
  const writeChildren = (parent: Tree, id: string, indent: string, firstIndent = indent): void => {
    for (const [index, [step, child]] of childrenOf(parent).entries()) {
      const lead = (index === 0 ? firstIndent : indent) + (typeof step === 'number' ? '-' : `${scalar(step)}:`);
      const first = lines.length + 1;
      if (childrenOf(child).length === 0) lines.push(child === null ? lead : `${lead} ${scalar(child)}`);
      else if (typeof step === 'string') lines.push(lead);
      // What an item holds starts on the line of its dash.
      writeChildren(child, `${id}\0${step}`, `${indent}  `, typeof step === 'number' ? `${lead} ` : undefined);
      ranges.set(`${id}\0${step}`, [first, lines.length]);
    }
  };
  writeChildren(tree, '', '');
  return { text: `${lines.join('\n')}\n`, linesOf: (path) => ranges.get(['', ...path].join('\0')) };
}
