type Page = Uint8Array | Uint32Array | Float64Array;

const PAGE_LENGTH = 1 << 16;

/** Numbers by row, outside the heap. It grows by pages, so nothing is ever copied. Rows never set are 0. */
export class Column {
  private readonly pages: Page[] = [];

  constructor(private readonly PageType: new (length: number) => Page) {}

  get(row: number): number {
    return this.pages[row >>> 16]?.[row & 0xffff] ?? 0;
  }

  set(row: number, value: number): void {
    (this.pages[row >>> 16] ??= new this.PageType(PAGE_LENGTH))[row & 0xffff] = value;
  }
}
