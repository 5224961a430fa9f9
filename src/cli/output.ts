import { fstatSync, statSync, writeSync } from 'node:fs';
import { Chalk, type ChalkInstance } from 'chalk';
import { errorCode } from '../errors.js';

export const ExitCode = { clean: 0, findings: 1, failed: 2 } as const;

/** A stream may hold text that it has not yet written. */
let hasUsedStream = false;

function writeTo(stream: NodeJS.WriteStream, text: string | Buffer): void {
  hasUsedStream = true;
  stream.write(text);
}

/** Saves the wait for V8's compiler threads and for the heap to be taken down, unless output could be cut off. */
export function exitIfAllIsWritten(): void {
  if (!hasUsedStream) process.exit();
}

/** Writes a result to stdout. The caller has made any text of the user's printable. */
export function print(text: string): void {
  if (text !== '') writeTo(process.stdout, text.endsWith('\n') ? text : `${text}\n`);
}

export function printJson(value: unknown): void {
  print(jsonText(value));
}

export function jsonText(value: unknown): string {
  // JSON.stringify leaves the C1 controls as they are, and terminals obey them.
  return `${JSON.stringify(value, null, 2).replace(/[\u007f-\u009f]/g, (c) => `\\u00${c.charCodeAt(0).toString(16)}`)}\n`;
}

const STDOUT = 1;

function mayBeTerminal(): boolean {
  const stats = fstatSync(STDOUT);
  const isDiscarded = () =>
    process.platform !== 'win32' && stats.rdev === statSync('/dev/null', { throwIfNoEntry: false })?.rdev;
  return stats.isCharacterDevice() && !isDiscarded();
}

/**
 * Writes a command's only output. To a pipe or a file it goes without process.stdout, whose stream modules take
 * a tenth of a short run to load.
 */
export function printAtOnce(text: string): void {
  let rest = Buffer.from(text);
  try {
    while (rest.length > 0 && !mayBeTerminal()) rest = rest.subarray(writeSync(STDOUT, rest));
  } catch {
    // The pipe is full or closed. The stream waits for the one, and reports the other.
  }
  if (rest.length > 0) writeTo(process.stdout, rest);
}

/** Like `printAtOnce`, it leaves process.stdout alone, and chalk too, unless there may be a terminal. */
export function stdoutColours(): ChalkInstance | undefined {
  return mayBeTerminal() ? coloursFor(process.stdout) : undefined;
}

/** Writes progress or a remark to stderr. */
export function note(text: string): void {
  writeTo(process.stderr, `${text}\n`);
}

/** Colours for a stream: none unless it is a terminal and NO_COLOR is unset. */
export function coloursFor(stream: NodeJS.WriteStream): ChalkInstance {
  const isWanted = stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
  return new Chalk({ level: isWanted ? 1 : 0 });
}

/** Whether there is someone to ask. Prompts are drawn on stderr, so that stdout holds only the result. */
export function canPrompt(): boolean {
  return process.stdin.isTTY === true && process.stderr.isTTY;
}

/** `otelcfg … | head` is no error, and keeps the exit code of the work that was done. */
export function ignoreClosedPipes(): void {
  process.on('uncaughtException', (error) => {
    if (errorCode(error) === 'EPIPE') process.exit();
    note(`error: ${error.message}`);
    process.exit(ExitCode.failed);
  });
}
