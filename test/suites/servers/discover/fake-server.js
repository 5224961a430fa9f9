// node fake-server.js NAME PORT BEHAVIOUR [ARGUMENT]: a process of that name, which prints a line for each connection.
import { createServer } from 'node:net';
import { serveOracle } from './fake-oracle.js';

const [name, port, behaviour, argument = ''] = process.argv.slice(2);
process.title = name;

const BEHAVIOURS = {
  silent: (socket) => socket.resume(),
  closing: (socket) => socket.destroy(),
  /** The argument is the bytes to send, in hex. */
  sending: (socket) => socket.resume().write(Buffer.from(argument, 'hex')),
  answering: (socket) => socket.on('data', () => socket.write(Buffer.from(argument, 'hex'))),
  /** Repeats what it was sent, in a Redis error. */
  echoing: (socket) => socket.on('data', (data) => socket.write(`-ERR ${String(data).replaceAll('\r\n', ' ')}\r\n`)),
  /** The argument starts an answer that never ends. */
  endless(socket) {
    const filler = Buffer.alloc(65_536, 'x');
    const more = (error) => error || setImmediate(() => socket.write(filler, more));
    socket.resume().write(Buffer.from(argument, 'hex'), more);
  },
  oracle: serveOracle,
};

createServer((socket) => {
  console.log('connection');
  BEHAVIOURS[behaviour](socket.on('error', () => {}));
}).listen(Number(port), '127.0.0.1');
