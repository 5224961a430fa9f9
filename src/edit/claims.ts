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

/** The beginnings of a claim that could be claims themselves. */
const beginningsOf = (claim: Claim): Claim[] =>
  [...claim.matchAll(/[/#;]/g)].map(({ index }) => claim.slice(0, index + 1));

/** The claims made so far. A look-up does not grow with their number. */
export class Claims {
  private readonly made = new Set<Claim>();
  private readonly beginnings = new Set<Claim>();

  add(claims: readonly Claim[]): void {
    for (const claim of claims) {
      this.made.add(claim);
      for (const beginning of beginningsOf(claim)) this.beginnings.add(beginning);
    }
  }

  overlap(claims: readonly Claim[]): boolean {
    return claims.some(
      (claim) => this.beginnings.has(claim) || beginningsOf(claim).some((each) => this.made.has(each)),
    );
  }
}
