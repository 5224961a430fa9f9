import { SIGNALS } from '../../catalog/types.js';
import { type Choices, choicesOf, type Place } from '../place.js';

/** A keyword that is undefined is left out when it is printed. */
export type JsonSchema = Readonly<Record<string, unknown>>;

/** In JSON Schema a pattern applies only to strings, so beside another type it says which strings will also do. */
export const REFERENCE = String.raw`\$\{`;
/** Go's YAML reads `1_000` and `0b11` as numbers, and an editor's reads them as text. */
const GO_NUMBER = String.raw`^[-+]?([0-9][0-9.]*_[0-9_.]*|0[bBoOxX][0-9a-fA-F_]+)$`;
const DURATION = String.raw`^[-+]?(0|(([0-9]+(\.[0-9]*)?|\.[0-9]+)(ns|us|µs|μs|ms|s|m|h))+)$`;

const ID_PATTERNS = {
  'component-id': String.raw`^\s*[a-zA-Z][a-zA-Z0-9_]*\s*(/.+)?$`,
  'pipeline-id': String.raw`^\s*(${SIGNALS.join('|')})\s*(/.+)?$`,
};

export const escapePattern = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

const inAnyCase = (word: string): string =>
  escapePattern(word).replace(/[a-z]/gi, (letter) => `[${letter.toLowerCase()}${letter.toUpperCase()}]`);

/** The `enum` is what an editor offers, and the other branch what else it lets pass. */
export function choiceSchema({ values, ignoreCase, isCertain }: Choices): JsonSchema {
  const offered = values.filter((value) => value !== '');
  const others = [REFERENCE];
  if (offered.length < values.length) others.push('^$');
  if (ignoreCase) others.push(`^(${offered.map(String).map(inAnyCase).join('|')})$`);
  const rest = isCertain ? { type: ['string', 'null'], pattern: others.join('|') } : { type: ['string', 'null'] };
  return offered.length === 0 ? rest : { anyOf: [{ enum: offered }, rest] };
}

export interface Leniency {
  /** Go's own code reads it, so the schema only guides. */
  readonly isOpen: boolean;
  /** A YAML library reads it, for which any scalar is a string. */
  readonly isYaml: boolean;
}

export function scalarSchema(place: Place, { isOpen, isYaml }: Leniency): JsonSchema {
  const { type, format, minimum, maximum } = place.schema;
  const choices = choicesOf(place);
  if (isOpen) {
    const offered = type === 'boolean' ? [true, false] : choices?.values.filter((value) => value !== '');
    return offered?.length ? { anyOf: [{ enum: offered }, {}] } : {};
  }
  if (choices !== undefined) {
    const schema = choiceSchema(choices);
    return isYaml && !choices.isCertain ? { anyOf: [schema, { type: ['number', 'boolean'] }] } : schema;
  }
  if (type === 'boolean') return { type: ['boolean', 'string', 'null'], pattern: REFERENCE };
  // The decoder cuts a fraction off where it wants an integer.
  if (type !== 'string')
    return { type: ['number', 'string', 'null'], pattern: `${REFERENCE}|${GO_NUMBER}`, minimum, maximum };
  if (format === 'duration')
    return { type: ['string', 'number', 'null'], pattern: `${DURATION}|${REFERENCE}|${GO_NUMBER}` };
  if (format !== undefined) return { type: ['string', 'null'], pattern: `${ID_PATTERNS[format]}|${REFERENCE}` };
  return { type: isYaml ? ['string', 'number', 'boolean', 'null'] : ['string', 'null'] };
}
