import { defineCheck } from '../validation/check.js';
import { regexpFault } from './regexp.js';

/** How an input cuts its bytes into entries: the block's `multiline`, beside its `encoding`. */
export default defineCheck(({ setting, report }) => {
  const start = setting.get('multiline', 'line_start_pattern');
  const end = setting.get('multiline', 'line_end_pattern');
  const encoding = setting.get('encoding');
  const used = [start, end].filter((pattern) => pattern.string());
  const [first] = used;
  if (first === undefined) return;

  const clearDefault = end.isWritten || !end.string() ? undefined : 'it has a default here: set line_end_pattern to ""';
  if (encoding.string()?.toLowerCase() === 'nop') {
    const message = `${first.key} cannot be used with the nop encoding, which reads no text`;
    report({ at: first.isWritten ? first : encoding, message, hint: first === end ? clearDefault : undefined });
  } else if (used.length > 1) {
    const message = 'line_start_pattern cannot be used with line_end_pattern';
    report({ at: end.isWritten ? end : start, part: 'key', message, hint: clearDefault ?? 'remove one of them' });
  } else {
    const fault = first.isWritten ? regexpFault(first) : undefined;
    if (fault) report(fault);
  }
});
