import { UserError } from '../errors.js';
import type { SourceFile } from '../source/types.js';
import { Claims, claimsOf, type Claim } from './claims.js';
import { plan } from './operation.js';
import { Refusal } from './refusal.js';
import { Resolver, type FileOperation } from './resolve.js';
import { rewrite } from './rewrite.js';
import type { Edit } from './types.js';
import { WrittenFile } from './written-file.js';

/** A file as it was read, and the text that it is to have. */
export interface FileChange {
  readonly file: SourceFile;
  readonly text: string;
  /** The file does not exist yet, and `file.text` is empty. */
  readonly isNew?: boolean;
}

export type Outcome =
  | { readonly status: 'applied' }
  /** The file says that already. */
  | { readonly status: 'unchanged' }
  /** An earlier group changes the same place. Read the result again, and try once more. */
  | { readonly status: 'overlapped' }
  | { readonly status: 'refused'; readonly reason: string };

export interface EditResult {
  /** Only the files whose text changes. */
  readonly changes: readonly FileChange[];
  /** One for each group, in order. */
  readonly outcomes: readonly Outcome[];
}

const writtenFiles = new WeakMap<SourceFile, WrittenFile>();

function writtenOf(file: SourceFile): WrittenFile {
  const written = writtenFiles.get(file) ?? new WrittenFile(file.path, file.text);
  writtenFiles.set(file, written);
  return written;
}

function orRefusal<T>(work: () => T): T | Refusal {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

const claimsIn = (steps: readonly FileOperation[]): Claim[] =>
  steps.flatMap(({ file, operation }) => claimsOf(operation).map((claim) => `${file.path}\0${claim}`));

function operationsOf(edits: readonly Edit[]): FileOperation[] {
  const resolver = new Resolver(writtenOf);
  const all: FileOperation[] = [];
  const claims = new Claims();
  const made = new Set<string>();
  const nameOf = ({ file, operation }: FileOperation): string => JSON.stringify([file.path, operation]);
  for (const edit of edits) {
    // Configs that share a file each ask for the same change to it.
    const steps = resolver.resolve(edit).filter((step) => !made.has(nameOf(step)));
    for (const step of steps) made.add(nameOf(step));
    for (const { file, operation } of steps) plan(writtenOf(file), operation);
    if (claims.overlap(claimsIn(steps))) throw new Refusal('two of the changes are to the same place');
    claims.add(claimsIn(steps.filter(({ operation }) => operation.op !== 'insert')));
    all.push(...steps);
  }
  return all;
}

function changesOf(steps: readonly FileOperation[]): FileChange[] {
  return [...new Set(steps.map(({ file }) => file))]
    .map((file) => {
      const operations = steps.filter((step) => step.file === file).map(({ operation }) => operation);
      return { file, text: rewrite(writtenOf(file), operations) };
    })
    .filter(({ file, text }) => text !== file.text);
}

/** Why these edits cannot be made, if their places alone show it. It rewrites nothing, so it is quick. */
export function refusalOf(edits: readonly Edit[]): string | undefined {
  const result = orRefusal(() => operationsOf(edits));
  return result instanceof Refusal ? result.message : undefined;
}

/**
 * Applies each group wholly or not at all. All nodes, keys and indexes are those of the trees as they were read.
 * Where two groups overlap, the earlier wins.
 */
export function applyEditGroups(groups: readonly (readonly Edit[])[]): EditResult {
  const accepted = new Map<number, FileOperation[]>();
  const claims = new Claims();
  const outcomes = groups.map((edits, index): Outcome => {
    const steps = orRefusal(() => operationsOf(edits));
    if (steps instanceof Refusal) return { status: 'refused', reason: steps.message };
    if (steps.length === 0) return { status: 'unchanged' };
    if (claims.overlap(claimsIn(steps))) return { status: 'overlapped' };
    claims.add(claimsIn(steps));
    accepted.set(index, steps);
    return { status: 'applied' };
  });

  const together = orRefusal(() => changesOf([...accepted.values()].flat()));
  if (!(together instanceof Refusal)) return { changes: together, outcomes };

  // Some result did not read back as it should: find the groups to blame.
  let changes: FileChange[] = [];
  const kept: FileOperation[] = [];
  for (const [index, steps] of accepted) {
    const result = orRefusal(() => changesOf([...kept, ...steps]));
    if (result instanceof Refusal) outcomes[index] = { status: 'refused', reason: result.message };
    else {
      changes = result;
      kept.push(...steps);
    }
  }
  return { changes, outcomes };
}

/** Applies all the edits, or throws a UserError: "cannot change `subject`: the reason". */
export function applyEdits(edits: readonly Edit[], subject?: string): readonly FileChange[] {
  const { changes, outcomes } = applyEditGroups([edits]);
  const [outcome] = outcomes;
  if (outcome?.status !== 'refused') return changes;
  throw new UserError(`cannot change ${subject ?? edits[0]?.node.span.file.path}: ${outcome.reason}`);
}
