/** Offsets into the OTTL text. `end` is past the last character. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

export interface Name extends Range {
  readonly text: string;
}

export interface StringLiteral extends Range {
  readonly kind: 'string';
  readonly value: string;
}

export type Literal =
  | StringLiteral
  | (Range & { readonly kind: 'nil' })
  | (Range & { readonly kind: 'int'; readonly value: bigint })
  | (Range & { readonly kind: 'float'; readonly value: number })
  | (Range & { readonly kind: 'bool'; readonly value: boolean })
  | (Range & { readonly kind: 'bytes'; readonly value: Uint8Array });

/** A symbol such as `STATUS_CODE_ERROR`. As an argument it may also name a function, as `SHA256` does. */
export interface EnumSymbol extends Range {
  readonly kind: 'enum';
  readonly name: string;
}

export interface Field extends Range {
  readonly name: string;
  readonly keys: readonly Value[];
}

/** All dotted parts. Whether the first is a context (`span.name`) or a lambda's parameter is not the grammar's to say. */
export interface Path extends Range {
  readonly kind: 'path';
  readonly fields: readonly [Field, ...Field[]];
}

/** A function that is named and not called, as `Hex` in `replace_pattern(…, Hex)`. */
export interface FunctionName extends Range {
  readonly kind: 'function';
  readonly name: string;
}

export interface Argument extends Range {
  readonly name?: Name;
  readonly value: Value | FunctionName;
}

/** A converter, or the editor of a statement. */
export interface Call extends Range {
  readonly kind: 'call';
  readonly name: Name;
  readonly arguments: readonly Argument[];
  readonly keys: readonly Value[];
}

export type MathOperator = '+' | '-' | '*' | '/';

/** Operators of one precedence, applied from left to right. Flat, so that a long chain makes no deep tree. */
export interface MathChain extends Range {
  readonly kind: 'math';
  readonly first: Value;
  /** Empty for a lone operand in parentheses. */
  readonly rest: readonly { readonly operator: MathOperator; readonly operand: Value }[];
}

/** A sign. `-1` is one of these around the literal 1. */
export interface Signed extends Range {
  readonly kind: 'signed';
  readonly operator: '+' | '-';
  readonly operand: Value;
}

export interface List extends Range {
  readonly kind: 'list';
  readonly items: readonly Value[];
}

export interface MapLiteral extends Range {
  readonly kind: 'map';
  readonly entries: readonly { readonly key: StringLiteral | Path | Call; readonly value: Value }[];
}

export interface Lambda extends Range {
  readonly kind: 'lambda';
  readonly parameters: readonly Name[];
  readonly body: Value | Condition;
}

export type Value = Literal | EnumSymbol | Path | Call | MathChain | Signed | List | MapLiteral | Lambda;

export type ComparisonOperator = '==' | '!=' | '<' | '<=' | '>' | '>=';

export interface Comparison extends Range {
  readonly kind: 'comparison';
  readonly operator: ComparisonOperator;
  readonly left: Value;
  readonly right: Value;
}

export interface Junction extends Range {
  readonly kind: 'and' | 'or';
  /** Two or more. */
  readonly operands: readonly Condition[];
}

export interface Negation extends Range {
  readonly kind: 'not';
  readonly operand: Condition;
}

export type Condition = Comparison | Junction | Negation | Call | Extract<Literal, { kind: 'bool' }>;

export interface Statement extends Range {
  readonly kind: 'statement';
  readonly editor: Call;
  readonly where?: Condition;
}

export type Node = Statement | Condition | Value | FunctionName;

/** The nodes directly inside a node, in written order. */
export function childrenOf(node: Node): readonly Node[] {
  switch (node.kind) {
    case 'statement':
      return node.where === undefined ? [node.editor] : [node.editor, node.where];
    case 'call':
      return [...node.arguments.map((argument) => argument.value), ...node.keys];
    case 'path':
      return node.fields.flatMap((field) => field.keys);
    case 'math':
      return [node.first, ...node.rest.map((step) => step.operand)];
    case 'signed':
    case 'not':
      return [node.operand];
    case 'list':
      return node.items;
    case 'map':
      return node.entries.flatMap((entry) => [entry.key, entry.value]);
    case 'lambda':
      return [node.body];
    case 'comparison':
      return [node.left, node.right];
    case 'and':
    case 'or':
      return node.operands;
    default:
      return [];
  }
}

/** A node and all inside it, in written order. */
export function descendantsOf(root: Node): Node[] {
  const found: Node[] = [];
  const visit = (node: Node): void => {
    found.push(node);
    childrenOf(node).forEach(visit);
  };
  visit(root);
  return found;
}
