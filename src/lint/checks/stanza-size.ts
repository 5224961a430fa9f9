import { parseByteSize } from '../../languages/stanza/byte-size.js';
import { defineCheck } from '../validation/check.js';

/** A size in bytes. With `least`, its lower bound, from which `zeroIsDefault` exempts 0. */
export default defineCheck(({ setting: at, options: { least, zeroIsDefault }, report }) => {
  const text = at.string();
  const bytes = text === undefined ? at.number() : parseByteSize(text);
  if (text !== undefined && bytes === undefined) {
    const hint = 'write a number of bytes, or add KB, KiB, MB, MiB, GB or GiB, as in 1MiB';
    report({ at, message: `${at.key} ${at.show()} is not a size`, hint });
  } else if (bytes !== undefined && typeof least === 'number' && bytes < least && !(zeroIsDefault && bytes === 0)) {
    report({ at, message: `${at.key} ${at.show()} is below the least, ${least} byte${least === 1 ? '' : 's'}` });
  }
});
