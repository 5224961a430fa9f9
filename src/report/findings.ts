import { type Finding, SEVERITIES } from '../lint/types.js';
import type { FailOn } from './types.js';

export function failsRun({ severity }: Finding, failOn: FailOn): boolean {
  return failOn !== 'never' && SEVERITIES.indexOf(severity) <= SEVERITIES.indexOf(failOn);
}

/** What follows the message: the reasoning, then the hint. */
export function explanationOf({ detail, hint }: Finding): string[] {
  return [...(detail?.split('\n') ?? []), ...(hint === undefined ? [] : `hint: ${hint}`.split('\n'))];
}

/** All that a finding says, for a format that has one field for it. */
export function fullMessageOf(finding: Finding): string {
  return [finding.message, ...explanationOf(finding)].join('\n');
}

export function placeOf({ file, line, column }: Finding): string {
  return `${file}:${line}:${column}`;
}
