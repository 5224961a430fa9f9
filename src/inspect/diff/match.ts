/** One thing on both sides. A side is missing where the thing is new, or gone. */
export interface Pair<T> {
  readonly before?: T;
  readonly after?: T;
}

/** Pairs things by each key in turn, those that are left by the next. A key pairs only what it tells from all others. */
export function match<T>(
  before: readonly T[],
  after: readonly T[],
  keys: readonly ((thing: T, side: keyof Pair<T>) => string)[],
): Pair<T>[] {
  const partners = new Map<T, T>();
  const left = new Set(before);
  for (const keyOf of keys) {
    const groups = new Map<string, { before: T[]; after: T[] }>();
    const add = (thing: T, side: keyof Pair<T>): void => {
      const key = keyOf(thing, side);
      const group = groups.get(key) ?? { before: [], after: [] };
      group[side].push(thing);
      groups.set(key, group);
    };
    for (const thing of left) add(thing, 'before');
    for (const thing of after) if (!partners.has(thing)) add(thing, 'after');
    for (const group of groups.values()) {
      const [[earlier], [later]] = [group.before, group.after];
      if (earlier === undefined || later === undefined || group.before.length + group.after.length > 2) continue;
      partners.set(later, earlier);
      left.delete(earlier);
    }
  }
  return [
    ...[...left].map((thing) => ({ before: thing })),
    ...after.map((thing) => ({ before: partners.get(thing), after: thing })),
  ];
}
