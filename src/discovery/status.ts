/** Judges what a probe saw by a definition's `status` entries. */
import { compileRegexp } from '../go/regexp.js';
import { compileExpr, ExprRuntimeError } from '../languages/expr/index.js';
import type { JsonObject } from './json.js';
import { NO_PROBE, type Evidence } from './probes/index.js';
import type { Setting } from './properties.js';
import type { Status } from './types.js';

export interface StatusEntry {
  readonly status: Status;
  readonly matcher: 'strict' | 'regexp' | 'expr';
  readonly pattern: string;
  readonly message: string;
  readonly appendsStatement: boolean;
  /** Settings to suggest, each with a value or a `<placeholder>`. */
  readonly ask: readonly Setting[];
  /** Lines to suggest for the server. `{name}` is a setting, or a named group of the pattern. */
  readonly server: readonly string[];
}

export interface Verdict extends Pick<StatusEntry, 'status' | 'ask' | 'server'> {
  readonly message: string;
  /** What the pattern's named groups captured. */
  readonly captures: Readonly<Record<string, string>>;
}

const NOTHING_TO_SUGGEST = { ask: [], server: [], captures: {} };

/** Entries for every kind of service, after its own. */
const GENERAL: readonly StatusEntry[] = [
  {
    ...NOTHING_TO_SUGGEST,
    status: 'partial',
    matcher: 'strict',
    pattern: NO_PROBE,
    message: '',
    appendsStatement: false,
  },
  {
    ...NOTHING_TO_SUGGEST,
    status: 'partial',
    matcher: 'regexp',
    pattern: '^x509: |self.signed certificate|unable to verify|altnames',
    message: 'its certificate is not trusted; give its authority, and if need be tls::server_name_override',
    appendsStatement: true,
    ask: [{ path: ['tls', 'ca_file'], value: '<file>' }],
  },
];

/** The first entry that matches decides. `mask` takes secrets out of the server's words. */
export function judge(
  evidence: Evidence,
  entries: { readonly metrics: readonly StatusEntry[]; readonly statements: readonly StatusEntry[] },
  mask: (text: string) => string,
): Verdict {
  if ('metrics' in evidence) return judgeMetrics(evidence.metrics, entries.metrics);

  const { statement } = evidence;
  const shown = shorten(mask(statement));
  const record = { kind: 'receiver', message: statement, error: statement };
  const entry = [...entries.statements, ...GENERAL].find((one) =>
    matches(one, [statement, JSON.stringify(record)], record),
  );
  if (!entry) return { ...NOTHING_TO_SUGGEST, status: 'failed', message: shown };
  const message = entry.message && entry.appendsStatement ? `${entry.message} (${shown})` : entry.message || shown;
  return { ...entry, message, captures: capturesOf(entry, statement) };
}

function judgeMetrics(names: readonly string[], entries: readonly StatusEntry[]): Verdict {
  const entry = entries.find((one) => names.some((name) => matches(one, [name], { name })));
  if (entry)
    return { ...entry, message: entry.message || `it gives a metric that matches ${entry.pattern}`, captures: {} };
  if (names.length > 0 && entries.length === 0) {
    return { ...NOTHING_TO_SUGGEST, status: 'successful', message: 'it gives metrics' };
  }
  return { ...NOTHING_TO_SUGGEST, status: 'failed', message: 'it answers, but with none of the expected metrics' };
}

/** `texts` starts with the name or message itself. */
function matches({ matcher, pattern }: StatusEntry, texts: readonly string[], fields: JsonObject): boolean {
  if (matcher === 'strict') return texts[0] === pattern;
  if (matcher === 'regexp') return texts.some((text) => compileRegexp(pattern).test(text));
  try {
    return compileExpr(pattern)({ ...fields, ExprEnv: fields }) === true;
  } catch (error) {
    if (error instanceof ExprRuntimeError) return false;
    throw error;
  }
}

function capturesOf({ matcher, pattern }: StatusEntry, statement: string): Record<string, string> {
  if (matcher !== 'regexp') return {};
  const regexp = compileRegexp(pattern);
  const match = regexp.matcher(statement);
  if (!match.find()) return {};
  return Object.fromEntries(Object.keys(regexp.namedGroups()).map((name) => [name, match.group(name) ?? '']));
}

const LONGEST_STATEMENT = 300;

function shorten(text: string): string {
  const line = text.trim().replace(/\s*\n\s*/g, ' ');
  return line.length > LONGEST_STATEMENT ? `${line.slice(0, LONGEST_STATEMENT)}…` : line;
}
