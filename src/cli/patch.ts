import type { ChalkInstance } from 'chalk';
import type { FileChange } from '../edit/apply.js';
import { unifiedDiff } from '../edit/diff.js';
import type { Span } from '../source/types.js';
import { printable } from '../text/escape.js';
import { coloursFor, print } from './output.js';
import { maskedText } from './patch-mask.js';

/** A diff for reading: without secrets or control characters. `secrets` come from `secretSpans(config.root)`. */
export function maskedPatch(change: FileChange, secrets: readonly Span[] = []): string {
  return printable(unifiedDiff(change, { mask: (file) => maskedText(file, secrets) }).replaceAll('\r\n', '\n'));
}

function coloured(patch: string, colours: ChalkInstance): string {
  const byMark: Record<string, ChalkInstance> = { '+': colours.green, '-': colours.red, '@': colours.cyan };
  const paint = (line: string, index: number): string =>
    (index < 2 ? colours.bold : byMark[line.charAt(0)])?.(line) ?? line;
  return patch.split('\n').map(paint).join('\n');
}

/** Shows changes to a person, so masked wherever the stream leads. */
export function showPatch(changes: readonly FileChange[], stream: NodeJS.WriteStream, secrets?: readonly Span[]): void {
  for (const change of changes) stream.write(coloured(maskedPatch(change, secrets), coloursFor(stream)));
}

/** Prints changes as a command's result: on a terminal coloured and masked, in a pipe exactly as `git apply` needs them. */
export function printPatch(changes: readonly FileChange[], secrets?: readonly Span[]): void {
  if (process.stdout.isTTY) showPatch(changes, process.stdout, secrets);
  else print(changes.map((change) => unifiedDiff(change)).join(''));
}
