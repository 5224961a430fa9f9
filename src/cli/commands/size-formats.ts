import type { ChalkInstance } from 'chalk';
import { markdownText, printable, printableLine } from '../../text/escape.js';
import { table as alignedRows } from './simulate-output.js';
import type { Section } from './size-sections.js';

function bodyLines({ table = [], items = [], code }: Section): string[] {
  const itemLines = items.flatMap((item) => item.replaceAll('\n', '\n    ').split('\n'));
  return [...alignedRows(table), ...itemLines, ...(code?.text.split('\n') ?? [])].map((line) => `  ${printable(line)}`);
}

const heading = ({ title, summary }: Section, paint = (text: string) => text): string =>
  summary === undefined ? paint(`${title}:`) : `${paint(`${title}:`)} ${printableLine(summary)}`;

export function asText(sections: readonly Section[], colours: ChalkInstance): string {
  const paint = ({ isWarning }: Section): ChalkInstance => (isWarning ? colours.bold.yellow : colours.bold);
  return sections.map((section) => [heading(section, paint(section)), ...bodyLines(section)].join('\n')).join('\n\n');
}

/** The Collector config, with all the rest as comments. */
export function asYaml(sections: readonly Section[]): string {
  const config = sections.find(({ code }) => code?.language === 'yaml');
  const comments = sections.flatMap((section) => (section === config ? [] : [heading(section), ...bodyLines(section)]));
  return [...comments.map((line) => `# ${line}`), config?.code?.text].join('\n');
}

export function asMarkdown(sections: readonly Section[]): string {
  const row = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;
  const blocks = sections.flatMap(({ title, summary, table, items, code }) => {
    const [header = [], ...rows] = table?.map((cells) => cells.map(markdownText)) ?? [];
    return [
      `## ${title}`,
      summary && markdownText(summary),
      table && [header, header.map((_, column) => (column === 0 ? '---' : '---:')), ...rows].map(row).join('\n'),
      items?.map((item) => `- ${item.split('\n').map(markdownText).join(' ')}`).join('\n'),
      code && `\`\`\`${code.language}\n${printable(code.text)}\n\`\`\``,
    ];
  });
  return ['# Tail sampling capacity', ...blocks.filter((block) => block !== undefined)].join('\n\n');
}
