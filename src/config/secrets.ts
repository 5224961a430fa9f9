/** What stands for a secret in any output. */
export const HIDDEN = '[hidden]';

const SECRET_WORD =
  /pass(?:word|wd|phrase)|pwd$|secret|token|credential|authorization|(?:api|access|private|license|licence|account|ingest|client|shared)[-_]?key|connection[-_]?string|datasource|(?:^|[-_])(?:dsn|pass|key_pem)$/i;
const NOT_THE_SECRET =
  /(?:url|uri|file|filename|path|type|name|id|header|ttl|timeout|interval|duration|buffer|passthrough|provider|source_name|tokens|style|method)$/i;

/** Whether a key's name alone says that its value is a secret. For settings of which the catalog does not know. */
export function isSecretName(key: string): boolean {
  return SECRET_WORD.test(key) && !NOT_THE_SECRET.test(key);
}

export interface Range {
  readonly start: number;
  readonly end: number;
}

/** In each, the last group is the secret. */
const EMBEDDED = [
  /:\/\/[^\s:/@]{0,256}:(?!\d{1,5}[/,])([^\s@]{1,512}(?:@[^\s@/:,]{1,256}){0,8})@/dg,
  // Also in a URL that is malformed, and in a DSN, which has no scheme.
  /(?<!\$\{\w+):([^\s/:@"'{}]{1,256})@(?!sha256)/dg,
  /\b(?:Bearer|Basic|Api-Token|ApiKey|Splunk) +(?!\$\{)([^\s"',\]}]+)/dg,
];
const ASSIGNMENT =
  /(?<![\w.-])([\w.-]{1,64})["']?[ \t]*(?:=(?!=)|:(?!:))[ \t]*("[^"]*"?|'[^']*'?|[^\s#&].*?(?= #|[&;]|, *["\w-]+:|$))?/dg;

/** A bare reference is no secret, and is what a reader needs to see. */
export const isOnlyReference = (text: string): boolean => /^["']?(?:\w+ )?\$\{(?:\w+:)?[\w./-]+\}["']?$/.test(text);

/** The parts of a line or a value that look like secrets: `password: x`, `token=x`, `Bearer x`, a URL's password. */
export function secretRangesIn(text: string): Range[] {
  // A plain host, or host:port, is what most texts are.
  if (/^[\w.-]*(?::\d{1,5})?$/.test(text) && !isSecretName(text.split(':', 1)[0] ?? '')) return [];
  const found: (readonly [number, number] | undefined)[] = EMBEDDED.flatMap((pattern) =>
    [...text.matchAll(pattern)].map((match) => match.indices?.at(-1)),
  );
  ASSIGNMENT.lastIndex = 0;
  for (let match; (match = ASSIGNMENT.exec(text)) !== null;) {
    const [, name = '', value = ''] = match;
    const isReference = text.startsWith('${', match.index - 2) || text.startsWith('${env:', match.index - 6);
    if (isSecretName(name) && !isReference && !/^[{[|>]/.test(value)) found.push(match.indices?.[2]);
    // The value of a harmless key may itself hold an assignment.
    else ASSIGNMENT.lastIndex = match.index + name.length;
  }
  return found.flatMap((range) =>
    range === undefined || isOnlyReference(text.slice(...range)) ? [] : [{ start: range[0], end: range[1] }],
  );
}

/** Replaces each of the ranges, which may overlap, by what `cover` gives for its length. */
export function coverRanges(text: string, ranges: readonly Range[], cover: (length: number) => string): string {
  let result = '';
  let done = 0;
  for (const { start, end } of ranges.toSorted((left, right) => left.start - right.start)) {
    if (end <= done || end <= start) continue;
    result += text.slice(done, Math.max(start, done)) + cover(end - Math.max(start, done));
    done = end;
  }
  return result + text.slice(done);
}

/** The text without the parts that look like secrets. */
export function hideSecretsIn(text: string): string {
  return coverRanges(text, secretRangesIn(text), () => HIDDEN);
}
