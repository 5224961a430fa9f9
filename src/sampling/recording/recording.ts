import { spanBytes } from '../traces/proto-size.js';
import { BadLines, type SpanSink, type SpanSource } from '../traces/source.js';
import { serviceOf, StatusCode, type Resource, type Scope, type Span } from '../traces/span.js';
import { Column } from './column.js';
import { hashText } from './hash.js';
import { Labeller, type ShapeOptions } from './labels.js';
import { shapeOf, type ShapeSpan } from './shape.js';

export interface Trace {
  readonly id: string;
  /** Counts from 0 in the order of reading. */
  readonly index: number;
  start: bigint;
  end: bigint;
  /** When its first span ended, which is the earliest that a Collector can have heard of it. */
  arrival: bigint;
  spans: number;
  hasError: boolean;
  /** Counts from 0. Set once all is read. */
  shape: number;
  lastRow: number;
}

/** Where a span stands in the recording. */
export interface Place {
  readonly trace: Trace;
  /** Counts spans from 1. */
  readonly row: number;
  /** The row at which its `ResourceSpans` began. */
  readonly batch: number;
  /** The row at which its `ScopeSpans` began. */
  readonly scopeBatch: number;
}

/** Sees each span once, while it is read. */
export type Observer = (span: Span, place: Place) => void;

export interface RecordingOptions extends ShapeOptions {
  readonly progress?: SpanSink['progress'];
}

/** What stays of recorded traces: 44 bytes a span, whatever its size, so spans may come in any order. */
export class Recording {
  /** By arrival, once all is read. */
  readonly traces: Trace[] = [];
  readonly services: string[] = [];
  readonly badLines = new BadLines();
  readonly remarks: string[] = [];
  readonly labeller: Labeller;
  spans = 0;
  bytes = 0;
  shapes = 0;
  duplicateSpans = 0;
  orphanSpans = 0;

  private readonly byId = new Map<string, Trace>();
  private readonly serviceNumbers = new Map<string, number>();
  private readonly columns = {
    previousRow: new Column(Uint32Array),
    service: new Column(Uint32Array),
    bytes: new Column(Uint32Array),
    id: new Column(Float64Array),
    parent: new Column(Float64Array),
    start: new Column(Float64Array),
    label: new Column(Float64Array),
  };
  private origin = 0n;
  private resource: Resource | undefined;
  private scope: Scope | undefined;
  private service = 0;
  private batch = 0;
  private scopeBatch = 0;

  private constructor(options: ShapeOptions) {
    this.labeller = new Labeller(options);
  }

  static async read(source: SpanSource, observers: readonly Observer[], options: RecordingOptions): Promise<Recording> {
    const recording = new Recording(options);
    await source({
      progress: options.progress,
      badLine: (bad) => recording.badLines.add(bad),
      remark: (text) => recording.remarks.push(text),
      span(span) {
        const place = recording.add(span);
        for (const observe of observers) observe(span, place);
      },
    });
    recording.finish();
    return recording;
  }

  find(traceId: string): Trace | undefined {
    return this.byId.get(traceId);
  }

  /** The rows of a trace's spans. */
  rowsOf(trace: Trace): number[] {
    const rows: number[] = [];
    for (let row = trace.lastRow; row !== 0; row = this.columns.previousRow.get(row)) rows.push(row);
    return rows;
  }

  bytesAt(row: number): number {
    return this.columns.bytes.get(row);
  }

  /** An index of `services`. */
  serviceAt(row: number): number {
    return this.columns.service.get(row);
  }

  private add(span: Span): Place {
    const row = ++this.spans;
    if (span.resource !== this.resource) this.startBatch(span, row);
    if (span.scope !== this.scope) [this.scope, this.scopeBatch] = [span.scope, row];
    // Counted from here, nanoseconds stay exact in a double for 104 days.
    if (this.origin === 0n) this.origin = span.start;

    const trace = this.byId.get(span.traceId) ?? this.startTrace(span);
    if (trace.start === 0n || (span.start < trace.start && span.start !== 0n)) trace.start = span.start;
    if (trace.arrival === 0n || (span.end < trace.arrival && span.end !== 0n)) trace.arrival = span.end;
    if (span.end > trace.end) trace.end = span.end;
    trace.hasError ||= span.statusCode === StatusCode.error;
    trace.spans++;

    const { columns } = this;
    const bytes = spanBytes(span);
    this.bytes += bytes;
    columns.previousRow.set(row, trace.lastRow);
    columns.service.set(row, this.service);
    columns.bytes.set(row, bytes);
    columns.id.set(row, span.spanId === '' ? 0 : hashText(span.spanId));
    columns.parent.set(row, span.parentSpanId === '' ? 0 : hashText(span.parentSpanId));
    columns.start.set(row, span.start === 0n ? -Number.MAX_SAFE_INTEGER : Number(span.start - this.origin));
    columns.label.set(row, this.labeller.label(span));
    trace.lastRow = row;
    return { trace, row, batch: this.batch, scopeBatch: this.scopeBatch };
  }

  private startBatch(span: Span, row: number): void {
    const name = serviceOf(span);
    this.resource = span.resource;
    this.batch = row;
    this.service = this.serviceNumbers.get(name) ?? this.services.push(name) - 1;
    this.serviceNumbers.set(name, this.service);
  }

  private startTrace({ traceId: id, start, end }: Span): Trace {
    const index = this.traces.length;
    const trace = { id, index, start, end, arrival: end, spans: 0, hasError: false, shape: 0, lastRow: 0 };
    this.traces.push(trace);
    this.byId.set(id, trace);
    return trace;
  }

  private finish(): void {
    const { id, parent, start, label } = this.columns;
    const spanAt = (row: number): ShapeSpan => ({
      id: id.get(row),
      parent: parent.get(row),
      start: start.get(row),
      label: label.get(row),
    });
    this.traces.sort((a, b) => (a.arrival < b.arrival ? -1 : a.arrival > b.arrival ? 1 : a.id < b.id ? -1 : 1));
    const shapeNumbers = new Map<number, number>();
    for (const trace of this.traces) {
      const { hash, duplicates, orphans } = shapeOf(this.rowsOf(trace).map(spanAt));
      trace.shape = shapeNumbers.get(hash) ?? shapeNumbers.size;
      shapeNumbers.set(hash, trace.shape);
      this.duplicateSpans += duplicates;
      this.orphanSpans += orphans;
    }
    this.shapes = shapeNumbers.size;
  }
}

/** In nanoseconds. */
export function durationOf({ start, end }: Trace): number {
  return start === 0n || end < start ? 0 : Number(end - start);
}
