import type { Address } from './layout.js';
import { isWithin, type Operation } from './operation.js';

/** A value with all below it is `a/b/`, and its key `a/b#`: two claims clash where one begins with the other. */
export type Claim = string;

const name = (address: Address): string => address.map((step) => JSON.stringify(step)).join('/');
const entry = (address: Address): Claim[] => [`${name(address)}/`, `${name(address)}#`];

/** The parts of the tree that an operation needs for itself. */
export function claimsOf(operation: Operation): Claim[] {
  const parent = operation.at.slice(0, -1);
  switch (operation.op) {
    case 'set':
    case 'reshape':
      return [`${name(operation.at)}/`];
    case 'copy':
      return isWithin(operation.at, operation.from) ? [`${name(operation.from)}/`] : entry(operation.at);
    case 'remove':
      return entry(operation.at);
    case 'rename':
      return [`${name(operation.at)}#`, ...entry([...parent, operation.to])];
    case 'insert':
      // Two fixes that add the same item to a list want it once.
      return [`${name(parent)}/+${JSON.stringify(operation.value)};`];
  }
}

export function overlap(left: readonly Claim[], right: readonly Claim[]): boolean {
  return left.some((one) => right.some((other) => one.startsWith(other) || other.startsWith(one)));
}
