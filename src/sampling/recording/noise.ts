/** Attributes that differ between two requests that did the same thing. `*` stands for any text. */
export const NOISY_ATTRIBUTES: readonly string[] = [
  ...['id', 'ids', 'uuid', 'guid', 'ip', 'port', 'addr', 'address', 'email', 'token', 'key', 'offset'],
  ...['size', 'length', 'bytes', 'time', 'timestamp', 'duration', 'latency', 'ms', 'ns'],
]
  .flatMap((ending) => [ending, `*.${ending}`, `*_${ending}`, `*-${ending}`])
  .concat(
    ['*Id', '*ID', 'guid:*', '*content_length*', '*user_agent*', '*.header.*'],
    ['http.url', 'http.target', 'http.host', 'url.full', 'url.path', 'url.query', 'url.fragment', 'url.original'],
    ['db.statement', 'db.query.text', 'db.query.parameter.*', 'graphql.document', 'exception.*', 'error.message'],
    ['net.peer.*', 'net.host.*', 'net.sock.*', 'peer.ipv4', 'peer.ipv6', 'peer.hostname', 'client.*', 'node_id'],
    ['thread.*', 'process.*', 'host.*', 'container.*', 'k8s.*', 'user.*', 'enduser.*', 'session.*'],
    ['sampler.*', 'sampling.*', 'internal.span.format', 'experiment_hash'],
  );

/** Whether a key matches any of the patterns. */
export function keyMatcher(patterns: readonly string[]): (key: string) => boolean {
  const allParts = patterns.map((pattern) => pattern.split('*'));
  return (key) => allParts.some((parts) => matchesParts(parts, key));
}

function matchesParts([first = '', ...others]: readonly string[], key: string): boolean {
  const last = others.pop();
  if (last === undefined) return key === first;
  if (!key.startsWith(first)) return false;
  let at = first.length;
  for (const part of others) {
    const found = key.indexOf(part, at);
    if (found === -1) return false;
    at = found + part.length;
  }
  return key.length - last.length >= at && key.endsWith(last);
}
