import type { Finding } from '../lint/types.js';
import { printable } from '../text/escape.js';
import { fullMessageOf } from './findings.js';
import type { Report } from './types.js';

const COMMANDS = { error: 'error', warning: 'warning', info: 'notice' } as const;

/** Workflow commands, which GitHub Actions shows beside the lines of a pull request. */
export function githubReport({ result }: Report): string {
  const failures = (result.failures ?? []).map(({ file, message }) =>
    command('error', { file, title: 'otelcfg' }, message),
  );
  return [...result.findings.map(annotation), ...failures].join('');
}

function annotation(finding: Finding): string {
  const { file, line, endLine, column, endColumn } = finding;
  // GitHub takes columns only for an annotation on one line.
  const columns: Record<string, number> = line === endLine ? { col: column, endColumn } : {};
  const properties = { file, line, endLine, ...columns, title: `otelcfg ${finding.rule}` };
  return command(COMMANDS[finding.severity], properties, fullMessageOf(finding));
}

function command(name: string, properties: Record<string, string | number>, message: string): string {
  const list = Object.entries(properties).map(([key, value]) => `${key}=${escaped(String(value), /[%\n:,]/g)}`);
  return `::${name} ${list.join(',')}::${escaped(message, /[%\n]/g)}\n`;
}

function escaped(text: string, special: RegExp): string {
  return printable(text).replace(special, (character) => encodeURIComponent(character));
}
