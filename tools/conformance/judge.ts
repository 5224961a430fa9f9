import { KINDS } from '../../src/catalog/types.js';
import type { Finding } from '../../src/lint/types.js';
import { linkedNames, type Verdict } from '../reference/index.js';

export interface Judgement {
  readonly outcome: 'both accept' | 'both refuse' | 'false alarm' | 'miss' | 'crash' | 'not judged';
  /** The same for disagreements of one kind. */
  readonly cause?: string;
  /** The `invalid` findings that count. */
  readonly findings: readonly Finding[];
}

/** Refusals that say nothing about the config: `lint` runs on another machine than the Collector. */
const DEPENDS_ON_MACHINE: readonly [cause: string, error: RegExp][] = [
  ['a file or directory', /no such file or directory|permission denied|is a directory|not a directory/],
  ['credentials', /could not retrieve credential|failed to (retrieve|refresh cached) credentials/],
  ['the network', /network is unreachable|connection refused|dial (tcp|udp)/],
  ['the operating system', /only supported on (windows|linux)/i],
  ['memory', /out of memory|cannot allocate memory/],
  ['a provider that is not linked', /scheme "[^"]*" is not supported/],
];

function reasonNotToJudge({ verdict, error = '' }: Verdict): string | undefined {
  if (verdict === 'hung') return 'the Collector gave no answer';
  const cause = DEPENDS_ON_MACHINE.find(([, pattern]) => pattern.test(error))?.[0];
  return cause && `depends on ${cause}`;
}

export const typeOf = (id: string): string => id.replace(/\/.*/s, '').trim();

/** Rules for what the Collector refuses before any component reads its settings. */
const BEFORE_SETTINGS = ['yaml-syntax', 'duplicate-key', 'invalid-substitution', 'unknown-type'];

/** Whether it is about the settings of a type that is not linked, which the reference Collector takes unread. */
function isAboutStandIn({ path, rule }: Finding, linked: typeof linkedNames): boolean {
  const [section, id] = path.split('::');
  const kind = KINDS.find((each) => `${each}s` === section);
  if (kind === undefined || id === undefined || BEFORE_SETTINGS.includes(rule)) return false;
  return !linked(kind).includes(typeOf(id));
}

/** A message without the parts that differ from one config to the next. */
export function gist(message: string): string {
  return message
    .replace(/failed to get config: |cannot (unmarshal|resolve) the configuration: |failed to build pipelines: /g, '')
    .replace(/decoding failed due to the following error\(s\):|\(valid values: .*?\)|\ngoroutine [^]*/g, '')
    .replace(/(configuration for|create) "(\w+)[^"]*"/g, '$1 $2')
    .replace(/(s::\w+)\/[^:]*/g, '$1')
    .replace(/"(\\.|[^"\\])*"/g, '"…"')
    .replace(/(?<![a-z])-?\d+/gi, 'N')
    .replace(/\s+/g, ' ')
    .trim()
    .slice(0, 170);
}

/** Compares a Collector's verdict with what `lint` found or threw. A recorded one is from a build without stand-ins. */
export function judge(
  verdict: Verdict,
  linted: readonly Finding[] | Error,
  { isRecorded = false, linked = linkedNames } = {},
): Judgement {
  if (linted instanceof Error) return { outcome: 'crash', cause: gist(String(linted)), findings: [] };
  const invalid = linted.filter(({ category }) => category === 'invalid');

  if (verdict.verdict === 'accepted') {
    const findings = invalid.filter((finding) => !(!isRecorded && isAboutStandIn(finding, linked)));
    const [first] = findings;
    if (first) return { outcome: 'false alarm', cause: `${first.rule}: ${gist(first.message)}`, findings };
    if (invalid.length > 0) return { outcome: 'not judged', cause: "a stand-in's settings", findings: invalid };
    return { outcome: 'both accept', findings };
  }

  const reason = !isRecorded && reasonNotToJudge(verdict);
  if (reason) return { outcome: 'not judged', cause: reason, findings: invalid };
  // A finding about a stand-in's settings cannot be the refusal, unless the refusal names that component too.
  const findings = invalid.filter(
    (finding) =>
      !(!isRecorded && isAboutStandIn(finding, linked)) || verdict.error?.includes(finding.path.split('::')[1] ?? ''),
  );
  if (findings.length > 0) return { outcome: 'both refuse', findings };
  return { outcome: 'miss', cause: gist(verdict.error ?? ''), findings };
}
