import { encodingNames, isEncoding } from '../../go/encoding.js';
import { nearMiss } from '../../text/suggest.js';
import { nameOf } from '../validation/context.js';
import { stringCheck } from './strings/faults.js';

/** A character set's name, as contrib's `textutils.LookupEncoding` takes it. */
export default stringCheck((text, at) => {
  if (isEncoding(text)) return undefined;
  const meant = at.node?.substitution?.isPrivate ? undefined : nearMiss(text, encodingNames());
  const hint = meant ? `did you mean "${meant}"?` : 'write utf-8, utf-16le, nop, or an IANA name such as windows-1252';
  return { at, message: `${nameOf(at)} ${at.show()} is not an encoding that the Collector has`, hint };
});
