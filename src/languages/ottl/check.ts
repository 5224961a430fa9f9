import { own } from '../../own.js';
import { bindArguments, nameOf } from './arguments.js';
import { childrenOf, type Call, type Lambda, type MapLiteral, type Node, type Path } from './ast.js';
import { constantOf, GETTER_TYPES, holdsMap, type Constant } from './constants.js';
import { faultAt, type Dialect, type Fault, type Scope } from './dialect.js';
import { factoryFault } from './factories.js';
import { enumFault, functionFault, gateFault } from './names.js';
import { pathFault, resolvePath } from './paths.js';
import type { Parameter } from './tables.js';

/** Parameters that take one kind of literal, and nothing that has to be worked out. */
const LITERAL_TYPES: Readonly<Record<string, readonly [Node['kind'], string]>> = {
  string: ['string', 'a string in quotes'],
  int64: ['int', 'a plain integer'],
  float64: ['float', 'a plain number with a decimal point'],
  bool: ['bool', 'true or false'],
  bytes: ['bytes', 'bytes such as 0x01ab'],
  Enum: ['enum', 'a constant'],
};

const KIND_NAMES: Readonly<Partial<Record<Node['kind'], string>>> = {
  string: 'this string',
  int: 'an integer',
  float: 'a decimal number',
  bool: 'a boolean',
  nil: 'nil',
  bytes: 'bytes',
  enum: 'a constant',
  call: 'a converter',
  function: "a function's name",
  math: 'arithmetic',
  signed: 'a value with a sign',
};

/** All that the Collector refuses in a tree, once the grammar has read it. */
export function checkTree(tree: Node, scope: Scope, dialect: Dialect): Fault[] {
  const checker = new Checker(scope, dialect);
  checker.check(tree);
  return checker.faults.sort((left, right) => left.start - right.start);
}

function localFault({ fields: [first, second] }: Path): Fault | undefined {
  return second && faultAt(second, `${first.name} has no parts`, `write ${first.name}["${second.name}"]`);
}

class Checker {
  readonly faults: Fault[] = [];
  /** The parameters of the lambdas around the node at hand. */
  private locals: readonly string[] = [];

  constructor(
    private readonly scope: Scope,
    private readonly dialect: Dialect,
  ) {}

  check(node: Node): void {
    switch (node.kind) {
      case 'call':
        return this.checkCall(node);
      case 'path':
        return this.checkPath(node);
      case 'map':
        return this.checkMap(node);
      case 'enum':
        return this.add(enumFault(node.name, node, this.scope, this.dialect));
      case 'lambda':
        return this.add(faultAt(node, 'a lambda can only be given to a function that takes one'));
      case 'function':
        return this.add(faultAt(node, `${node.name} is not a value`, 'call it with (…), or put a string in quotes'));
      default:
        for (const child of childrenOf(node)) this.check(child);
    }
  }

  private add(fault: Fault | undefined): void {
    if (fault !== undefined) this.faults.push(fault);
  }

  private constant(node: Node): Constant | undefined {
    return constantOf(node, (name) => own(this.dialect.context(this.scope.context)?.enums ?? {}, name));
  }

  private checkPath(path: Path): void {
    const isLocal = this.locals.includes(path.fields[0].name);
    this.add(isLocal ? localFault(path) : (pathFault(path, this.scope, this.dialect) ?? this.shadowFault(path)));
    for (const key of childrenOf(path)) this.check(key);
  }

  /** The Collector puts the context's name before a path that lacks one, and then takes it for the parameter. */
  private shadowFault(path: Path): Fault | undefined {
    const { context, prefixes } = this.scope;
    if (prefixes !== 'optional' || !this.locals.includes(context)) return undefined;
    if (resolvePath(path, this.scope, this.dialect).owner !== context) return undefined;
    return faultAt(path, `the parameter ${context} hides the context of this path`, 'give the parameter another name');
  }

  private checkMap(map: MapLiteral): void {
    for (const { key, value } of map.entries) {
      const subject = 'a key that is not a string in quotes';
      const gate =
        key.kind === 'string' ? undefined : gateFault('pkg.ottl.enableDynamicMapKeys', subject, key, this.dialect);
      if (gate) this.add(gate);
      else this.check(key);
      this.check(value);
    }
    const constant = this.dialect.isLegacy ? undefined : this.constant(map);
    const values = constant?.kind === 'map' ? constant.items : [];
    const tooDeep = values.find((value) => value.kind === 'list' && value.items.some(holdsMap));
    if (tooDeep) this.add(faultAt(tooDeep, 'a literal map cannot hold a list of lists of maps'));
  }

  private checkCall(call: Call): void {
    // v0.139.0 first looks at the keys of a converter when it runs.
    if (!this.dialect.isLegacy) for (const key of call.keys) this.check(key);
    const name = call.name.text;
    const fault = functionFault(name, call.name, this.scope, this.dialect);
    const parameters = this.dialect.signature(name)?.parameters;
    if (fault !== undefined || !parameters) return this.add(fault);
    const pairs = bindArguments(call, parameters);
    if (!Array.isArray(pairs)) return this.add(pairs);

    const faultsBefore = this.faults.length;
    for (const [parameter, { value }] of pairs) this.checkArgument(value, parameter, `${nameOf(parameter)} of ${name}`);
    if (this.faults.length > faultsBefore) return;
    const given = new Map(pairs.map(([parameter, { value }]) => [parameter.field, value]));
    this.add(factoryFault({ call, parameters, given, dialect: this.dialect, constant: (node) => this.constant(node) }));
  }

  private checkArgument(value: Node, { type, list }: Parameter, what: string): void {
    if (list === undefined) return this.checkTyped(value, type, what);
    if (value.kind === 'list') return value.items.forEach((item) => this.checkTyped(item, type, `each of ${what}`));
    if (list === 'written' || type in LITERAL_TYPES) return this.mismatch(value, what, 'a list in brackets');

    const gate = 'pkg.ottl.functions.enableDynamicSliceArguments';
    const closed = gateFault(gate, 'a list that is not written in brackets', value, this.dialect);
    if (closed) return this.add(closed);
    this.check(value);
    const constant = this.constant(value);
    const isListOfBytes = constant?.kind === 'bytes' && !(type in GETTER_TYPES);
    if (constant && constant.kind !== 'nil' && !isListOfBytes) this.mismatch(value, what, 'a list');
  }

  private checkTyped(value: Node, type: string, what: string): void {
    const literal = LITERAL_TYPES[type];
    if (literal !== undefined && value.kind !== literal[0]) return this.mismatch(value, what, literal[1]);
    if (type.endsWith('Setter') && value.kind !== 'path') return this.mismatch(value, what, 'a path');
    if (type === 'LambdaExpression') {
      return value.kind === 'lambda' ? this.checkLambda(value) : this.mismatch(value, what, 'a lambda, (…) => …');
    }
    if (type === 'FunctionGetter') {
      if (value.kind !== 'function' && value.kind !== 'enum') return this.mismatch(value, what, "a converter's name");
      return this.add(functionFault(value.name, value, this.scope, this.dialect));
    }
    this.check(value);
    const getter = this.dialect.isLegacy ? undefined : GETTER_TYPES[type];
    const constant = getter && this.constant(value);
    if (getter && constant && !getter.accepts(constant)) this.mismatch(value, what, getter.wants);
  }

  private mismatch(value: Node, what: string, wants: string): void {
    this.add(faultAt(value, `${what} must be ${wants}, not ${KIND_NAMES[value.kind] ?? `a ${value.kind}`}`));
  }

  private checkLambda(lambda: Lambda): void {
    this.add(gateFault('ottl.functions.enableLambda', 'a lambda', lambda, this.dialect));
    const names = lambda.parameters.map(({ text }) => text);
    const repeated = lambda.parameters.find(({ text }, index) => text !== '_' && names.indexOf(text) < index);
    if (repeated) this.add(faultAt(repeated, `this lambda has two parameters named ${repeated.text}`));
    const outer = this.locals;
    this.locals = [...outer, ...names];
    this.check(lambda.body);
    this.locals = outer;
  }
}
