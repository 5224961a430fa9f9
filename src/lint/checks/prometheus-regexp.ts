import { inspectRegexp, RegexpError } from '../../go/regexp.js';
import { regexpFault } from './regexp.js';
import { stringCheck } from './strings/faults.js';

/** A relabelling pattern, which Prometheus compiles inside a group of its own. */
export default stringCheck((text, at) => {
  if (!(inspectRegexp(`^(?s:${text})$`) instanceof RegexpError)) return undefined;
  return regexpFault(at) ?? { at, message: `${at.key} is not a regular expression once it is put in a group` };
});
