import { stringCheck } from './strings/faults.js';

const BEGIN = /^-----BEGIN (.+)-----[ \t]*$/;

/** The types of the blocks that Go's `pem.Decode` finds, or may find. What they encode is not read. */
function blockTypes(text: string): string[] {
  const types: string[] = [];
  let open: string | undefined;
  for (const line of text.split(/\r?\n/)) {
    if (open !== undefined && line.trimEnd() === `-----END ${open}-----`) types.push(open);
    // Between the two marks stand headers, which have a colon, and base64.
    open = BEGIN.exec(line)?.[1] ?? (line.includes(':') || /^[A-Za-z\d+/= \t\r]*$/.test(line) ? open : undefined);
  }
  return types;
}

/** An inline certificate or, in `key_pem`, a private key. */
export default stringCheck((text, at) => {
  const wanted = at.key === 'key_pem' ? 'PRIVATE KEY' : 'CERTIFICATE';
  if (text === '' || at.parent?.get('tpm', 'enabled').boolean() === true) return undefined;
  const types = blockTypes(text);
  if (types.some((type) => type.endsWith(wanted))) return undefined;
  if (types.length > 0) return { at, message: `${at.key} holds no ${wanted.toLowerCase()}` };
  const hint = text.includes('-----BEGIN ')
    ? 'give the whole text with its line breaks, as a block after |'
    : 'it takes the text that starts with -----BEGIN; for a path, use the setting that ends in _file';
  return { at, message: `${at.key} does not hold PEM text`, hint };
});
