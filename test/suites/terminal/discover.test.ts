import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { inTerminal } from '../../helpers/terminal.js';
import { Host } from '../servers/discover/host.js';
import { startRedis } from '../servers/discover/services.js';

test('it asks for a login until one works, shows no password, and writes once confirmed', async () => {
  const host = await Host.create();
  onTestFinished(() => host.close());
  await startRedis(host, 6379, '--requirepass', 'r3dis-pw');
  const options = { cwd: host.folder, env: host.environment(), prefix: host.namespace.enter };
  const terminal = inTerminal(['discover', '--config', 'new.yaml'], options);

  await terminal.answer('its password, and try again?', 'y');
  await terminal.answer('? password:', 'wrong-pw');
  await terminal.answer('its username, password, and try again?', 'y');
  await terminal.answer('? username:', 'default');
  await terminal.answer(/username: default\s+\? password:/, 'r3dis-pw');
  await terminal.answer('Write new.yaml?', 'y');
  expect(await terminal.exited()).toBe(0);

  const written = readFileSync(host.path('new.yaml'), 'utf8');
  expect(terminal.screen()).toMatch(/^successful +redis/m);
  expect(written).toContain('password: ${env:REDIS_PASSWORD}');
  expect(terminal.screen() + written).not.toMatch(/r3dis-pw|wrong-pw/);
});
