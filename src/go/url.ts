export interface GoUrl {
  /** In lower case. */
  readonly scheme: string;
  /** What follows the scheme where no `/` does: `4317` in `localhost:4317`. */
  readonly opaque: string;
  readonly user?: string;
  readonly password?: string;
  /** With its port. */
  readonly host: string;
  readonly hostname: string;
  readonly port: string;
  readonly path: string;
  readonly query: string;
}

// eslint-disable-next-line no-control-regex
const CONTROL = /[\u0000-\u001f\u007f]/;
const BAD_ESCAPE = /%(?![\da-fA-F]{2})/;
const HOST = /^(?:\[([\da-fA-F:.]*:[\da-fA-F:.]*(?:%25[^\]]+)?)\]|([^[]*?))(?::(\d*))?$/;
const BAD_IN_HOST = /[ #/?@\\^`{|}]|%(?![89a-fA-F][\da-fA-F]|25)/;
const USER_INFO = /^[\w\-.:~!$&'()*+,;=%@]*$/;

function cut(text: string, separator: string): [string, string | undefined] {
  const index = text.indexOf(separator);
  return index < 0 ? [text, undefined] : [text.slice(0, index), text.slice(index + separator.length)];
}

type Authority = Pick<GoUrl, 'user' | 'password' | 'host' | 'hostname' | 'port'>;

function parseAuthority(authority: string): Authority | undefined {
  const at = authority.lastIndexOf('@');
  const host = authority.slice(at + 1);
  const [matched, literal, name, port] = HOST.exec(host) ?? [];
  if (matched === undefined || BAD_IN_HOST.test(host)) return undefined;
  // What follows the last colon must be a port.
  if (port === undefined && name?.includes(':')) return undefined;

  const address = { host, hostname: literal ?? name ?? '', port: port ?? '' };
  if (at < 0) return address;
  const userInfo = authority.slice(0, at);
  if (!USER_INFO.test(userInfo) || BAD_ESCAPE.test(userInfo)) return undefined;
  const [user, password] = cut(userInfo, ':');
  return { ...address, user, password };
}

/** Go's `url.Parse`, or undefined where it refuses. It takes far more than a browser does. Escapes are not decoded. */
export function parseUrl(text: string): GoUrl | undefined {
  const [address, fragment = ''] = cut(text, '#');
  if (CONTROL.test(address) || BAD_ESCAPE.test(fragment) || address.startsWith(':')) return undefined;

  const scheme = /^[a-zA-Z][a-zA-Z\d+.-]*(?=:)/.exec(address)?.[0].toLowerCase() ?? '';
  const [rest, query = ''] = cut(scheme === '' ? address : address.slice(scheme.length + 1), '?');
  const url: GoUrl = { scheme, opaque: '', host: '', hostname: '', port: '', path: '', query };
  if (!rest.startsWith('/')) {
    if (scheme !== '') return { ...url, opaque: rest };
    if (cut(rest, '/')[0].includes(':')) return undefined;
  }
  if (!rest.startsWith('//') || (scheme === '' && rest.startsWith('///'))) {
    return BAD_ESCAPE.test(rest) ? undefined : { ...url, path: rest };
  }
  const [authorityText, below] = cut(rest.slice(2), '/');
  const authority = parseAuthority(authorityText);
  const path = below === undefined ? '' : `/${below}`;
  return authority === undefined || BAD_ESCAPE.test(path) ? undefined : { ...url, ...authority, path };
}

/** Go's `url.ParseRequestURI`: an absolute URL, or an absolute path. */
export function parseRequestUri(text: string): GoUrl | undefined {
  // It knows no fragment and no `//host`: a `#` is refused only in the host, and a path may start with two slashes.
  const url = parseUrl(text.replaceAll('#', '%23').replace(/^\/\//, '///'));
  if (url === undefined || !(url.scheme !== '' || text.startsWith('/') || text === '*')) return undefined;
  return url.scheme === '' ? { ...url, path: cut(text, '?')[0] } : url;
}
