import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { onTestFinished } from 'vitest';
import { shellWord } from '../../src/text/escape.js';
import { binPath } from './cli.js';

interface TerminalOptions {
  cwd?: string;
  env?: Record<string, string>;
  /** A file that takes stdout, while stdin and stderr stay on the terminal. */
  stdout?: string;
  columns?: number;
  /** A command that runs the rest, such as one that enters a network namespace. */
  prefix?: string[];
}

/** Runs the built command in a real terminal: a tmux server of this test's own, which ends with the test. */
export function inTerminal(
  args: string[],
  { cwd = tmpdir(), env = {}, stdout, columns = 160, prefix = [] }: TerminalOptions = {},
) {
  const folder = mkdtempSync(join(tmpdir(), 'otelcfg-tmux-'));
  const tmux = (...words: string[]) =>
    execFileSync('tmux', ['-u', '-S', join(folder, 'socket'), '-f', '/dev/null', ...words], {
      encoding: 'utf8',
      env: { PATH: process.env.PATH, LANG: 'C.UTF-8', SHELL: '/bin/sh' },
    });

  const variables = Object.entries(env).map(([name, value]) => `${name}=${value}`);
  const command = [...prefix, 'env', ...variables, process.execPath, binPath, ...args].map(shellWord).join(' ');
  // The shell outlives a Ctrl-C, says how the command ended, and keeps the screen open.
  const script = `trap : INT; ${command}${stdout ? ` > ${shellWord(stdout)}` : ''}; echo "[exit $?]"; exec sleep 600`;
  tmux('new-session', '-d', '-x', `${columns}`, '-y', '50', '-c', cwd, script);
  onTestFinished(() => {
    tmux('kill-server');
    rmSync(folder, { recursive: true, force: true });
  });

  /** All that has been shown, with wrapped lines joined. */
  const screen = ({ colours = false } = {}) => tmux('capture-pane', '-p', '-J', '-S', '-', ...(colours ? ['-e'] : []));

  async function waitFor(expected: string | RegExp) {
    for (const deadline = Date.now() + 120_000; ; await sleep(50)) {
      const text = screen();
      if (typeof expected === 'string' ? text.includes(expected) : expected.test(text)) return text;
      if (/\[exit \d+]/.test(text) || Date.now() > deadline) throw new Error(`Never saw ${expected} in:\n${text}`);
    }
  }

  /** Keys by tmux's names: `Enter`, `Down`, `Space`, `C-c`. */
  const press = (...keys: string[]) => void tmux('send-keys', ...keys);
  const type = (text: string) => press('-l', '--', text);

  return {
    screen,
    waitFor,
    press,
    type,
    /** Waits for a question, types the answer and presses Enter. */
    async answer(question: string | RegExp, text: string) {
      await waitFor(question);
      if (text !== '') type(text);
      press('Enter');
    },
    /** Waits for the command to end, and gives its exit code. */
    exited: async () => Number(/\[exit (\d+)]/.exec(await waitFor(/\[exit \d+]/))?.[1]),
  };
}
