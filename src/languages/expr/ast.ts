/** Offsets into the text, in UTF-16 units. `end` is past the last character. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export type UnaryOperator = '!' | '-' | '+';

/** `and`, `or` and `^` are stored as `&&`, `||` and `**`. */
export type BinaryOperator =
  | '||'
  | '&&'
  | '=='
  | '!='
  | '<'
  | '>'
  | '<='
  | '>='
  | 'in'
  | 'matches'
  | 'contains'
  | 'startsWith'
  | 'endsWith'
  | '..'
  | '+'
  | '-'
  | '*'
  | '/'
  | '%'
  | '**'
  | '??';

export type ExprNode =
  | { readonly kind: 'nil' }
  | { readonly kind: 'bool'; readonly value: boolean }
  | { readonly kind: 'int' | 'float'; readonly value: number }
  | { readonly kind: 'string' | 'bytes'; readonly value: string }
  | { readonly kind: 'name'; readonly name: string }
  /** `#`, `#index` or `#acc` in a predicate. */
  | { readonly kind: 'pointer'; readonly name: string }
  | { readonly kind: 'unary'; readonly operator: UnaryOperator; readonly operand: Expr }
  | { readonly kind: 'binary'; readonly operator: BinaryOperator; readonly left: Expr; readonly right: Expr }
  | { readonly kind: 'member'; readonly object: Expr; readonly property: Expr; readonly optional: boolean }
  /** The members that a `?.` skips when it meets nil. */
  | { readonly kind: 'chain'; readonly inner: Expr }
  | { readonly kind: 'slice'; readonly object: Expr; readonly from?: Expr; readonly to?: Expr }
  /** `builtin` is set by the `::name()` form, which no function of the caller's can hide. */
  | { readonly kind: 'call'; readonly name: string; readonly args: readonly Expr[]; readonly builtin: boolean }
  | { readonly kind: 'method'; readonly callee: Expr; readonly args: readonly Expr[] }
  | { readonly kind: 'predicate'; readonly body: Expr }
  | { readonly kind: 'conditional'; readonly test: Expr; readonly whenTrue: Expr; readonly whenFalse: Expr }
  | { readonly kind: 'let'; readonly name: string; readonly value: Expr; readonly body: Expr }
  | { readonly kind: 'sequence'; readonly items: readonly Expr[] }
  | { readonly kind: 'array'; readonly items: readonly Expr[] }
  | { readonly kind: 'map'; readonly pairs: readonly (readonly [Expr, Expr])[] };

export type Expr = ExprNode & Span;
export type ExprOf<Kind extends Expr['kind']> = Expr & { readonly kind: Kind };

export function childrenOf(node: ExprNode): readonly Expr[] {
  switch (node.kind) {
    case 'unary':
      return [node.operand];
    case 'binary':
      return [node.left, node.right];
    case 'member':
      return [node.object, node.property];
    case 'chain':
      return [node.inner];
    case 'slice':
      return [node.object, node.from, node.to].filter((child) => child !== undefined);
    case 'call':
      return node.args;
    case 'method':
      return [node.callee, ...node.args];
    case 'predicate':
      return [node.body];
    case 'conditional':
      return [node.test, node.whenTrue, node.whenFalse];
    case 'let':
      return [node.value, node.body];
    case 'sequence':
    case 'array':
      return node.items;
    case 'map':
      return node.pairs.flat();
    default:
      return [];
  }
}
