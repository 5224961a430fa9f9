import { UserError } from '../../errors.js';
import { RegexpError, tryRegexp } from '../../go/regexp.js';
import type { Json } from '../../source/types.js';
import { listAt, objectAt, textAt, valueAt, type JsonObject } from '../json.js';
import type { Endpoint } from '../types.js';

/** One endpoint for each port that a running container exposes. `container` is the engine's inspection of it. */
export function containerEndpoints(container: Json | undefined, config: JsonObject): Endpoint[] {
  if (valueAt(container, 'State', 'Running') !== true || valueAt(container, 'State', 'Paused') === true) return [];
  const usesBindings = config.use_host_bindings === true;
  const containerId = textAt(container, 'Id');
  const name = textAt(container, 'Name').replace(/^\//, '');
  const [network] = Object.values(objectAt(container, 'NetworkSettings', 'Networks'));
  const hostname = config.use_hostname_if_present === true ? textAt(container, 'Config', 'Hostname') : '';
  const ownHost = hostname || textAt(network, 'IPAddress') || (usesBindings ? '127.0.0.1' : '');

  return Object.keys(objectAt(container, 'Config', 'ExposedPorts')).flatMap((exposed) => {
    const [number, protocol = 'tcp'] = exposed.split('/');
    const ownPort = Number(number);
    const [binding] = listAt(container, 'NetworkSettings', 'Ports', exposed);
    const boundPort = Number(textAt(binding, 'HostPort')) || 0;
    const boundHost = textAt(binding, 'HostIp');
    if (!Number.isInteger(ownPort) || (config.ignore_non_host_bindings === true && boundPort === 0)) return [];

    const isBound = usesBindings && boundPort !== 0 && boundHost !== '';
    const host = isBound ? boundHost.replace(/^0\.0\.0\.0$/, '127.0.0.1') : ownHost;
    const port = isBound ? boundPort : ownPort;
    const id = `${containerId}:${boundPort || ownPort}`;
    const target = `${host}:${port}`;
    const fields = {
      type: 'container',
      id,
      endpoint: target,
      host,
      port,
      alternate_port: isBound ? ownPort : boundPort,
      transport: protocol === 'tcp' || protocol === 'udp' ? protocol.toUpperCase() : 'Unknown',
      name,
      ...splitImage(textAt(container, 'Config', 'Image')),
      command: listAt(container, 'Config', 'Cmd').join(' '),
      container_id: containerId,
      labels: objectAt(container, 'Config', 'Labels'),
    };
    return [{ id, target, host, port, fields, subject: `container ${name}`, owner: containerId }];
  });
}

function splitImage(reference: string): { image: string; tag: string } {
  const [named = ''] = reference.split('@');
  const colon = named.lastIndexOf(':');
  const hasTag = colon > named.lastIndexOf('/');
  return hasTag ? { image: named.slice(0, colon), tag: named.slice(colon + 1) } : { image: named, tag: 'latest' };
}

/** `excluded_images` holds names, globs and `/patterns/`; one that starts with `!` excludes all but its matches. */
export function imageFilter(config: JsonObject): (image: string) => boolean {
  const tests = listAt(config, 'excluded_images').map((item) => {
    const isNegated = String(item).startsWith('!');
    const text = String(item).slice(isNegated ? 1 : 0);
    const pattern = tryRegexp(/^\/(.+)\/$/s.exec(text)?.[1] ?? globPattern(text));
    if (pattern instanceof RegexpError) {
      throw new UserError(`excluded_images holds ${JSON.stringify(item)}, which is no pattern: ${pattern.reason}`);
    }
    return (image: string) => pattern.test(image) !== isNegated;
  });
  return (image) => tests.some((test) => test(image));
}

const GLOB_PARTS: Readonly<Record<string, string>> = {
  '*': '.*',
  '?': '.',
  '{': '(?:',
  '}': ')',
  ',': '|',
  '[!': '[^',
};

function globPattern(glob: string): string {
  return `^(?:${glob.replace(/\[!|[*?{},.+()^$|]/g, (part) => GLOB_PARTS[part] ?? `\\${part}`)})$`;
}
