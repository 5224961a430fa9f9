import { appendFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { configOf, fixedBy } from '../../../helpers/data-loss.js';
import { compare, eventually, temporaryFolder, TO_BACKEND, tracesOf } from './harness.js';

const bodies = (net) => net.logs().map(({ body }) => body.stringValue);

test('queue-not-durable', async () => {
  const stored = (way: string, batch?: object) =>
    configOf(
      { traces: way },
      {
        'extensions/file_storage': { directory: temporaryFolder() },
        'processors/batch': { timeout: '1h' },
        'exporters/otlp_http': { ...TO_BACKEND, sending_queue: { storage: 'file_storage', batch } },
      },
    );
  const bad = stored('otlp > batch > otlp_http');
  const good = stored('otlp > otlp_http', { flush_timeout: '1h', min_size: 2 });
  const seen = await compare('queue-not-durable', bad, good, async (net, config) => {
    const crashing = await net.start(config);
    expect(
      (
        await crashing.send(
          'traces',
          tracesOf(1, () => ({ name: 'before' })),
        )
      ).status,
    ).toBe(200);
    await crashing.stop('SIGKILL');
    expect(net.spans()).toEqual([]);

    // A full batch, so that all that was stored leaves with it or before it.
    const restarted = await net.start(config);
    await restarted.send('traces', tracesOf(8192));
    await eventually(() => expect(net.spans().length).toBeGreaterThanOrEqual(8192));
    await restarted.stop();
    return net.spans().filter(({ name }) => name === 'before').length;
  });
  expect(seen).toEqual({ bad: 0, good: 1 });
});

test('file-offsets', async () => {
  const path = join(temporaryFolder(), 'shop.log');
  const bad = configOf(
    { logs: 'file_log > otlp_http' },
    {
      'receivers/file_log': { include: [path], start_at: 'beginning', poll_interval: '20ms' },
      'extensions/file_storage': { directory: temporaryFolder() },
      'exporters/otlp_http': TO_BACKEND,
    },
  );
  const seen = await compare('file-offsets', bad, await fixedBy('file-offsets', bad), async (net, config) => {
    writeFileSync(path, '');
    for (const line of ['first', 'second']) {
      appendFileSync(path, `${line}\n`);
      const collector = await net.start(config);
      await eventually(() => expect(bodies(net)).toContain(line));
      await collector.stop();
    }
    return bodies(net);
  });
  expect(seen).toEqual({ bad: ['first', 'first', 'second'], good: ['first', 'second'] });
});

test('log-feedback-loop', async () => {
  const folder = join(temporaryFolder(), 'logs');
  const [input, output] = [join(folder, 'shop.log'), join(folder, 'out.log')];
  mkdirSync(folder);
  const bad = configOf(
    { logs: 'file_log > file' },
    {
      'receivers/file_log': { include: [`${folder}/*.log`], start_at: 'beginning', poll_interval: '20ms' },
      'exporters/file': { path: output, flush_interval: '10ms' },
    },
  );
  const copiesOf = (line: string) => readFileSync(output, 'utf8').split(line).length - 1;
  const seen = await compare('log-feedback-loop', bad, await fixedBy('log-feedback-loop', bad), async (net, config) => {
    [input, output].forEach((path) => writeFileSync(path, ''));
    const collector = await net.start(config);
    // Each line is a round of reading and writing, in which the one before can come back.
    for (const line of ['order-1', 'order-2', 'order-3']) {
      appendFileSync(input, `${line}\n`);
      await eventually(() => expect(copiesOf(line)).toBeGreaterThan(0));
    }
    await collector.stop();
    return copiesOf('order-1');
  });
  expect(seen.bad).toBeGreaterThan(1);
  expect(seen.good).toBe(1);
});
