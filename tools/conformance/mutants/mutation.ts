import type { Catalog } from '../../../src/catalog/types.js';
import type { Request } from '../../reference/index.js';
import type { Base } from './bases.js';
import type { Random } from './random.js';
import type { Path, Tree } from './tree.js';
import type { Vocabulary } from './vocabulary.js';

export interface Mutated {
  readonly tree: Tree;
  /** A finding is "at the mutated setting" if it is on a line of one of these. For one that is gone: on its parent's key. */
  readonly at: readonly Path[];
  /** Where the change is not one of the tree, but of how it is written. */
  readonly text?: string;
  readonly env?: Readonly<Record<string, string>>;
  /** What only the Collector is given. */
  readonly unseen?: Pick<Request, 'env' | 'configs'>;
}

export interface Tools {
  readonly catalog: Catalog;
  readonly random: Random;
  readonly vocabulary: Vocabulary;
}

/** Changes one thing. Throws `NothingToPick` where it does not apply. */
export type Mutation = (base: Base, tools: Tools) => Mutated;
