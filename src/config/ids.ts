import { type Signal, SIGNALS } from '../catalog/types.js';

/** `type/name`, for a component or, with a signal as its type, for a pipeline. */
export interface Id {
  readonly type: string;
  readonly name: string;
  /** As the Collector compares ids: without spaces round the parts. */
  readonly text: string;
}

export function splitId(written: string): Id {
  const slash = written.indexOf('/');
  const type = (slash < 0 ? written : written.slice(0, slash)).trim();
  const name = slash < 0 ? '' : written.slice(slash + 1).trim();
  return { type, name, text: slash < 0 ? type : `${type}/${name}` };
}

export const isSignal = (text: string): text is Signal => (SIGNALS as readonly string[]).includes(text);

/** Why the Collector cannot read this as an id. A pipeline's signal is left to the caller. */
export function idFault(written: string): string | undefined {
  const { type, name, text } = splitId(written);
  if (text === '') return 'it is empty';
  if (type === '') return 'the type before the / is missing';
  if (!/^[a-zA-Z]\w{0,62}$/.test(type)) return 'a type is a letter, then up to 62 letters, digits or underscores';
  if (text === type) return undefined;
  if (name === '') return 'the name after the / is missing';
  if (/^[\w./-]{1,1024}$/.test(name)) return undefined;
  if (Buffer.byteLength(name) > 1024) return 'its name is longer than 1024 bytes';
  return /[\p{Z}\p{C}\p{S}]/u.test(name) ? 'a name cannot hold spaces, or symbols such as $ + = < > | ~' : undefined;
}
