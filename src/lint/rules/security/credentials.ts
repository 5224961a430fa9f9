import { isOnlyReference, type Range } from '../../../config/secrets.js';
import type { Setting } from '../../../config/setting.js';

/** A secret that stands in the file. `range` is into `text`, the value as it is written. */
export interface Credential {
  readonly name: string;
  readonly text: string;
  readonly range: Range;
  /** It is a part of a longer value, such as a URL. */
  readonly isEmbedded: boolean;
}

// The next two are for names in lower case: patterns that ignore case are slow to compile.
const SECRET_KEY =
  /(?:^|[-_.])(?:pass(?:word|wd|phrase)|secret|token|(?:api|access|secret|license|licence|ingest|private)[-_]?key)$|[a-z](?:password|secret|token)$/;
const SECRET_HEADER =
  /^(?:proxy-)?authorization$|^cookie$|^x-honeycomb-team$|(?:pass(?:word|wd)|secret|token|auth|(?:api|access|license|licence|ingest|ingestion|insert|private|subscription)[-_]?key)$|dsn$/;
const CONNECTION_KEY = /connection|datasource|dsn/i;

/** In each, the first group is the secret. */
const URL_PASSWORD = /:\/\/[^\s:/@]{0,256}:([^\s/]{1,512})@/d;
const IN_CONNECTION = [
  /(?:password|pwd|accountkey|sharedaccesskey|instrumentationkey)\s*=\s*([^\s;&]+)/di,
  /^[^\s:/@]+:([^\s/]+)@(?:tcp|unix)\(/d,
];
const CLEAR_HTPASSWD = /^[ \t]*[^\s:#]+:(?!\$|\{S?SHA\})(\S+)/dm;
const AFTER_SCHEME = /^(?:(?:Bearer|Basic|Api-Token|ApiKey|Splunk|Token)\s+)?(\S[^]*)$/di;

const PLACEHOLDERS = [
  // Something else fills it in: the Collector, a shell, a template, or `receiver_creator`.
  /\$[{(]|^\$[A-Za-z_]\w*$|\{\{|<[^>]*>|^\[.*\]$|^\{.*\}$|^%.*%$|^@.*@$|`|^__.*__$/,
  /^(.)(?:\1|-)*$|x{4}|\*{3}|\.{3}|…/i,
  /change.?(?:me|it|this)|replace|placeholder|example|dummy|fake|redacted|not.?a?.?real|your|insert.?here/i,
  /^(?:(?:my|some|the|a|test|sample|super|top|api|access|auth|bearer|client|license|secret|token|key|pass|password|value|here|foo|bar|todo|tbd|none|null|unset|123\d*)[-_. ]?){1,5}$/i,
  /^[A-Z]+(?:[-_][A-Z]+)+$/,
  // The path of a key, not the key.
  /^(?:\.{0,2}\/[\w.-]+){2,}$/,
];

/** The header that a setting gives a value for, in a map or in a list of pairs. */
function headerOf({ key, parent }: Setting): string | undefined {
  if (parent === undefined) return undefined;
  if (/headers?$/.test(parent.key) && parent.node?.kind === 'map') return key;
  const list = parent.parent;
  if (list === undefined || !/headers?$/.test(list.key)) return undefined;
  if (parent.node?.kind === 'list') return parent.key;
  return key.endsWith('value') ? (parent.get('name').string() ?? parent.get('key').string() ?? '') : undefined;
}

/** A key's name counts only where it is a setting's, not where users choose it, as for a label. */
function isCredential({ schema, key, parent }: Setting): boolean {
  const isSettingName = parent?.schema.additionalProperties?.type === undefined;
  return (
    schema.secret === true || schema.facts?.credential === true || (isSettingName && SECRET_KEY.test(key.toLowerCase()))
  );
}

function patternsFor(setting: Setting, header: string | undefined): RegExp[] {
  const credential = setting.schema.facts?.credential;
  if (credential === false) return [];
  if (credential === 'htpasswd') return [CLEAR_HTPASSWD];
  if (header !== undefined) return [SECRET_HEADER.test(header.toLowerCase()) ? AFTER_SCHEME : URL_PASSWORD];
  if (CONNECTION_KEY.test(setting.key)) return [URL_PASSWORD, ...IN_CONNECTION];
  return [isCredential(setting) ? AFTER_SCHEME : URL_PASSWORD];
}

const isBroughtIn = (setting: Setting | undefined): boolean =>
  setting !== undefined && (setting.node?.substitution !== undefined || isBroughtIn(setting.parent));

export function credentialIn(setting: Setting): Credential | undefined {
  const { node } = setting;
  if (node === undefined || node.span.file.isSynthetic || isBroughtIn(setting.parent)) return undefined;
  const text = node.substitution?.written ?? (node.kind === 'string' ? node.value : undefined);
  if (text === undefined || isOnlyReference(text)) return undefined;

  const header = headerOf(setting);
  // A reference holds a colon, which must not pass for the one before a password.
  const masked = text.replace(/\$\{[^}]*\}/g, (reference) => reference.replace(/[:/@\s]/g, '_'));
  for (const pattern of patternsFor(setting, header)) {
    const [start, end] = pattern.exec(masked)?.indices?.[1] ?? [0, 0];
    const secret = text.slice(start, end).trim();
    if (secret === '' || PLACEHOLDERS.some((placeholder) => placeholder.test(secret))) continue;
    const name = header ?? (setting.parent?.node?.kind === 'list' ? setting.parent.key : setting.key);
    return { name, text, range: { start, end }, isEmbedded: pattern !== AFTER_SCHEME };
  }
  return undefined;
}
