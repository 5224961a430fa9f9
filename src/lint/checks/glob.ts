import { globFault } from '../../go/glob.js';
import { reportOf, stringCheck } from './strings/faults.js';

/** Globs of file paths, as doublestar reads them. */
export default stringCheck((text, at) => {
  const fault = globFault(text);
  return fault && reportOf(at, fault, 'a valid glob');
});
