import type { Datum } from './values.js';

export interface Converter {
  /** The names by which arguments can be given. Optional ones end in "?", and are nil where left out. */
  readonly parameters: readonly string[];
  readonly call: (...values: Datum[]) => Datum;
}

export type Converters = Readonly<Record<string, Converter>>;

export function converter(parameters: string, call: Converter['call']): Converter {
  return { parameters: parameters.split(' '), call };
}
