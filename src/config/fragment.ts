import type { Config } from './config.js';
import type { Setting } from './setting.js';

const SOCKET_PATH = /^[/.@\\]|\.sock$/;

/** Defaults that what is written relies on: nothing in the block could be judged without them. */
function isImplied(block: Setting, key: string): boolean {
  if (key === 'enabled') return block.get(key).boolean() === true;
  // Only the path of a socket needs another transport.
  return key === 'transport' && !SOCKET_PATH.test(block.get('endpoint').string() ?? '');
}

/** No file can add to the items of a list, so those are left alone. */
function doubtBelow(block: Setting): void {
  const { node, schema } = block;
  if (node?.kind !== 'map' && node?.kind !== 'null') return;
  const written = block.writtenKeys();
  for (const key of written) doubtBelow(block.get(key));
  const keys = schema.keyedByType ? [] : Object.keys(schema.properties ?? {});
  const leftOut = keys.filter((key) => !written.includes(key) && !isImplied(block, key));
  for (const key of leftOut) block.get(key).distrust();
}

/** Makes unknown what a fragment leaves out, as another file may set it. */
export function doubtWhatIsLeftOut({ components, root }: Config): void {
  // An integration needs its defaults to be expanded, and what it stands for is then doubted in turn.
  const plain = components.filter(({ type }) => !/^integration$|_integrations$/.test(type?.id ?? ''));
  for (const { settings } of plain) doubtBelow(settings);
  doubtBelow(root.get('service'));
}
