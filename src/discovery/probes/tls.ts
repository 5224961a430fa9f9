import { isIP } from 'node:net';
import { readSourceFile } from '../../source/file.js';
import { textAt, valueAt, type JsonObject } from '../json.js';

export interface TlsOptions {
  readonly ca?: string;
  readonly cert?: string;
  readonly key?: string;
  readonly servername?: string;
  readonly rejectUnauthorized: boolean;
}

interface TlsDefaults {
  readonly insecure: boolean;
  readonly insecure_skip_verify: boolean;
}

function flag(config: JsonObject, name: keyof TlsDefaults, defaults: TlsDefaults): boolean {
  return (valueAt(config, 'tls', name) ?? defaults[name]) === true;
}

/** A receiver's `tls` block as options for Node, or undefined where it talks in the clear. */
export function tlsOptions(config: JsonObject, defaults: TlsDefaults): TlsOptions | undefined {
  const pem = (name: string): string | undefined => {
    const path = textAt(config, 'tls', `${name}_file`);
    return path ? readSourceFile(path).text : textAt(config, 'tls', `${name}_pem`) || undefined;
  };
  const ca = pem('ca');
  // The Collector uses TLS in spite of `insecure` once a certificate authority is given.
  if (flag(config, 'insecure', defaults) && ca === undefined) return undefined;
  const name = textAt(config, 'tls', 'server_name_override') || hostNamedIn(textAt(config, 'endpoint'));
  return {
    ca,
    cert: pem('cert'),
    key: pem('key'),
    ...(name && !isIP(name) && { servername: name }),
    rejectUnauthorized: !flag(config, 'insecure_skip_verify', defaults),
  };
}

function hostNamedIn(endpoint: string): string {
  return /^(?:\w+:\/\/)?localhost\b/.test(endpoint) ? 'localhost' : '';
}
