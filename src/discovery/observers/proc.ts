import { existsSync, readdirSync, readFileSync, readlinkSync } from 'node:fs';
import { SocketAddress } from 'node:net';
import { endianness } from 'node:os';
import { basename } from 'node:path';

export interface Listener {
  readonly ip: string;
  readonly port: number;
  readonly transport: 'TCP' | 'UDP';
  /** Absent where privileges hide it. */
  readonly process?: { readonly pid: number; readonly name: string; readonly command: string };
}

const LISTEN_STATE = '0A';
/** The kernel cuts a process's name to this length. */
const NAME_LENGTH = 15;

/** The listening sockets of this network namespace, with their processes. */
export function listenersFromProc(proc = '/proc'): Listener[] {
  const sockets = ['tcp', 'tcp6', 'udp', 'udp6']
    .filter((table) => table === 'tcp' || existsSync(`${proc}/net/${table}`))
    .flatMap((table) =>
      parseTable(readFileSync(`${proc}/net/${table}`, 'latin1'), table.startsWith('tcp') ? 'TCP' : 'UDP'),
    );
  const owners = ownersOf(new Set(sockets.map(({ inode }) => inode)), proc);
  return uniqueListeners(
    sockets.map(({ inode, ...socket }) => {
      const pid = owners.get(inode);
      return { ...socket, process: pid === undefined ? undefined : describe(pid, proc) };
    }),
  );
}

/** Workers that share a port are one listener: the one with the lowest process id. */
export function uniqueListeners(listeners: readonly Listener[]): Listener[] {
  const pidOf = (listener: Listener): number => listener.process?.pid ?? Number.MAX_SAFE_INTEGER;
  const unique = new Map<string, Listener>();
  for (const listener of listeners.toSorted((a, b) => a.port - b.port || pidOf(a) - pidOf(b))) {
    const key = `${listener.transport} ${listener.ip} ${listener.port}`;
    if (!unique.has(key)) unique.set(key, listener);
  }
  return [...unique.values()];
}

function parseTable(text: string, transport: Listener['transport']): (Listener & { inode: string })[] {
  return text.split('\n').flatMap((line) => {
    const [, local = '', remote = '', state, , , , , , inode = ''] = line.trim().split(/\s+/);
    const [, address, port = ''] = /^([0-9A-F]{8}|[0-9A-F]{32}):([0-9A-F]{4})$/.exec(local) ?? [];
    const isListening = transport === 'TCP' ? state === LISTEN_STATE : remote.endsWith(':0000');
    return address && isListening ? [{ ip: decodeAddress(address), port: parseInt(port, 16), transport, inode }] : [];
  });
}

/** The kernel prints an address as 32-bit words in the machine's byte order. */
function decodeAddress(hex: string): string {
  const bytes = Buffer.from(hex, 'hex');
  if (endianness() === 'LE') bytes.swap32();
  if (bytes.length === 4) return bytes.join('.');
  const address = bytes.toString('hex').replace(/.{4}(?!$)/g, '$&:');
  return new SocketAddress({ address, family: 'ipv6' }).address;
}

/** Processes end, and others' are closed to us, while we look. */
function ifReadable<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

function ownersOf(inodes: ReadonlySet<string>, proc: string): Map<string, number> {
  const owners = new Map<string, number>();
  const pids = readdirSync(proc).map(Number).filter(Number.isInteger);
  for (const pid of pids.sort((a, b) => a - b)) {
    if (owners.size === inodes.size) break;
    for (const descriptor of ifReadable(() => readdirSync(`${proc}/${pid}/fd`)) ?? []) {
      const inode = /^socket:\[(\d+)\]$/.exec(ifReadable(() => readlinkSync(`${proc}/${pid}/fd/${descriptor}`)) ?? '');
      if (inode?.[1] && inodes.has(inode[1]) && !owners.has(inode[1])) owners.set(inode[1], pid);
    }
  }
  return owners;
}

function describe(pid: number, proc: string): Listener['process'] {
  return ifReadable(() => {
    const cutName = readFileSync(`${proc}/${pid}/comm`, 'utf8').replace(/\n$/, '');
    const words = readFileSync(`${proc}/${pid}/cmdline`, 'utf8').split('\0').filter(Boolean);
    const program = basename(words[0] ?? '');
    const name = cutName.length >= NAME_LENGTH && program.startsWith(cutName) ? program : cutName;
    return { pid, name, command: words.join(' ') };
  });
}
