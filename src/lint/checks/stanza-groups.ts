import { inspectRegexp, RegexpError } from '../../go/regexp.js';
import { regexpFault } from './regexp.js';
import { stringCheck } from './strings/faults.js';

/** A pattern whose named groups become the keys of what is parsed. */
export default stringCheck((text, at) => {
  const groups = inspectRegexp(text);
  if (groups instanceof RegexpError) return regexpFault(at);
  if (text === '' || groups.names.length > 0) return undefined;
  return { at, message: `${at.key} has no named group, so it parses nothing`, hint: 'name one, as in (?P<message>.*)' };
});
