// Keeps V8's compiled code for each file of a bundle in the user's cache folder. Whatever goes wrong here only costs time.
/* eslint-disable @typescript-eslint/no-require-imports */
const fs = require('node:fs');
const path = require('node:path');
const { Script } = require('node:vm');

/** V8 compiles a function when it is first called, so each of the first few runs adds what it used. */
const LEARNING_RUNS = 3;
/** Those runs may have met no config, so one run a day adds to it too. */
const DAY = 24 * 60 * 60 * 1000;
/** Of each file, for users who have several releases of otelcfg or of Node. */
const VERSIONS_KEPT = 4;

const pendingWrites = [];
const piece = Buffer.allocUnsafe(1 << 16);

/** The value of the expression that a file holds. */
exports.evaluateCached = (filename) => {
  const source = fs.readFileSync(filename);
  const cacheFile = attempt(() => cacheFileFor(filename, source));
  const cached = cacheFile && attempt(() => read(cacheFile, source));
  const script = new Script(source.toString(), { filename, cachedData: cached?.code });

  const runs = cached && !script.cachedDataRejected ? cached.runs : 0;
  if (cacheFile && (runs < LEARNING_RUNS || Date.now() - cached.writtenAt > DAY)) {
    if (pendingWrites.length === 0) process.once('exit', writePending);
    pendingWrites.push(() => write(cacheFile, Math.min(runs + 1, LEARNING_RUNS), source, script));
  }
  return script.runInThisContext();
};

function writePending(status) {
  const didRealWork = status < 2 && !process.argv.includes('--help');
  if (didRealWork) pendingWrites.forEach(attempt);
}

function attempt(action) {
  try {
    return action();
  } catch {
    return undefined;
  }
}

function cacheFileFor(filename, source) {
  const { env, platform, version, arch } = process;
  if (env.OTELCFG_NO_CACHE) return undefined;
  const home = env.HOME && path.join(env.HOME, platform === 'darwin' ? 'Library/Caches' : '.cache');
  const base = env.XDG_CACHE_HOME || (platform === 'win32' ? env.LOCALAPPDATA : home);
  if (!base || !path.isAbsolute(base)) return undefined;
  return path.join(base, 'otelcfg', `${path.basename(filename)}-${source.length}-${version}-${arch}.code`);
}

/** The cache is code, so it is trusted only where no other user can have written it. */
function isPrivate({ uid, mode }) {
  return process.platform === 'win32' || (uid === process.geteuid() && (mode & 0o022) === 0);
}

/**
 * A cache file is one byte with the number of runs, the code twice, and the source. V8 notices neither other source
 * of the same length nor damaged code, and comparing copies is quicker than loading a module that has a checksum.
 */
function read(file, source) {
  if (!isPrivate(fs.statSync(path.dirname(file)))) return undefined;
  const descriptor = fs.openSync(file);
  try {
    const stats = fs.fstatSync(descriptor);
    if (!isPrivate(stats)) return undefined;
    const first = Buffer.allocUnsafe((stats.size + 1 - source.length) / 2);
    const code = first.subarray(1, fs.readSync(descriptor, first));
    const isSound = comesNext(descriptor, code) && comesNext(descriptor, source);
    return isSound ? { runs: first[0], code, writtenAt: stats.mtimeMs } : undefined;
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Compares piece by piece, as fresh memory is dearer than the reading. */
function comesNext(descriptor, bytes) {
  for (let start = 0; start < bytes.length; start += piece.length) {
    const expected = bytes.subarray(start, start + piece.length);
    if (!expected.equals(piece.subarray(0, fs.readSync(descriptor, piece, 0, expected.length, null)))) return false;
  }
  return true;
}

function write(file, runs, source, script) {
  const folder = path.dirname(file);
  const base = path.dirname(folder);
  // Under sudo the home may be another user's, who could not remove what root left there.
  const { uid } = fs.statSync(fs.existsSync(base) ? base : path.dirname(base));
  if (process.geteuid?.() === 0 && uid !== 0) return;
  fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
  if (!isPrivate(fs.statSync(folder))) return;

  const code = script.createCachedData();
  const temporary = `${file}.${process.pid}`;
  try {
    fs.writeFileSync(temporary, Buffer.concat([Buffer.of(runs), code, code, source]), { mode: 0o600, flag: 'wx' });
    fs.renameSync(temporary, file);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
  removeOldest(folder, path.basename(file).replace(/-\d.*/, '-'));
}

function removeOldest(folder, prefix) {
  const newestFirst = fs
    .readdirSync(folder)
    .filter((name) => name.startsWith(prefix) && /\.code(?:\.\d+)?$/.test(name))
    .map((name) => ({ file: path.join(folder, name), time: fs.statSync(path.join(folder, name)).mtimeMs }))
    .sort((a, b) => b.time - a.time);
  for (const { file } of newestFirst.slice(VERSIONS_KEPT)) fs.rmSync(file);
}
