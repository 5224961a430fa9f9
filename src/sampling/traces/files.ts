import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { causeOf, errorCode, UserError } from '../../errors.js';
import { BadRecord } from './fields.js';
import { decodeRecord } from './record.js';
import type { SpanSink, SpanSource } from './source.js';
import { HEAD_BYTES, splitterFor, type RecordSink } from './split.js';

type Chunks = AsyncIterable<Buffer>;

const CHUNK_BYTES = 1 << 20;

/** Reads OTLP JSON, JSON Lines and Jaeger JSON, plain or gzipped, by their content. `-` is standard input. */
export function traceFiles(paths: readonly string[]): SpanSource {
  return async (sink) => {
    const sizes = await Promise.all(paths.map(sizeOf));
    const total = sizes.includes(undefined) ? undefined : sizes.reduce((sum: number, size) => sum + (size ?? 0), 0);
    let done = 0;
    async function* counted(path: string): Chunks {
      try {
        const stream: Chunks = path === '-' ? process.stdin : createReadStream(path, { highWaterMark: CHUNK_BYTES });
        for await (const chunk of stream) {
          yield chunk;
          done += chunk.length;
          sink.progress?.(done, total);
        }
      } catch (error) {
        throw unreadable(path, error);
      }
    }
    for (const path of paths) await readTraceStream(path === '-' ? '<stdin>' : path, counted(path), sink);
  };
}

async function sizeOf(path: string): Promise<number | undefined> {
  if (path === '-') return undefined;
  try {
    const status = await stat(path);
    return status.isFile() ? status.size : undefined;
  } catch (error) {
    throw unreadable(path, error);
  }
}

function unreadable(path: string, error: unknown): UserError {
  return new UserError(`cannot read ${path}: ${causeOf(error)}`);
}

export async function readTraceStream(file: string, bytes: Chunks, sink: SpanSink): Promise<void> {
  let lastLine = 0;
  let isMisencoded = false;
  const records: RecordSink = {
    fault: (reason, line) => sink.badLine({ file, line, reason }),
    misencoded(line) {
      if (!isMisencoded) sink.remark?.(`${file}:${line}: some text is not UTF-8, and policies may not match it`);
      isMisencoded = true;
    },
    record(json, line) {
      lastLine = line;
      try {
        for (const span of decodeRecord(json)) sink.span(span);
      } catch (error) {
        if (!(error instanceof BadRecord)) throw error;
        records.fault(error.message, line);
      }
    },
  };

  let damage: string | undefined;
  const plain = await decompressed(file, bytes, (reason) => (damage = reason));
  const { head, all } = await peek(await asUtf8(file, plain), HEAD_BYTES);
  const splitter = splitterFor(head, records);
  for await (const chunk of all) splitter.push(chunk);
  splitter.end();
  if (damage !== undefined) records.fault(`the gzip data is damaged or cut short (${damage})`, Math.max(lastLine, 1));
}

/** The first `length` bytes or more, and the whole stream again. */
async function peek(chunks: Chunks, length: number): Promise<{ head: Buffer; all: Chunks }> {
  const iterator = chunks[Symbol.asyncIterator]();
  const parts: Buffer[] = [];
  for (let size = 0; size < length;) {
    const next = await iterator.next();
    if (next.done) break;
    parts.push(next.value);
    size += next.value.length;
  }
  const head = Buffer.concat(parts);
  async function* all(): Chunks {
    yield head;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return { head, all: all() };
}

async function decompressed(file: string, bytes: Chunks, onDamage: (reason: string) => void): Promise<Chunks> {
  const { head, all } = await peek(bytes, 8);
  // The file exporter puts four bytes of length before each compressed message.
  if (/^(?:.{8})?28b52ffd/.test(head.toString('hex', 0, 8))) {
    throw new UserError(`${file} is compressed with zstd: record without the file exporter's compression, or gzip it`);
  }
  if (head.toString('hex', 0, 2) !== '1f8b') return all;
  return (async function* () {
    try {
      // A failure of either stream surfaces where the last one is read.
      yield* pipeline(Readable.from(all), createGunzip({ chunkSize: CHUNK_BYTES }), () => undefined);
    } catch (error) {
      if (!errorCode(error)?.startsWith('Z_')) throw error;
      onDamage(causeOf(error));
    }
  })();
}

async function asUtf8(file: string, bytes: Chunks): Promise<Chunks> {
  const { head, all } = await peek(bytes, 4);
  const start = head.toString('hex', 0, 4);
  const encoding = /^(?:fffe(?!0000)|(?:(?!00)..00){2})/.test(start)
    ? 'utf-16le'
    : /^(?:feff|(?:00(?!00)..){2})/.test(start)
      ? 'utf-16be'
      : undefined;
  if (encoding === undefined) {
    if (/^(?:fffe0000|0000feff)/.test(start)) throw new UserError(`${file} is in UTF-32: save it as UTF-8`);
    if (start.startsWith('00')) {
      throw new UserError(`${file} is binary, perhaps protobuf: record with the file exporter's "format: json"`);
    }
    return all;
  }
  return (async function* () {
    const decoder = new TextDecoder(encoding);
    for await (const chunk of all) yield Buffer.from(decoder.decode(chunk, { stream: true }));
  })();
}
