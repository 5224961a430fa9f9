import { own } from '../../own.js';
import { didYouMean, listOf, suggest } from '../../text/suggest.js';
import type { Range } from './ast.js';
import { basicFaultAt, faultAt, type Dialect, type Fault, type Scope } from './dialect.js';
import { TABLE_RELEASES, Tables } from './tables.js';

/** What replaces a function that a later release removed. */
const SUCCESSORS: Readonly<Record<string, string>> = { Base64Decode: 'Decode(value, "base64")' };

/** Why a function cannot be called in a scope. */
export function functionFault(name: string, at: Range, scope: Scope, dialect: Dialect): Fault | undefined {
  const offered = dialect.functionsIn(scope.functions, scope.context);
  if (offered.has(name)) {
    const gate = dialect.signature(name)?.gate;
    return gate === undefined ? undefined : gateFault(gate, `${name} is experimental, and`, at, dialect);
  }
  const contexts = Object.keys(dialect.tables.contexts);
  const homes = contexts.filter((context) => dialect.functionsIn(scope.functions, context).has(name));
  if (homes.length > 0) {
    return faultAt(at, `${name} cannot be used in the ${scope.context} context`, `it belongs to: ${listOf(homes)}`);
  }
  if (dialect.signature(name) !== undefined) return faultAt(at, `${name} belongs to another component or setting`);

  const other = TABLE_RELEASES.find((release) => new Tables(release).signature(name) !== undefined);
  if (other !== undefined) {
    const successor = own(SUCCESSORS, name);
    return faultAt(at, `${name} is in ${other}, but not in this release`, successor && `write ${successor}`);
  }
  const guess = suggest(name, offered);
  return basicFaultAt(at, `there is no function ${name}`, guess && `did you mean "${guess}"?`);
}

export function enumFault(name: string, at: Range, scope: Scope, dialect: Dialect): Fault | undefined {
  const enums = dialect.context(scope.context)?.enums ?? {};
  if (own(enums, name) !== undefined) return undefined;
  const homes = Object.entries(dialect.tables.contexts).filter(([, table]) => own(table.enums, name) !== undefined);
  if (homes.length > 0) {
    const hint = `it belongs to: ${listOf(homes.map(([context]) => context))}`;
    return faultAt(at, `${name} cannot be used in the ${scope.context} context`, hint);
  }
  const hint = suggest(name, Object.keys(enums))
    ? didYouMean(name, Object.keys(enums))
    : 'a string needs double quotes';
  return basicFaultAt(at, `there is no constant ${name}`, hint);
}

export function gateFault(gate: string, subject: string, at: Range, dialect: Dialect): Fault | undefined {
  if (dialect.isGateOn(gate)) return undefined;
  const hint = `pass --feature-gates=${gate} to the Collector, and to otelcfg`;
  return faultAt(at, `${subject} needs the feature gate ${gate}`, hint);
}
