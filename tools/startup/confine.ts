import { isBlock, type Block, type Path, type Tree } from '../conformance/mutants/tree.js';

const LOOPBACK = '127.0.0.1';
const NOWHERE = `${LOOPBACK}:9`;

const ADDRESS_KEY = /(?:^|_)(?:endpoint|url|address|brokers|targets|host)$/;
const FILE_KEY =
  /_files?$|^(?:files?|filename|directory|include|exclude|certificate|client_certificate|client_key)$|_ca_path$|output_paths$/;
/** Each makes a component look for a cloud, a cluster or a device, or wait for a server. */
const DROPPED_KEY =
  /^(?!static_).*_sd_configs$|^(?:assume_role|role_arn|aws_msk|kerberos|tpm|detection\/development|remote_write|remote_read|alerting|tracing|relabel_configs|target_allocator)$/;

const ADDRESS = /^([a-z][\w+.-]*:\/{2,3})?(?:[^/@]*@)?(\[[^\]]*\]|[^/:]*)(:[^/]*)?(\/.*)?$/i;
const LOCAL_HOST = /^(?:localhost|0\.0\.0\.0|127(?:\.\d{1,3}){3}|\[::1?\]|)$/;

/** The address with its host on loopback, and as much of its form as can be kept. */
function confineAddress(address: string): string {
  if (/^(?:unix|vsock|npipe|xds|google)|^\/|^@/i.test(address)) return NOWHERE;
  // A resolver's own authority comes first, and the target after it.
  const [, scheme = '', host, port = '', path = ''] =
    ADDRESS.exec(address.replace(/^dns:\/\/[^/]+\//, 'dns:///')) ?? [];
  if (host === undefined || port.lastIndexOf(':') > 0) return NOWHERE;
  return scheme + (LOCAL_HOST.test(host) ? host : LOOPBACK) + port + (scheme.startsWith('http') || !scheme ? path : '');
}

/** A name in the working directory, which is a temporary one. */
function confineFile(path: string, key: string): string {
  if (key === 'directory') return '.';
  return path.includes('/') || path.includes('..') ? path.replace(/\/|\.\./g, '_') : path;
}

function confineText(text: string, path: Path): string {
  const key = String(path.findLast((step) => typeof step === 'string'));
  // `path` is a URL's for the health checks, and a file's for all others.
  const isFile = FILE_KEY.test(key) || (key === 'path' && path[0] !== 'extensions');
  if (text === '') return text;
  if (isFile) return confineFile(text, key);
  if (key === 'schema_url' || !ADDRESS_KEY.test(key)) return text;
  if (key === 'host') return LOCAL_HOST.test(text) || /^::1?$/.test(text) ? text : LOOPBACK;
  return text.split(',').map(confineAddress).join(',');
}

function confineTree(tree: Tree, path: Path): Tree {
  if (typeof tree === 'string') return confineText(tree, path);
  if (Array.isArray(tree)) return tree.map((item, index) => confineTree(item, [...path, index]));
  if (!isBlock(tree)) return tree;
  const kept = Object.entries(tree).filter(([key]) => !DROPPED_KEY.test(key));
  const block = Object.fromEntries(kept.map(([key, value]) => [key, confineTree(value, [...path, key])]));
  // The default of one such socket is in /var/run.
  return /^unix/.test(String(tree.transport))
    ? { ...block, endpoint: `${path.join('-').replace(/\W/g, '_')}.sock` }
    : block;
}

const blockOf = (tree: Tree | undefined): Block => (isBlock(tree) ? tree : {});

/** Writes over the defaults that lead off the machine, or out of the temporary folder. */
function withLocalDefaults(id: string, settings: Tree): Tree {
  const own = blockOf(settings);
  const type = id.replace(/\/.*/s, '').replaceAll('_', '').trim();
  const url = `http://${NOWHERE}`;
  if (type === 'filestorage')
    return { ...own, directory: '.', compaction: { ...blockOf(own.compaction), directory: '.' } };
  if (type === 'awss3') return { ...own, s3uploader: { ...blockOf(own.s3uploader), endpoint: url } };
  if (type === 'prometheusremotewrite') {
    return { endpoint: url, ...own, ...('http' in own && { http: { endpoint: url, ...blockOf(own.http) } }) };
  }
  return settings;
}

/**
 * Someone else's config, made safe to start: every address is on loopback, every file is in the working directory,
 * and nothing looks for a cloud. It takes a tree whose references are expanded already.
 */
export function confine(config: Block): Block {
  const confined = blockOf(confineTree(config, []));
  for (const section of ['receivers', 'exporters', 'extensions'].filter((name) => isBlock(confined[name]))) {
    const components = Object.entries(blockOf(confined[section]));
    confined[section] = Object.fromEntries(components.map(([id, settings]) => [id, withLocalDefaults(id, settings)]));
  }
  return confined;
}
