import { isTimeZone, timeZoneNames } from '../../go/time-zone.js';
import { suggest } from '../../text/suggest.js';
import { nameOf } from '../validation/context.js';
import { stringCheck } from './strings/faults.js';

/** Names that Go's `time.LoadLocation` must find. */
export default stringCheck((text, at) => {
  if (isTimeZone(text)) return undefined;
  const meant = at.node?.substitution?.isPrivate ? undefined : suggest(text, timeZoneNames());
  const hint = meant ? `did you mean "${meant}"?` : 'write an IANA name such as America/New_York, UTC or Local';
  return { at, message: `${nameOf(at)} ${at.show()} is not a time zone`, hint };
});
