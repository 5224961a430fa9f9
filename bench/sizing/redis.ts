import { spawn } from 'node:child_process';
import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createClient } from '@redis/client';
import { SECOND } from '../../src/go/duration.js';
import { DEFAULT_INPUTS, tracesPerSec, type Inputs } from '../../src/sizing/inputs.js';
import { redisMemory, storedSpanBytes, totalBytes } from '../../src/sizing/redis.js';
import { formatBytes } from '../../src/sizing/units.js';
import { comparisonCells, printHeader, printRow, type Comparison } from './table.js';

/** `spansPerWrite`: how many of a trace's spans arrive together, and so are stored as one list element. */
const CASES: (Partial<Inputs> & { spansPerSec: number; spansPerWrite: number })[] = [
  { spansPerSec: 1000, spansPerWrite: 1 },
  { spansPerSec: 1000, spansPerWrite: 5 },
  { spansPerSec: 1000, spansPerWrite: 20 },
  { spansPerSec: 1000, spansPerWrite: 5, compression: 'lz4' },
  { spansPerSec: 1000, spansPerWrite: 5, spanBytes: 300, spansPerTrace: 5 },
  { spansPerSec: 200, spansPerWrite: 1, spanBytes: 300, spansPerTrace: 1 },
  { spansPerSec: 200, spansPerWrite: 10, spanBytes: 4000, spansPerTrace: 100 },
];

const PARTITIONS = Array.from({ length: 9 }, (_, index) => createHash('sha256').update(`${index}`).digest('hex'));
const keyOf = (kind: string, trace: number): string =>
  `{${PARTITIONS[trace % PARTITIONS.length]}}:${kind}:${trace.toString(16).padStart(32, '0')}`;

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** One cluster node that owns every slot, since a cluster spends a little more on each key. */
async function withRedis<T>(work: (send: (...args: (string | Buffer)[]) => Promise<unknown>) => Promise<T>) {
  const [port, busPort, folder] = [await freePort(), await freePort(), mkdtempSync(join(tmpdir(), 'otelcfg-'))];
  const flags = `--bind 127.0.0.1 --port ${port} --cluster-enabled yes --cluster-port ${busPort}`.split(' ');
  const server = spawn('redis-server', [...flags, '--save', ''], { cwd: folder });
  try {
    await new Promise((resolve, reject) => {
      server.stdout.on('data', (text) => String(text).includes('Ready to accept') && resolve(undefined));
      server.once('error', reject).once('exit', () => reject(new Error('redis-server did not start')));
    });
    const client = await createClient({ socket: { host: '127.0.0.1', port, reconnectStrategy: false } }).connect();
    const send = (...args: (string | Buffer)[]) => client.sendCommand(args);
    await send('CLUSTER', 'ADDSLOTSRANGE', '0', '16383');
    while (!String(await send('CLUSTER', 'INFO')).includes('cluster_state:ok')) {
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
    return await work(send).finally(() => client.destroy());
  } finally {
    server.kill('SIGKILL');
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Fills Redis with what it holds once the load has run for longer than both TTLs. */
function fill(inputs: Inputs, spansPerWrite: number) {
  const during = (duration: number) => Math.round((tracesPerSec(inputs) * duration) / SECOND);
  const [stored, waiting, decided] = [during(inputs.tracesTtl), during(inputs.decisionWait), during(inputs.cacheTtl)];
  const mean = storedSpanBytes(inputs) * spansPerWrite;
  const noise = randomBytes(Math.ceil(mean * 1.5));
  // Sizes spread evenly from half the mean to one and a half times it, so no single allocation class decides.
  let written = 0;
  const element = () => noise.subarray(0, Math.round(mean * (0.5 + ((written++ * 0.618034) % 1))));

  return withRedis(async (send) => {
    let replies: Promise<unknown>[] = [];
    for (let trace = 0; trace < decided; trace++) {
      replies.push(send('SET', keyOf('decision', trace), '1', 'EX', '3600'));
      if (trace < stored) {
        for (let span = 0; span < inputs.spansPerTrace; span += spansPerWrite) {
          replies.push(send('RPUSH', keyOf('trace', trace), element()));
        }
        replies.push(send('EXPIRE', keyOf('trace', trace), '3600'));
      }
      if (trace < waiting) {
        replies.push(send('ZADD', keyOf('pending', trace % 9), `${trace}`, trace.toString(16).padStart(32, '0')));
      }
      if (replies.length > 500) replies = await Promise.all(replies).then(() => []);
    }
    await Promise.all(replies);
    const info = String(await send('INFO', 'memory'));
    const figure = (name: string) => Number(new RegExp(`^${name}:(\\d+)`, 'm').exec(info)?.[1]);
    return { used: figure('used_memory'), resident: figure('used_memory_rss') };
  });
}

export async function measureRedis(): Promise<Comparison[]> {
  printHeader(
    'Spans/s',
    'Span',
    'Spans a trace',
    'A write',
    'Predicted',
    '`used_memory`',
    'Error',
    'Resident',
    'Without keys',
  );
  const comparisons: Comparison[] = [];
  for (const { spansPerWrite, ...load } of CASES) {
    // The batch shrinks with the load, or it would be a large part of these small totals.
    const inputs = { ...DEFAULT_INPUTS, maxTracesPerBatch: 10, ...load };
    const memory = redisMemory(inputs, inputs);
    const { used, resident } = await fill(inputs, spansPerWrite);
    const comparison = { predicted: totalBytes(memory), measured: used };
    const withoutKeys = comparisonCells({ predicted: comparison.predicted - memory.keyBytes, measured: used });
    const span = formatBytes(inputs.spanBytes) + (inputs.compression === 'none' ? '' : `, ${inputs.compression}`);
    const cells = [...comparisonCells(comparison), formatBytes(resident), withoutKeys[2] ?? ''];
    printRow(inputs.spansPerSec, span, inputs.spansPerTrace, spansPerWrite, ...cells);
    comparisons.push(comparison);
  }
  return comparisons;
}
