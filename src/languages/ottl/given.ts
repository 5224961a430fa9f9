import { nameOf } from './arguments.js';
import type { Call, Node, Range } from './ast.js';
import type { Constant } from './constants.js';
import { faultAt, type Dialect, type Fault } from './dialect.js';
import type { Parameter } from './tables.js';

export interface BoundCall {
  readonly call: Call;
  readonly parameters: readonly Parameter[];
  /** By the parameter's Go field. */
  readonly given: ReadonlyMap<string, Node>;
  readonly dialect: Dialect;
  constant(node: Node): Constant | undefined;
}

/** A call's arguments as its function sees them when it is created, by Go field. */
export class Given {
  readonly dialect: Dialect;

  constructor(private readonly bound: BoundCall) {
    this.dialect = bound.dialect;
  }

  node(field: string): Node | undefined {
    return this.bound.given.get(field);
  }

  has(field: string): boolean {
    return this.bound.given.has(field);
  }

  isOptional(field: string): boolean {
    return this.parameter(field)?.optional === true;
  }

  constant(field: string): Constant | undefined {
    const node = this.node(field);
    return node && this.bound.constant(node);
  }

  /** Named arguments can crowd out a required one, which is then Go's zero value. */
  text(field: string): string | undefined {
    if (!this.has(field)) return this.parameter(field)?.type === 'string' && !this.isOptional(field) ? '' : undefined;
    const constant = this.constant(field);
    return constant?.kind === 'string' ? constant.value : undefined;
  }

  number(field: string): number | undefined {
    if (!this.has(field)) return this.isOptional(field) ? undefined : 0;
    const constant = this.constant(field);
    return constant?.kind === 'int' || constant?.kind === 'float' ? Number(constant.value) : undefined;
  }

  /** The items of a list in brackets, undefined for each that is not a constant. */
  items(field: string): (Constant | undefined)[] {
    const node = this.node(field);
    return node?.kind === 'list' ? node.items.map((item) => this.bound.constant(item)) : [];
  }

  range(field: string): Range {
    return this.node(field) ?? this.bound.call.name;
  }

  /** `problem` follows the argument's name: "must be 1 or more". */
  fault(field: string, problem: string, hint?: string): Fault {
    const name = nameOf(this.parameter(field) ?? { field, type: '' });
    return faultAt(this.range(field), `${name} of ${this.bound.call.name.text} ${problem}`, hint);
  }

  private parameter(field: string): Parameter | undefined {
    return this.bound.parameters.find((parameter) => parameter.field === field);
  }
}
