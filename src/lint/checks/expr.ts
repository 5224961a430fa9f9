import { checkExpr } from '../../languages/expr/check.js';
import { reportOf, stringCheck } from './strings/faults.js';

/** An expression. Options: `condition` (it must give a bool), `disabled` (built-ins that are switched off). */
export default stringCheck((text, at, { options }) => {
  const disabled = Array.isArray(options.disabled) ? options.disabled.map(String) : [];
  const fault = text === '' ? undefined : checkExpr(text, { condition: options.condition === true, disabled });
  return fault && reportOf(at, fault, 'a valid expression');
});
