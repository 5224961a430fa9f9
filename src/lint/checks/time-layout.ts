import { goLayoutFault, strptimeFault } from '../../go/time-layout.js';
import { reportOf, stringCheck } from './strings/faults.js';

/** A strptime layout, or with `type: gotime` one of Go's. */
export default stringCheck((text, at, { options }) => {
  const fault = options.type === 'gotime' ? goLayoutFault(text) : strptimeFault(text);
  return fault && reportOf(at, fault, 'a valid time layout');
});
