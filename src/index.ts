export type { CustomComponent, Target } from './catalog/types.js';
export { UserError } from './errors.js';
export type { Group, LintOptions, Source } from './lint/lint-options.js';
export { IncompleteLintError, lint } from './lint/lint.js';
export type { Category, Failure, Finding, LintResult, Severity, Summary } from './lint/types.js';
