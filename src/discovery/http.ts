import type { RequestOptions } from 'node:http';

export interface Answer {
  readonly status: number;
  readonly body: string;
}

/** One GET over plain HTTP, or over the connection that `options` makes. No redirect is followed. */
export async function httpGet(options: RequestOptions, limitInBytes: number): Promise<Answer> {
  const { get } = await import('node:http');
  return new Promise((resolve, reject) => {
    const request = get(options, (response) => {
      const chunks: Buffer[] = [];
      let size = 0;
      response.on('data', (chunk: Buffer) => {
        size += chunk.length;
        if (size <= limitInBytes) chunks.push(chunk);
        else request.destroy(new Error(`the answer has no end: more than ${limitInBytes >> 20} MiB`));
      });
      response.on('error', reject);
      response.on('end', () => resolve({ status: response.statusCode ?? 0, body: Buffer.concat(chunks).toString() }));
    });
    request.on('error', reject);
  });
}
