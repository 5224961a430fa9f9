import type { WrittenSchema } from '../../src/catalog/resolved.js';
import type { Extent } from '../../src/line-file.js';
import type { Schema } from '../../src/catalog/types.js';
import { isNotable } from '../../src/config/walk.js';

/** Wide enough for any extent, so that a line's length is known before the lines that it refers to are placed. */
const EXTENT_WIDTH = 18;

const LONGEST_SHARED = 80;

function sharedIfShort(written: WrittenSchema): WrittenSchema | string {
  const json = JSON.stringify(written);
  return written.children === undefined && json.length <= LONGEST_SHARED ? json : written;
}

/** Writes resolved schemas as src/catalog/resolved.ts reads them: lines of JSON, which refer to each other by extent. */
export class SchemaWriter {
  private readonly lines: string[] = [];
  private readonly lineByIdentity = new Map<string, number>();
  private readonly ids = new Map<Schema, number>();

  /** Gives the number of the line that holds the schema. */
  add(schema: Schema): number {
    return this.line(`root ${this.idOf(schema)}`, () => this.written(schema));
  }

  finish(): { text: string; extents: Extent[] } {
    const filledIn = (line: string, extentOf: (index: number) => string): string =>
      line.replace(/\{"\$line":(\d+)\}/g, (_, index) => extentOf(Number(index)).padEnd(EXTENT_WIDTH));
    let end = 0;
    const extents = this.lines.map((line): Extent => {
      const length = Buffer.byteLength(filledIn(line, () => '')) + 1;
      return [(end += length) - length, length];
    });
    const text = this.lines.map((line) => `${filledIn(line, (index) => JSON.stringify(extents[index]))}\n`).join('');
    return { text, extents };
  }

  private idOf(schema: Schema): number {
    if (!this.ids.has(schema)) this.ids.set(schema, this.ids.size);
    return this.ids.get(schema) as number;
  }

  private line(identity: string, content: () => unknown): number {
    let index = this.lineByIdentity.get(identity);
    if (index === undefined) {
      this.lineByIdentity.set(identity, (index = this.lines.push('') - 1));
      this.lines[index] = JSON.stringify(content());
    }
    return index;
  }

  private reference(identity: string, content: () => unknown): Extent {
    return { $line: this.line(identity, content) } as unknown as Extent;
  }

  private byKey(schemas: Readonly<Record<string, Schema>>): Extent {
    const entries = Object.entries(schemas);
    return this.reference(JSON.stringify(entries.map(([key, schema]) => [key, this.idOf(schema)])), () =>
      Object.fromEntries(entries.map(([key, schema]) => [key, sharedIfShort(this.written(schema))])),
    );
  }

  private written(schema: Schema): WrittenSchema {
    const { properties, additionalProperties, propertyNames, items, anyOf, variants, absent, ...keywords } = schema;
    const children = {
      properties: properties && this.byKey(properties),
      additionalProperties: additionalProperties && this.written(additionalProperties),
      propertyNames: propertyNames && this.written(propertyNames),
      items: items && this.written(items),
      anyOf: anyOf?.map((form) => this.written(form)),
      variants: variants && { ...variants, cases: this.byKey(variants.cases) },
      absent: absent && this.reference(`absent ${JSON.stringify(absent)}`, () => absent),
    };
    const isInert = (properties && !isNotable(schema)) || undefined;
    return Object.values(children).some(Boolean) ? { ...keywords, isInert, children } : keywords;
  }
}
