/** OTLP requests in protobuf whose spans have a given size. */
import { randomFillSync } from 'node:crypto';

const varint = (value: number): number[] => (value < 128 ? [value] : [(value & 127) | 128, ...varint(value >>> 7)]);

function field(number: number, ...parts: (Buffer | string)[]): Buffer {
  const body = Buffer.concat(parts.map((part) => Buffer.from(part)));
  return Buffer.concat([Buffer.from([(number << 3) | 2, ...varint(body.length)]), body]);
}

const attribute = (number: number, key: string, value: string) =>
  field(number, field(1, key), field(2, field(1, value)));
const time = (number: number) => Buffer.from([(number << 3) | 1, 0, 0, 0, 0, 0, 0, 0, 24]);
const TRACE_ID = Buffer.alloc(16, 0xfe);

function span(bytes: number, count: number): Buffer {
  const ids = [field(1, TRACE_ID), field(2, 'span--id'), field(4, 'parentid')];
  const fixed = Buffer.concat([...ids, field(5, 'GET /orders/{id}'), time(7), time(8)]);
  const room = bytes - fixed.length;
  const attributes = Array.from({ length: count }, (_, index) => {
    const size = Math.floor((room + index) / count);
    const key = `app.attribute.${index}`;
    const withValue = (length: number) => attribute(9, key, 'v'.repeat(Math.max(0, length)));
    return withValue(2 * (size - key.length - 8) + key.length + 8 - withValue(size - key.length - 8).length);
  });
  return Buffer.concat([fixed, ...attributes]);
}

export interface Shape {
  readonly spanBytes: number;
  readonly spansPerTrace: number;
  /** Many small ones take the most heap. */
  readonly spanAttributes: number;
}

/** Gives a request with new trace ids each time. */
export function requestMaker({ spanBytes, spansPerTrace, spanAttributes }: Shape, traces: number): () => Buffer {
  const spans = Array<Buffer>(traces * spansPerTrace).fill(field(2, span(spanBytes, spanAttributes)));
  const resource = field(1, attribute(1, 'service.name', 'orders'));
  const template = field(1, resource, field(2, field(1, field(1, 'http')), Buffer.concat(spans)));
  const offsets: number[] = [];
  for (let at = template.indexOf(TRACE_ID); at >= 0; at = template.indexOf(TRACE_ID, at + 16)) offsets.push(at);

  return () => {
    const [request, ids] = [Buffer.from(template), randomFillSync(Buffer.alloc(16 * traces))];
    offsets.forEach((offset, index) => {
      const start = Math.floor(index / spansPerTrace) * 16;
      ids.copy(request, offset, start, start + 16);
    });
    return request;
  };
}
