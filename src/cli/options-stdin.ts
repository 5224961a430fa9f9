import { causeOf, UserError } from '../errors.js';
import type { LintOptions } from '../lint/lint-options.js';

/** The argument that stands for standard input. */
export const STDIN = '-';
/** What findings and messages call it. */
export const STDIN_NAME = '<stdin>';

const MEGABYTE = 1_000_000;

/** Reads standard input to its end, and stops at once past the limit. */
export async function readStdin(limitInMegabytes = 10): Promise<Buffer> {
  if (process.stdin.isTTY) throw new UserError('"-" reads standard input, but nothing is piped in');
  if (process.stdin.readableEnded) throw new UserError('"-" is given twice, but standard input can be read only once');
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
      size += chunk.length;
      if (size > limitInMegabytes * MEGABYTE) throw new Error(`it is larger than ${limitInMegabytes} MB`);
      chunks.push(chunk);
    }
  } catch (error) {
    throw new UserError(`cannot read standard input: ${causeOf(error)}`);
  }
  return Buffer.concat(chunks);
}

export function readsStdin({ paths = [], config = [] }: Pick<LintOptions, 'paths' | 'config'>): boolean {
  return [...paths, ...config].some((input) => typeof input !== 'string');
}
