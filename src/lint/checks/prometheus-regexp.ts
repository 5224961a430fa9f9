import { RegexpError, tryRegexp } from '../../go/regexp.js';
import { regexpFault } from './regexp.js';
import { stringCheck } from './strings/faults.js';

/** Most relabelling patterns are only names, `.*`, `.+` and one level of groups. They need no engine to be loaded. */
const PLAINLY_VALID = /^(?:[\w;:/|=-]|\.[*+]?|\((?:[\w;:/|=-]|\.[*+]?)*\))*$/;

/** A relabelling pattern, which Prometheus compiles inside a group of its own. */
export default stringCheck((text, at) => {
  if ((text.length < 1000 && PLAINLY_VALID.test(text)) || !(tryRegexp(`^(?s:${text})$`) instanceof RegexpError))
    return undefined;
  return regexpFault(at) ?? { at, message: `${at.key} is not a regular expression once it is put in a group` };
});
