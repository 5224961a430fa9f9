import { MILLISECOND } from '../../go/duration.js';
import { Column } from '../recording/column.js';
import type { Place, Trace } from '../recording/recording.js';
import { embedded, resourceBytes, scopeBytes, spanBytes } from '../traces/proto-size.js';
import { serviceOf, StatusCode, type AttributeValue, type Resource, type Span } from '../traces/span.js';

/** A trace as one sampler has seen it so far, which may be less than was recorded. */
export class View {
  spans = 0;
  errors = 0;
  start = 0n;
  end = 0n;
  /** From `start` to `end`, rounded towards zero. */
  milliseconds = 0;
  batch = 0;
  size: BatchSize | undefined;

  constructor(readonly trace: Trace) {}
}

/** Asked about each span until it says yes, or gives the text of an error. */
export type SpanTest = (span: Span, view: View) => boolean | string;

/** What a `SpanTest` has found in each trace. */
export interface Probe {
  result(view: View): 'match' | 'no-match' | 'error';
  /** Only for the watched trace. */
  detail(): string | undefined;
}

const RESULTS = ['no-match', 'match', 'error'] as const;

/** Spans are not kept. Policies say beforehand what they look for, and one byte a trace holds each answer. */
export class Views {
  private readonly views: (View | undefined)[] = [];
  private readonly tests: { readonly test: SpanTest; readonly marks: Column; detail?: string }[] = [];
  private isSized = false;

  constructor(private readonly watched?: string) {}

  probe(test: SpanTest): Probe {
    const entry: (typeof this.tests)[number] = { test, marks: new Column(Uint8Array), detail: undefined };
    this.tests.push(entry);
    return {
      result: ({ trace }) => RESULTS[entry.marks.get(trace.index)] ?? 'no-match',
      detail: () => entry.detail,
    };
  }

  /** Looks at one attribute of each span and of its resource. */
  probeAttribute(key: string, test: (value: AttributeValue, owner: 'resource' | 'span') => boolean): Probe {
    let resource: Resource | undefined;
    let isInResource = false;
    return this.probe((span) => {
      if (span.resource !== resource) {
        resource = span.resource;
        const value = resource.attributes.get(key);
        isInResource = value !== undefined && test(value, 'resource');
      }
      const value = isInResource ? undefined : span.attributes.get(key);
      return isInResource || (value !== undefined && test(value, 'span'));
    });
  }

  /** Makes each view keep its `size`. */
  trackSizes(): void {
    this.isSized = true;
  }

  of(trace: Trace): View {
    // Filled without gaps, which would make the array a slow dictionary.
    while (this.views.length <= trace.index) this.views.push(undefined);
    return (this.views[trace.index] ??= new View(trace));
  }

  see(span: Span, place: Place): void {
    const view = this.of(place.trace);
    view.spans++;
    if (span.statusCode === StatusCode.error) view.errors++;
    if (view.start === 0n || span.start < view.start) view.start = span.start;
    if (span.end > view.end) view.end = span.end;
    view.milliseconds = Math.trunc(Number(view.end - view.start) / MILLISECOND);
    if (this.isSized) (view.size ??= new BatchSize()).add(span, place, view.batch !== place.batch);
    view.batch = place.batch;

    const { index, id } = place.trace;
    for (const entry of this.tests) {
      if (entry.marks.get(index) !== 0) continue;
      const found = entry.test(span, view);
      if (found === false) continue;
      entry.marks.set(index, found === true ? 1 : 2);
      if (id !== this.watched) continue;
      entry.detail = `span "${span.name}" of ${serviceOf(span)}${found === true ? '' : `: ${found}`}`;
    }
  }

  /** Forgets all but the number and size of the spans, for a sampler that judges each batch alone. */
  forgetFindings(view: View): void {
    view.start = view.end = 0n;
    for (const { marks } of this.tests) marks.set(view.trace.index, 0);
  }
}

/** The protobuf size of a trace as a tail sampler holds it: one `ResourceSpans` for each batch that it came in. */
export class BatchSize {
  private earlierBatches = 0;
  private earlierFraming = 0;
  private earlierInBatch = 0;
  private scope = 0;
  private scopeBatch = 0;

  add(span: Span, place: Place, isNewBatch: boolean): void {
    if (isNewBatch) {
      this.earlierFraming = this.asMessage - this.ofBatches;
      this.earlierBatches = this.ofBatches;
      this.earlierInBatch = resourceBytes(span.resource);
    }
    if (isNewBatch || place.scopeBatch !== this.scopeBatch) {
      if (!isNewBatch) this.earlierInBatch += embedded(this.scope);
      this.scope = scopeBytes(span.scope);
      this.scopeBatch = place.scopeBatch;
    }
    this.scope += embedded(spanBytes(span));
  }

  /** The sum of its `ResourceSpans`. */
  get ofBatches(): number {
    return this.earlierBatches + this.lastBatch;
  }

  /** All of them in one message. */
  get asMessage(): number {
    return this.earlierBatches + this.earlierFraming + (this.scope === 0 ? 0 : embedded(this.lastBatch));
  }

  private get lastBatch(): number {
    return this.scope === 0 ? 0 : this.earlierInBatch + embedded(this.scope);
  }
}
