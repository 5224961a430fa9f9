import { parseRulePage, type RuleExample } from '../../src/lint/rule-page.js';
import { CATEGORIES, type RuleInfo } from '../../src/lint/types.js';

/** The text of docs/rules.md. `pages` holds each rule's page by id. */
export function rulesPage(
  rules: readonly RuleInfo[],
  pages: ReadonlyMap<string, string>,
  introduction: string,
): string {
  const sorted = CATEGORIES.flatMap((category) =>
    rules.filter((rule) => rule.category === category).sort((a, b) => (a.id < b.id ? -1 : 1)),
  );
  const rows = sorted.map(
    ({ id, category, severity, summary }) =>
      `| [${id}](#${id}) | ${category} | ${severity} | ${summary.replaceAll('|', '\\|')} |`,
  );
  const blocks = [
    '<!-- Written by `npm run docs` from src/lint/rules. Edit the pages there. -->',
    '# Rules',
    introduction.trim(),
    ['| Rule | Category | Severity | Summary |', '| --- | --- | --- | --- |', ...rows].join('\n'),
    ...sorted.flatMap((rule) => section(rule, pages.get(rule.id))),
  ];
  return `${blocks.filter((block) => block !== '').join('\n\n')}\n`;
}

function section({ id, category, severity, summary }: RuleInfo, page: string | undefined): string[] {
  if (page === undefined) throw new Error(`the rule ${id} has no page: write ${id}.md beside it`);
  const parts = parseRulePage(page).map((part) => (typeof part === 'string' ? part : example(part)));
  return [`## ${id}`, `${summary} (${category}, ${severity})`, ...parts];
}

function example({ verdict, flags, text }: RuleExample): string {
  const condition = flags.length > 0 ? ` with \`${flags.join(' ')}\`` : '';
  return `${verdict === 'bad' ? 'Reported' : 'Accepted'}${condition}:\n\n\`\`\`yaml\n${text}\`\`\``;
}
