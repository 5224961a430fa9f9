import fc from 'fast-check';

/** Values that are tried at every setting, beside its own. Undefined drops the key. */
const ODD_VALUES = [undefined, null, '', 'x', 0, -1, 1.5, true, [], ['x'], [null], [{}], {}, { x: 'y' }];

/** A valid block, how it goes into a receiver, and the values to try at each of its `a/b` paths. */
export interface Subject {
  receiver: string;
  base: object;
  wrap?: (block: object) => object;
  values: Record<string, unknown[]>;
}

function withValue(block, path: string, value) {
  const [key, ...rest] = path.split('/');
  const isBlock = typeof block === 'object' && block !== null;
  const copy = isBlock ? structuredClone(block) : /^\d+$/.test(key) ? [] : {};
  copy[key] = rest.length > 0 ? withValue(copy[key], rest.join('/'), value) : value;
  return copy;
}

export function configWith(receiver: string, settings: object, isUsed = true): string {
  const signal = receiver === 'prometheus' ? 'metrics' : 'logs';
  const pipelines = { [signal]: { receivers: [isUsed ? receiver : 'nop'], exporters: ['nop'] } };
  return JSON.stringify({
    receivers: { nop: {}, [receiver]: settings },
    exporters: { nop: {} },
    service: { pipelines },
  });
}

/** Configs that differ from a subject in up to three settings. In one of six, no pipeline uses the receiver. */
export function variationsOf(subjects: Subject[]): fc.Arbitrary<string> {
  const ofSubject = ({ receiver, base, wrap = (block) => block, values }: Subject) => {
    const changes = (pick) =>
      Object.entries(values).flatMap(([path, own]) => pick(own).map((value) => ({ path, value })));
    const likely = fc.constantFrom(...changes((own) => [...own, undefined]));
    const odd = fc.constantFrom(...changes(() => ODD_VALUES));
    const some = fc.oneof(fc.tuple(odd), fc.tuple(likely), fc.array(likely, { minLength: 2, maxLength: 3 }));
    const arbitrary = fc.tuple(some, fc.nat(5)).map(([chosen, die]) => {
      const block = chosen.reduce((result, { path, value }) => withValue(result, path, value), base);
      return configWith(receiver, wrap(block), die > 0);
    });
    return { arbitrary, weight: Object.values(values).flat().length + Object.keys(values).length };
  };
  return fc.oneof(...subjects.map(ofSubject));
}

/** The same values, below a path. */
export const below = (prefix: string, values: Subject['values']): Subject['values'] =>
  Object.fromEntries(Object.entries(values).map(([path, own]) => [`${prefix}/${path}`, own]));
