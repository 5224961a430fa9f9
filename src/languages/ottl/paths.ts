import { own } from '../../own.js';
import { didYouMean, listOf, nearMiss, suggest } from '../../text/suggest.js';
import type { Field, Path } from './ast.js';
import { basicFaultAt, faultAt, type Dialect, type Fault, type Scope } from './dialect.js';
import type { ContextTable } from './tables.js';

const dotted = (fields: readonly Field[]): string => fields.map((field) => field.name).join('.');

/** The first part of a path, where the grammar lets it be a context's name. */
export function prefixOf({ fields: [first, second] }: Path): string | undefined {
  return second !== undefined && first.keys.length === 0 ? first.name : undefined;
}

/** The context that a path belongs to, and its parts without that context's name. */
export function resolvePath(path: Path, scope: Scope, dialect: Dialect): { owner: string; fields: readonly Field[] } {
  const prefix = prefixOf(path);
  const known = dialect.context(scope.context)?.[scope.prefixes === 'ignored' ? 'reaches' : 'prefixes'];
  if (prefix === undefined || !known?.includes(prefix)) return { owner: scope.context, fields: path.fields };
  return { owner: prefix, fields: path.fields.slice(1) };
}

/** Why a path does not exist in a scope. What is inside its keys is not looked at. */
export function pathFault(path: Path, scope: Scope, dialect: Dialect): Fault | undefined {
  const { owner, fields } = resolvePath(path, scope, dialect);
  const table = dialect.context(owner);
  if (table === undefined) return undefined;
  const isBare = fields.length === path.fields.length;
  if (isBare && (scope.prefixes === 'required' || !startsPath(table, path.fields[0].name))) {
    const fault = prefixFault(path, scope, table, dialect);
    if (fault !== undefined) return fault;
  }
  if (fields[0]?.name === 'cache' && owner !== scope.context) {
    const message = `${owner}.cache cannot be reached here, where the context is ${scope.context}`;
    return faultAt(path, message, `write ${scope.context}.cache`);
  }
  return fieldsFault(fields, owner, table, scope, dialect);
}

function startsPath(table: ContextTable, name: string): boolean {
  return Object.keys(table.paths).some((path) => path === name || path.startsWith(`${name}.`));
}

function prefixFault(path: Path, scope: Scope, table: ContextTable, dialect: Dialect): Fault | undefined {
  const [first] = path.fields;
  const at = { start: first.start, end: first.start + first.name.length };
  const prefixes = table.prefixes.filter((name) => name !== 'instrumentation_scope');
  if (prefixes.includes(first.name)) {
    return faultAt(at, `${first.name} is a context, and needs a path after it`, `such as ${first.name}.attributes`);
  }
  const isPrefix = prefixOf(path) !== undefined && !startsPath(table, first.name);
  if (isPrefix && dialect.context(first.name) !== undefined) {
    const message = `${first.name} paths cannot be reached here, where the context is ${scope.context}`;
    return faultAt(at, message, `it reaches: ${listOf(prefixes)}`);
  }
  const meant = isPrefix ? nearMiss(first.name, prefixes) : undefined;
  if (meant !== undefined) return basicFaultAt(at, `there is no context "${first.name}"`, `did you mean "${meant}"?`);
  if (scope.prefixes !== 'required') return undefined;
  if (isPrefix) return basicFaultAt(at, `there is no context "${first.name}"`, didYouMean(first.name, prefixes));
  const written = dotted(path.fields);
  const message = `${written} must start with its context, as none is set`;
  return faultAt(at, message, `write ${scope.context}.${written}, or set "context"`);
}

function fieldsFault(
  fields: readonly Field[],
  owner: string,
  table: ContextTable,
  scope: Scope,
  dialect: Dialect,
): Fault | undefined {
  const [first, last] = [fields[0], fields.at(-1)];
  if (first === undefined || last === undefined) return undefined;
  const name = dotted(fields);
  const mostKeys = own(table.paths, name);
  if (mostKeys === undefined) {
    const at = { start: first.start, end: last.start + last.name.length };
    return basicFaultAt(at, `${owner} has no path "${name}"`, pathHint(fields, table, scope, dialect));
  }
  const indexed = fields.find((field) => field.keys.length > 0 && (field !== last || mostKeys === 0));
  if (indexed !== undefined) {
    return faultAt(indexed, `${owner}.${dotted(fields.slice(0, fields.indexOf(indexed) + 1))} takes no key here`);
  }
  return mostKeys === 1 && last.keys.length > 1 ? faultAt(last, `${owner}.${name} takes only one key`) : undefined;
}

function pathHint(fields: readonly Field[], table: ContextTable, scope: Scope, dialect: Dialect): string | undefined {
  const name = dotted(fields);
  const paths = Object.keys(table.paths);
  const head = fields[0]?.name ?? '';
  const close = nearMiss(name, paths);
  if (close !== undefined) return `did you mean "${close}"?`;
  if (fields.length > 1 && own(table.paths, head) === 2) {
    return `keys go in brackets: ${head}["${dotted(fields.slice(1))}"]`;
  }
  const hasIt = (context: string): boolean => own(dialect.context(context)?.paths ?? {}, name) !== undefined;
  const reached = dialect.context(scope.context)?.prefixes.findLast(hasIt);
  if (reached !== undefined) return `did you mean "${reached}.${name}"?`;
  const elsewhere = Object.keys(dialect.tables.contexts).filter(hasIt);
  if (elsewhere.length > 0) return `it is a path of ${listOf(elsewhere)}`;
  const guess = suggest(name, paths);
  return guess === undefined ? `expected one of: ${listOf(paths)}` : `did you mean "${guess}"?`;
}
