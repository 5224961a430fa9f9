// Keeps V8's compiled code for a bundle in the user's cache folder. Whatever goes wrong here only costs time.
/* eslint-disable @typescript-eslint/no-require-imports */
const fs = require('node:fs');
const { createRequire } = require('node:module');
const path = require('node:path');
const { Script } = require('node:vm');
const { crc32 } = require('node:zlib');

/** V8 compiles a function when it is first called, so each of the first few runs adds what it used. */
const LEARNING_RUNS = 3;
const FILES_KEPT = 8;
/** The number of runs, then the checksum of the code: V8 does not look for damage itself. */
const HEADER_SIZE = 8;

/** Runs a file that holds one function expression, with the parameters `require`, `__filename` and `__import`. */
exports.runCached = (bundle) => {
  const filename = path.resolve(bundle);
  const source = fs.readFileSync(filename);
  const cacheFile = attempt(() => cacheFileFor(source));
  const cached = cacheFile && attempt(() => read(cacheFile));
  const script = new Script(source.toString(), { filename, cachedData: cached?.code });

  const runs = cached && !script.cachedDataRejected ? cached.runs : 0;
  if (cacheFile && runs < LEARNING_RUNS) {
    process.once('exit', (status) => {
      const didRealWork = status < 2 && !process.argv.includes('--help');
      if (didRealWork) attempt(() => write(cacheFile, runs + 1, script));
    });
  }
  script.runInThisContext()(createRequire(filename), filename, (name) => import(name));
};

function attempt(action) {
  try {
    return action();
  } catch {
    return undefined;
  }
}

function cacheFileFor(source) {
  const { env, platform, version, arch } = process;
  if (env.OTELCFG_NO_CACHE) return undefined;
  const home = env.HOME && path.join(env.HOME, platform === 'darwin' ? 'Library/Caches' : '.cache');
  const base = env.XDG_CACHE_HOME || (platform === 'win32' ? env.LOCALAPPDATA : home);
  if (!base || !path.isAbsolute(base)) return undefined;
  return path.join(base, 'otelcfg', `${crc32(source).toString(16)}-${source.length}-${version}-${arch}.code`);
}

/** The cache is code, so it is trusted only where no other user can have written it. */
function isPrivate({ uid, mode }) {
  return process.platform === 'win32' || (uid === process.geteuid() && (mode & 0o022) === 0);
}

function read(file) {
  if (!isPrivate(fs.statSync(path.dirname(file)))) return undefined;
  const descriptor = fs.openSync(file);
  try {
    if (!isPrivate(fs.fstatSync(descriptor))) return undefined;
    const bytes = fs.readFileSync(descriptor);
    const code = bytes.subarray(HEADER_SIZE);
    return bytes.readUInt32LE(4) === crc32(code) ? { runs: bytes.readUInt32LE(0), code } : undefined;
  } finally {
    fs.closeSync(descriptor);
  }
}

function write(file, runs, script) {
  const folder = path.dirname(file);
  const base = path.dirname(folder);
  // Under sudo the home may be another user's, who could not remove what root left there.
  const { uid } = fs.statSync(fs.existsSync(base) ? base : path.dirname(base));
  if (process.geteuid?.() === 0 && uid !== 0) return;
  fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
  if (!isPrivate(fs.statSync(folder))) return;

  const code = script.createCachedData();
  const header = Buffer.alloc(HEADER_SIZE);
  header.writeUInt32LE(runs, 0);
  header.writeUInt32LE(crc32(code), 4);
  const temporary = `${file}.${process.pid}`;
  try {
    fs.writeFileSync(temporary, Buffer.concat([header, code]), { mode: 0o600, flag: 'wx' });
    fs.renameSync(temporary, file);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
  removeOldest(folder);
}

function removeOldest(folder) {
  const newestFirst = fs
    .readdirSync(folder)
    .filter((name) => /\.code(?:\.\d+)?$/.test(name))
    .map((name) => ({ file: path.join(folder, name), time: fs.statSync(path.join(folder, name)).mtimeMs }))
    .sort((a, b) => b.time - a.time);
  for (const { file } of newestFirst.slice(FILES_KEPT)) fs.rmSync(file);
}
