// As much of Oracle Net and its login as the thin driver needs. Service FREE has two users, with one password:
// "otel" may read the views, and "bare" may not. Service MOVED redirects to port 1599.
import { createCipheriv, createDecipheriv, createHash, randomBytes } from 'node:crypto';

const PASSWORD = 'ora-s3cret';
const PACKET = { connect: 1, accept: 2, refuse: 4, redirect: 5, data: 6 };
const MESSAGE = { protocol: 1, types: 2, error: 4, parameters: 8, status: 9, columns: 16 };
const UTC = [0x80, 0, 0, 0, 60, 60, 60, 0x80, 0, 0, 0];
const NUMBER_TYPE = 2;
const LOG_OFF = 9;
const SHA1_VERIFIER = 0x1b25;
const NO_MORE_ROWS = 1403;

const bytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(typeof part === 'number' ? [part] : part)));
const short = (value) => [value >> 8, value & 255];
const number = (value) => (value === 0 ? [0] : [2, ...short(value)]);
const string = (text) => bytes(text.length, text);
const zeros = (count) => Buffer.alloc(count);

const ending = (code = 0, text = '') => bytes(MESSAGE.error, zeros(28), number(code), 0, code ? string(text) : []);
const pair = ([key, value, flag = 0]) =>
  bytes(number(key.length), string(key), number(value.length), string(value), number(flag));
const parameters = (pairs) => bytes(MESSAGE.parameters, number(pairs.length), ...pairs.map(pair), ending());

function aes(create, key, data) {
  const cipher = create('aes-192-cbc', key, zeros(16)).setAutoPadding(false);
  return Buffer.concat([cipher.update(data), cipher.final()]);
}

export function serveOracle(socket) {
  const [salt, serverKey] = [randomBytes(10), randomBytes(48)];
  const passwordKey = bytes(createHash('sha1').update(PASSWORD).update(salt).digest(), zeros(4));
  let isAccepted = false;
  let isGranted = false;

  // Once a connection is accepted, lengths have four bytes.
  const send = (type, body) => {
    const length = short(body.length + 8);
    socket.write(bytes(isAccepted ? [0, 0, ...length] : [...length, 0, 0], type, zeros(3), body));
  };

  function connect(text) {
    if (text.includes('SERVICE_NAME=FREE)')) {
      const sizes = [0, 0, ...short(8192), 0, 0, ...short(8192)];
      send(PACKET.accept, bytes(short(315), zeros(13), 8, zeros(8), sizes, 0));
      isAccepted = true;
    } else if (text.includes('SERVICE_NAME=MOVED)')) {
      const address = '(ADDRESS=(PROTOCOL=TCP)(HOST=127.0.0.1)(PORT=1599))';
      send(PACKET.redirect, bytes(short(address.length), address));
    } else if (text.includes('CONNECT_DATA')) {
      const reason = `(DESCRIPTION=(ERR=${text.includes('COMMAND=ping') ? 0 : 12514}))`;
      send(PACKET.refuse, bytes(0x22, 0, short(reason.length), reason));
    }
  }

  function logIn(text) {
    console.log('login');
    const field = (name) => Buffer.from(new RegExp(`${name}[^]*?([0-9A-F]{32,})`).exec(text)[1], 'hex');
    const clientKey = aes(createDecipheriv, passwordKey, field('AUTH_SESSKEY'));
    const mixed = serverKey.map((byte, index) => byte ^ clientKey[index]).subarray(16, 40);
    const halves = [mixed.subarray(0, 16), mixed.subarray(16)].map((half) => createHash('md5').update(half).digest());
    const key = bytes(...halves).subarray(0, 24);
    if (!aes(createDecipheriv, key, field('AUTH_PASSWORD').subarray(0, 16 + PASSWORD.length + 6)).includes(PASSWORD)) {
      return ending(1017, 'ORA-01017: wrong username or password');
    }
    isGranted = text.includes('\x04otel');
    const proof = aes(createCipheriv, key, bytes(zeros(16), 'SERVER_TO_CLIENT'));
    return parameters([
      ['AUTH_SVR_RESPONSE', proof.toString('hex')],
      ['AUTH_VERSION_NO', '318767104'],
    ]);
  }

  function answer(message) {
    const text = message.toString('latin1');
    if (message[0] === MESSAGE.protocol) {
      const characterSets = bytes(short(11), zeros(9), short(2000));
      return bytes(
        MESSAGE.protocol,
        6,
        0,
        'mock',
        0,
        [0x69, 3],
        zeros(3),
        characterSets,
        8,
        zeros(7),
        8,
        7,
        0,
        1,
        zeros(5),
      );
    }
    if (message[0] === MESSAGE.types) return bytes(MESSAGE.types, UTC, zeros(2));
    if (message[1] === LOG_OFF) return bytes(MESSAGE.status, zeros(2));
    if (text.includes('AUTH_PASSWORD')) return logIn(text);
    if (text.includes('AUTH_TERMINAL')) {
      return parameters([
        ['AUTH_SESSKEY', aes(createCipheriv, passwordKey, serverKey).toString('hex')],
        ['AUTH_VFR_DATA', salt.toString('hex'), SHA1_VERIFIER],
      ]);
    }
    if (!isGranted) return ending(942, 'ORA-00942: no such table or view');
    const column = bytes(NUMBER_TYPE, zeros(14), number(1), string('1'), zeros(4));
    return bytes(MESSAGE.columns, zeros(2), number(1), 0, column, zeros(6), ending(NO_MORE_ROWS, 'ORA-01403'));
  }

  // The driver waits for each answer, so a chunk is one request.
  socket.on('data', (chunk) => {
    if (!isAccepted) connect(chunk.toString('latin1'));
    else if (chunk.length > 10) send(PACKET.data, bytes(zeros(2), answer(chunk.subarray(10))));
  });
}
