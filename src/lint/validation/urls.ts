import type { Catalog } from '../../catalog/types.js';
import { type GoUrl, parseUrl } from '../../go/url.js';

/** `url.Parse` in the target's release of Go. From Go 1.26, a second colon in the host of an HTTP URL is refused. */
export function parseUrlOn(catalog: Catalog, text: string, parse = parseUrl): GoUrl | undefined {
  const url = parse(text);
  const hasStrayColon = url && /^https?$/.test(url.scheme) && !url.host.startsWith('[') && url.hostname.includes(':');
  return hasStrayColon && catalog.isAtLeast('v0.165.0') ? undefined : url;
}
