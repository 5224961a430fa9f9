import { checkExpr } from '../../languages/expr/check.js';
import { embeddedExpressions, wholeExpression } from '../../languages/stanza/embedded.js';
import { reportOf, stringCheck } from './strings/faults.js';

/** Each `EXPR(…)` in a value. With `whole`, only one that is the whole value. */
export default stringCheck((text, at, { options }) =>
  (options.whole ? wholeExpression(text) : embeddedExpressions(text)).flatMap(({ start, end }) => {
    const fault = checkExpr(text.slice(start, end));
    if (fault === undefined) return [];
    return reportOf(at, { ...fault, start: start + fault.start, end: start + fault.end }, 'a valid EXPR(…)');
  }),
);
