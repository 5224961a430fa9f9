export interface HostPort {
  readonly host: string;
  readonly port: string;
}

/** Go's `net.SplitHostPort`, or undefined where it refuses. The port may be empty or a service's name. */
export function splitHostPort(address: string): HostPort | undefined {
  const [, bracketed, plain, port] = /^(?:\[([^[\]]*)\]|([^[\]:]*)):([^[\]:]*)$/.exec(address) ?? [];
  return port === undefined ? undefined : { host: bracketed ?? plain ?? '', port };
}

/** A port's number, or undefined where the text is not one from 0 to 65535. */
export function parsePort(port: string): number | undefined {
  return /^\d+$/.test(port) && Number(port) <= 65_535 ? Number(port) : undefined;
}

export function joinHostPort(host: string, port: string | number): string {
  return host.includes(':') ? `[${host}]:${port}` : `${host}:${port}`;
}
