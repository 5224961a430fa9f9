import type { CheckUse, Literal, Schema } from '../catalog/types.js';
import { policyTypes } from '../lint/checks/shared/policy-types.js';
import { own } from '../own.js';

/** The values that a setting takes. */
export interface Choices {
  readonly values: readonly (string | number)[];
  readonly ignoreCase: boolean;
  /** Any other value is refused, whatever else the config says. */
  readonly isCertain: boolean;
}

/** A `one-of` check on its way from the block that holds it down to the setting that it is about. */
interface PendingChoices extends Choices {
  readonly path: readonly string[];
}

/** A setting as the catalog has it, with no config at hand, and with what the blocks round it say of it. */
export interface Place {
  readonly schema: Schema;
  /** The strongest first. */
  readonly defaults: readonly Literal[];
  readonly pending: readonly PendingChoices[];
  /** `Validate` may never get here: a block round it can be switched off. */
  readonly mayBeSkipped: boolean;
}

/** The step to a list's item or a map's entry. */
export const ANY_KEY = '*';

export const isTree = (value: Literal | undefined): value is Readonly<Record<string, Literal>> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function choicesIn(check: CheckUse, schema: Schema, mayBeSkipped: boolean): PendingChoices[] {
  // An extension can add a type of policy.
  if (check.use === 'tail-sampling-policy')
    return [{ path: ['type'], values: policyTypes(schema), ignoreCase: false, isCertain: false }];
  if (check.use !== 'one-of') return [];
  const isAlwaysRun = check.stage === 'decode' || ((check.stage ?? 'validate') === 'validate' && !mayBeSkipped);
  return [check.at ?? ''].flat().map((at) => ({
    path: at === '' ? [] : String(at).split('::'),
    values: [check.values].flat().map(String),
    ignoreCase: check.ignoreCase === true,
    isCertain: isAlwaysRun && check.when === undefined && check.readFrom === undefined && check.trim !== true,
  }));
}

export function placeOf(schema: Schema, from: Partial<Place> = {}): Place {
  const { defaults = [], pending = [] } = from;
  const mayBeSkipped =
    from.mayBeSkipped === true || schema.unvalidated === true || own(schema.properties, 'enabled') !== undefined;
  return {
    schema,
    defaults: schema.default === undefined || schema.default === null ? defaults : [...defaults, schema.default],
    pending: [...pending, ...(schema.checks ?? []).flatMap((check) => choicesIn(check, schema, mayBeSkipped))],
    mayBeSkipped,
  };
}

export function childPlace(parent: Place, key: string, schema: Schema): Place {
  const defaults = parent.defaults.flatMap((tree) => {
    const value = isTree(tree) ? (own(tree, key) ?? undefined) : undefined;
    return value === undefined ? [] : [value];
  });
  const isSwitch = key === 'enabled' && parent.schema.optional === 'block';
  const pending = parent.pending
    .filter(({ path: [first] }) => first === key || (first === undefined && parent.schema.type === 'array'))
    .map((choices) => ({
      ...choices,
      path: choices.path.slice(1),
      isCertain: choices.isCertain && parent.schema.properties?.enabled === undefined,
    }));
  return placeOf(schema, { defaults: isSwitch ? [true] : defaults, pending, mayBeSkipped: parent.mayBeSkipped });
}

/** One form or variant, with what all of them share. */
function narrowed(place: Place, inner: Schema, without: 'anyOf' | 'variants'): Place {
  const outer = place.schema;
  const both = <T>(left: readonly T[] = [], right: readonly T[] = []): T[] => [...left, ...right];
  const schema = {
    ...outer,
    [without]: undefined,
    ...inner,
    properties: (outer.properties ?? inner.properties) && { ...outer.properties, ...inner.properties },
    required: both(outer.required, inner.required),
    constraints: both(outer.constraints, inner.constraints),
    checks: both(outer.checks, inner.checks),
  };
  return { ...placeOf(inner, place), schema };
}

/** The forms in which it can be written: itself, where there is only one. */
export function formsOf(place: Place): Place[] {
  return place.schema.anyOf?.flatMap((form) => formsOf(narrowed(place, form, 'anyOf'))) ?? [place];
}

/** The block as it is for each value of the key that picks its variant. */
export function variantsOf(place: Place): [name: string, place: Place][] {
  const cases = Object.entries(place.schema.variants?.cases ?? {});
  return cases.map(([name, schema]) => [name, narrowed(place, schema, 'variants')]);
}

export function choicesOf({ schema, pending }: Place): Choices | undefined {
  if (schema.enum !== undefined)
    return { values: schema.enum, ignoreCase: schema.ignoreCase === true, isCertain: true };
  const here = schema.type === 'string' ? pending.filter(({ path }) => path.length === 0) : [];
  if (here.length <= 1) return here[0];
  return {
    values: [...new Set(here.flatMap(({ values }) => values))],
    ignoreCase: here.some(({ ignoreCase }) => ignoreCase),
    isCertain: here.some(({ isCertain }) => isCertain),
  };
}
