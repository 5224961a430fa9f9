import { isUtf8 } from 'node:buffer';

/** Cuts a stream of UTF-8 into JSON texts that are small enough to parse one by one. */
export interface Splitter {
  push(chunk: Buffer): void;
  end(): void;
}

export interface RecordSink {
  record(json: string, line: number): void;
  fault(reason: string, line: number): void;
  /** The record that starts here is not valid UTF-8. It is still read, as the Collector passes such bytes on. */
  misencoded(line: number): void;
}

const LINE_FEED = 0x0a;
const MAX_RECORD_MIB = 256;

/** How much of a file `splitterFor` wants to see. A first line that is longer is taken apart like a document. */
export const HEAD_BYTES = 8 << 20;

/** Chooses by the head of a file between JSON Lines and documents that span lines. */
export function splitterFor(head: Buffer, sink: RecordSink): Splitter {
  const [first = '', ...others] = head.toString().trimStart().split('\n', 20);
  const opensValue = /^[[{]/.test(first);
  // A file of lines may begin with a broken one. In a document, no later line is a whole object at the margin.
  const hasWholeLines = (): boolean =>
    !first.trimEnd().endsWith('[') && others.some((line) => line.startsWith('{') && isJson(line));
  return !opensValue || isJson(first) || hasWholeLines() ? new LineSplitter(sink) : new DocumentSplitter(sink);
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** The parts of a record that earlier chunks held. */
class Pending {
  private parts: Buffer[] = [];
  private size = 0;

  constructor(private readonly sink: RecordSink) {}

  add(part: Buffer): void {
    this.size += part.length;
    if (this.isTooLarge()) this.parts = [];
    else this.parts.push(part);
  }

  /** The last bytes up to the end of `last`, as text. */
  tail(last: Buffer, length: number): string {
    const before = this.parts.at(-1)?.subarray(-length).toString('latin1') ?? '';
    return before + last.subarray(-length).toString('latin1');
  }

  flush(last: Buffer, line: number): void {
    this.add(last);
    if (this.isTooLarge()) {
      this.sink.fault(`one record is larger than ${MAX_RECORD_MIB} MiB`, line);
    } else {
      const bytes = this.parts.length === 1 ? last : Buffer.concat(this.parts);
      if (!isUtf8(bytes)) this.sink.misencoded(line);
      // Joining files leaves their byte-order marks in the middle, and trim() takes those too.
      const trimmed = bytes.toString().trim();
      if (trimmed !== '') this.sink.record(trimmed, line);
    }
    this.clear();
  }

  clear(): void {
    this.parts = [];
    this.size = 0;
  }

  private isTooLarge(): boolean {
    return this.size > MAX_RECORD_MIB * 2 ** 20;
  }
}

class LineSplitter implements Splitter {
  private readonly pending: Pending;
  private line = 1;

  constructor(sink: RecordSink) {
    this.pending = new Pending(sink);
  }

  push(chunk: Buffer): void {
    let start = 0;
    for (let end; (end = chunk.indexOf(LINE_FEED, start)) !== -1; start = end + 1) {
      this.pending.flush(chunk.subarray(start, end), this.line++);
    }
    if (start < chunk.length) this.pending.add(chunk.subarray(start));
  }

  end(): void {
    this.pending.flush(Buffer.alloc(0), this.line);
  }
}

const [QUOTE, BACKSLASH, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = Buffer.from('"\\[]{}');
const LIST_OF_RECORDS = /"(?:resourceSpans|resource_spans|batches|data)"\s*:\s*$/;

/** Gives each top-level value as a record, or each item where the value is, or holds, a list of batches or traces. */
class DocumentSplitter implements Splitter {
  private readonly pending: Pending;
  private line = 1;
  private depth = 0;
  private isInString = false;
  private isEscaped = false;
  /** The depth of the items of the list that is being taken apart. */
  private itemDepth: number | undefined;
  /** The record that is being read: the depth outside it, and its first line. */
  private open: { depth: number; line: number } | undefined;

  constructor(private readonly sink: RecordSink) {
    this.pending = new Pending(sink);
  }

  push(chunk: Buffer): void {
    let start = 0;
    for (let at = 0; at < chunk.length; at++) {
      const byte = chunk[at];
      if (byte === LINE_FEED) {
        this.line++;
        // No string holds a line feed, so a lost quote spoils one record and not all that follow.
        this.isInString = this.isEscaped = false;
      } else if (this.isInString) {
        if (this.isEscaped) this.isEscaped = false;
        else if (byte === BACKSLASH) this.isEscaped = true;
        else if (byte === QUOTE) this.isInString = false;
      } else if (byte === QUOTE) {
        this.isInString = true;
      } else if (byte === OPEN_OBJECT || byte === OPEN_LIST) {
        if (byte === OPEN_LIST && this.opensListOfRecords(chunk, start, at)) {
          this.pending.clear();
          this.open = undefined;
          this.itemDepth = this.depth + 1;
        } else if (this.open === undefined && this.depth === (this.itemDepth ?? 0)) {
          this.open = { depth: this.depth, line: this.line };
          start = at;
        }
        this.depth++;
      } else if ((byte === CLOSE_OBJECT || byte === CLOSE_LIST) && this.depth > 0) {
        if (this.depth-- === this.itemDepth) this.itemDepth = undefined;
        if (this.open?.depth === this.depth) {
          this.pending.flush(chunk.subarray(start, at + 1), this.open.line);
          this.open = undefined;
        }
      }
    }
    if (this.open !== undefined) this.pending.add(chunk.subarray(start));
  }

  end(): void {
    if (this.depth > 0) this.sink.fault('the JSON is cut short or malformed', this.open?.line ?? this.line);
  }

  private opensListOfRecords(chunk: Buffer, start: number, at: number): boolean {
    if (this.depth === 0) return true;
    if (this.depth > 1 || this.itemDepth !== undefined) return false;
    return LIST_OF_RECORDS.test(this.pending.tail(chunk.subarray(start, at), 64));
  }
}
