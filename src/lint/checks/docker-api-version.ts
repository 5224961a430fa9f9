import { defineCheck } from '../validation/check.js';

/** Docker's `major.minor`, where a part that is left out is 0. */
function versionOf(text: string): [number, number] | undefined {
  const parts = text.split('.').map((part) => part.trim());
  const isVersion = parts.length <= 2 && parts.every((part) => /^([-+]?\d{1,18})?$/.test(part));
  return isVersion ? [Number(parts[0]), Number(parts[1] ?? 0)] : undefined;
}

/** The block's `api_version` is a version of Docker's API, and not before `oldest`. */
export default defineCheck(({ setting, options, report }) => {
  const at = setting.get('api_version');
  const text = at.isWritten ? at.string()?.trim() : undefined;
  if (!text) return;
  const version = versionOf(text);
  const oldest = String(options.oldest);
  const [major, minor] = versionOf(oldest) ?? [0, 0];
  if (version === undefined) {
    report({ at, message: `api_version ${at.show()} is not a version`, hint: 'write it as in "1.44"' });
  } else if ((version[0] - major || version[1] - minor) < 0) {
    report({ at, message: `api_version ${at.show()} is older than ${oldest}, the oldest that works` });
  }
});
