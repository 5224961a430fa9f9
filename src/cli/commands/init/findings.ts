import type { Finding } from '../../../lint/types.js';
import { explanationOf, placeOf } from '../../../report/findings.js';
import { printableLine } from '../../../text/escape.js';

/** Findings about a config that is being written, without the frames that `lint` draws from a file. */
export function findingsText(findings: readonly Finding[], place: (finding: Finding) => string = placeOf): string {
  return findings
    .flatMap((finding) => [
      `${place(finding)}  ${finding.severity}  ${finding.message}  [${finding.rule}]`,
      ...explanationOf(finding).map((line) => `  ${line}`),
    ])
    .map(printableLine)
    .join('\n');
}

export const hasErrors = (findings: readonly Finding[]): boolean =>
  findings.some(({ severity }) => severity === 'error');
