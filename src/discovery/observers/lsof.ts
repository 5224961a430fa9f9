import { execFile } from 'node:child_process';
import { uniqueListeners, type Listener } from './proc.js';

/** The listening sockets where there is no /proc, as on macOS. */
export async function listenersFromLsof(signal: AbortSignal): Promise<Listener[]> {
  const [sockets, processes] = await Promise.all([
    outputOf('lsof', ['-nP', '+c0', '-iTCP', '-sTCP:LISTEN', '-FpctPn'], signal),
    outputOf('ps', ['-axww', '-o', 'pid=', '-o', 'command='], signal).catch(() => ''),
  ]);
  return parseLsof(sockets, processes);
}

/** `sockets` has one field a line, named by its first letter; `processes` has a process id and its command. */
export function parseLsof(sockets: string, processes: string): Listener[] {
  const commands = new Map([...processes.matchAll(/^ *(\d+) +(.*)$/gm)].map(([, pid, command]) => [pid, command]));
  const fields = new Map<string, string>();
  const listeners: Listener[] = [];
  for (const line of sockets.split('\n')) {
    fields.set(line.charAt(0), line.slice(1));
    const [, address, port] = /^n\[?([^\]>]+)\]?:(\d+)$/.exec(line) ?? [];
    if (address === undefined) continue;
    const wildcard = fields.get('t') === 'IPv6' ? '::' : '0.0.0.0';
    const name = fields.get('c') ?? '';
    listeners.push({
      ip: address === '*' ? wildcard : address,
      port: Number(port),
      transport: 'TCP',
      process: { pid: Number(fields.get('p')), name, command: commands.get(fields.get('p')) ?? name },
    });
  }
  return uniqueListeners(listeners);
}

function outputOf(program: string, args: readonly string[], signal: AbortSignal): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(program, args, { signal, maxBuffer: 64 << 20 }, (error, stdout) => {
      // lsof exits with 1 when it has nothing to list.
      if (error && error.code !== 1) reject(error);
      else resolve(stdout);
    });
  });
}
