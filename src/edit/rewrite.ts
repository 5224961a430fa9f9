import { Expectation } from './expectation.js';
import { applyChanges } from './lines.js';
import { plan, type Operation, type Plan } from './operation.js';
import { Refusal, UNUSUAL_LAYOUT } from './refusal.js';
import { WrittenFile } from './written-file.js';

const indexOf = ({ at }: Operation): number => {
  const last = at.at(-1);
  return typeof last === 'number' ? last : -1;
};

/**
 * An order in which no operation changes the address of a later one: first what only adds or replaces, then the rest
 * from the leaves up, and each list from its end.
 */
function inSafeOrder(operations: readonly Operation[]): Operation[] {
  const of = (op: Operation['op']): Operation[] => operations.filter((operation) => operation.op === op);
  const structural = [...of('remove'), ...of('rename'), ...of('insert').reverse()];
  structural.sort((left, right) => right.at.length - left.at.length || indexOf(right) - indexOf(left));
  return [...operations.filter(({ op }) => op === 'set' || op === 'copy' || op === 'reshape'), ...structural];
}

const touch = ({ reach: left }: Plan, { reach: right }: Plan): boolean =>
  left.start <= right.end && right.start <= left.end;

/** The text after all the operations. It is read again only where one depends on the result of another. */
export function rewrite(original: WrittenFile, operations: readonly Operation[]): string {
  const expectation = new Expectation(original);
  let file = original;
  let pending: Plan[] = [];
  const flush = (): void => {
    const changes = pending.flatMap((each) => each.changes);
    file = new WrittenFile(file.path, applyChanges(file.text, changes));
    pending = [];
  };

  for (const operation of inSafeOrder(operations)) {
    const next = plan(file, operation);
    if (pending.some((other) => touch(other, next))) {
      flush();
      pending.push(plan(file, operation));
    } else pending.push(next);
    expectation.apply(operation);
  }
  flush();
  if (!expectation.isMetBy(file)) throw new Refusal(UNUSUAL_LAYOUT);
  return file.text;
}
