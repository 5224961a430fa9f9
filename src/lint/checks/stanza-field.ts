import { fieldFault } from '../../languages/stanza/field.js';
import { reportOf, stringCheck } from './strings/faults.js';

/** An operator's field. `whole` says when it may be all of `attributes` or `resource`: `always`, or as a `word`. */
export default stringCheck((text, at, { options }) => {
  const fault = fieldFault(text, options.whole === 'always' || (options.whole === 'word' && !text.startsWith('[')));
  return fault && reportOf(at, fault, 'a valid field');
});
