export { childrenOf, type Expr, type Span } from './ast.js';
export { checkExpr, type ExprProblem } from './check.js';
export { compileExpr, compileTree } from './compile.js';
export { ExprRuntimeError, ExprSyntaxError } from './errors.js';
export { parseExpr } from './parser.js';
export { type ExprFunction, type ExprMap, type ExprValue, LazyObject } from './values.js';
