import { ENDPOINT_FIELDS, type EndpointType, type Fields, type FieldType } from '../../../discovery/endpoint-fields.js';
import { childrenOf, type Expr } from '../../../languages/expr/index.js';
import { listOf, nearMiss, suggest } from '../../../text/suggest.js';

/** A mistake in an expression. Offsets are into its text. */
export interface Fault {
  readonly start: number;
  readonly end: number;
  readonly message: string;
  readonly hint?: string;
  /** The text to put in its place. */
  readonly mended?: string;
}

const nodesOf = (node: Expr): Expr[] => [node, ...[...new Set(childrenOf(node))].flatMap(nodesOf)];

/** What some endpoints have beyond their type's own fields, or may have in releases that were not read. */
const OCCASIONAL: Partial<Record<EndpointType, Fields>> = {
  hostport: { os: 'string' },
  'pod.container': { port: 'string' },
  'k8s.ingress': { port: 'string' },
  port: { container_name: 'string', container_id: 'string', container_image: 'string' },
};

/** The fields that any of the types has. */
const fieldsOf = (types: readonly EndpointType[]): Fields =>
  Object.assign({}, ...types.flatMap((type) => [OCCASIONAL[type], ENDPOINT_FIELDS[type]]));

const fieldOf = (fields: FieldType | undefined, name: string): FieldType | undefined =>
  typeof fields === 'object' && Object.hasOwn(fields, name) ? fields[name] : undefined;

function typeOf(node: Expr, fields: Fields): FieldType | undefined {
  if (node.kind === 'name') return fieldOf(fields, node.name);
  if (node.kind !== 'member' || node.property.kind !== 'string') return undefined;
  return fieldOf(typeOf(node.object, fields), node.property.value);
}

function unknownField(name: string, { start, end }: Expr, owner: string, fields: Fields, canMend: boolean): Fault {
  const names = Object.keys(fields);
  const meant = fieldOf(fields.pod, name) ? `pod.${name}` : nearMiss(name, names);
  const guess = meant ?? suggest(name, names);
  const hint = guess ? `did you mean ${guess}?` : `it has ${listOf(names.sort())}`;
  return { start, end, message: `${owner} has no field ${name}`, hint, mended: canMend ? meant : undefined };
}

/** An `==` between two Go types, which is false whatever the values are. */
function mismatch(field: Expr, literal: Expr, fields: Fields, text: string): Fault | undefined {
  const [type, name] = [typeOf(field, fields), text.slice(field.start, field.end)];
  if (type === 'transport' && literal.kind === 'string') {
    const mended = `string(${name})`;
    return { ...field, message: `${name} is not a string, so it equals none`, hint: `write ${mended}`, mended };
  }
  if (type === 'integer' && literal.kind === 'string') {
    const mended = /^\d+$/.test(literal.value) ? literal.value : undefined;
    return { ...literal, message: `${name} is a number, so it equals no string`, hint: 'leave out the quotes', mended };
  }
  return undefined;
}

/** Names that need not be fields: variables, and what has a fallback or is tested for nil. */
function excusedIn(nodes: readonly Expr[]): (node: Expr) => boolean {
  const variables = new Set(['$env', ...nodes.flatMap((node) => (node.kind === 'let' ? [node.name] : []))]);
  const guarded = new Set(
    nodes.flatMap((node) => {
      if (node.kind === 'member' && node.optional) return [node.object];
      return node.kind === 'binary' && (node.operator === '??' || node.right.kind === 'nil') ? [node.left] : [];
    }),
  );
  for (const node of guarded) if (node.kind === 'name') variables.add(node.name);
  return (node) => guarded.has(node) || (node.kind === 'name' && variables.has(node.name));
}

/** What an expression reads that no endpoint of these types has. */
export function fieldFaults(tree: Expr, text: string, types: readonly EndpointType[]): Fault[] {
  const fields = fieldsOf(types);
  const nodes = nodesOf(tree);
  const isExcused = excusedIn(nodes);
  return nodes.flatMap((node): Fault | Fault[] => {
    if (isExcused(node)) return [];
    if (node.kind === 'name' && typeOf(node, fields) === undefined) {
      return unknownField(node.name, node, `an endpoint of type ${types.join(' or ')}`, fields, true);
    }
    if (node.kind === 'member' && node.property.kind === 'string' && typeOf(node, fields) === undefined) {
      const owner = typeOf(node.object, fields);
      if (typeof owner !== 'object') return [];
      const isBare = text.slice(node.property.start, node.property.end) === node.property.value;
      return unknownField(
        node.property.value,
        node.property,
        text.slice(node.object.start, node.object.end),
        owner,
        isBare,
      );
    }
    if (node.kind !== 'binary' || node.operator !== '==') return [];
    return mismatch(node.left, node.right, fields, text) ?? mismatch(node.right, node.left, fields, text) ?? [];
  });
}
