import type { Finding, Summary } from '../lint/types.js';
import { counted } from '../text/count.js';
import { printableLine } from '../text/escape.js';
import { explanationOf, placeOf } from './findings.js';
import { excerptOf, widthOf } from './frame.js';
import type { Report } from './types.js';

export type Colours = Readonly<Record<'bold' | 'dim' | 'red' | 'yellow' | 'cyan', (text: string) => string>>;

export const NO_COLOURS: Colours = { bold: String, dim: String, red: String, yellow: String, cyan: String };

const COLOURS = { error: 'red', warning: 'yellow', info: 'cyan' } as const;

/** Each finding with its line of source, and a blank line after it. */
export async function textReport({ result, sourceLines }: Report, colours: Colours): Promise<string> {
  let text = '';
  for (const finding of result.findings) {
    const source = sourceLines.get(finding);
    const lines = [
      headline(finding, colours),
      ...(source === undefined ? [] : await frame(finding, source, colours)),
      ...explanationOf(finding).map((line) => `  ${printableLine(line)}`),
    ];
    text += `${lines.join('\n')}\n\n`;
  }
  return text;
}

function headline(finding: Finding, colours: Colours): string {
  return [
    colours.bold(printableLine(placeOf(finding))),
    colours[COLOURS[finding.severity]](finding.severity),
    printableLine(finding.message),
    colours.dim(`[${finding.rule}]`),
  ].join('  ');
}

async function frame(finding: Finding, source: string, colours: Colours): Promise<string[]> {
  const end = finding.endLine === finding.line ? finding.endColumn - 1 : source.length;
  const { before, marked, after } = excerptOf(source, finding.column - 1, end);
  const number = String(finding.line).padStart(5);
  const carets = colours[COLOURS[finding.severity]]('^'.repeat(Math.max(1, await widthOf(marked))));
  return [
    `${colours.dim(`${number} │`)} ${before}${marked}${after}`.trimEnd(),
    `${colours.dim(`${' '.repeat(number.length)} │`)} ${' '.repeat(await widthOf(before))}${carets}`,
  ];
}

/** As "2 errors, 1 warning in 3 configs (1 other file skipped)". */
export function summaryLine({ errors, warnings, infos, configs, skipped = 0, baselined = 0 }: Summary): string {
  const counts = Object.entries({ error: errors, warning: warnings, info: infos })
    .filter(([, count]) => count > 0)
    .map(([severity, count]) => counted(count, severity));
  const asides = [
    ...(skipped > 0 ? [`${counted(skipped, 'other file')} skipped`] : []),
    ...(baselined > 0 ? [`${baselined} in the baseline`] : []),
  ];
  const aside = asides.length > 0 ? ` (${asides.join(', ')})` : '';
  return `${counts.join(', ') || 'No findings'} in ${counted(configs, 'config')}${aside}`;
}
