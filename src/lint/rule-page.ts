/** A fenced block of a rule's page, whose info string is `yaml bad` or `yaml good`, and then any flags of lint. */
export interface RuleExample {
  readonly verdict: 'bad' | 'good';
  readonly flags: readonly string[];
  readonly text: string;
}

const EXAMPLE = /^```yaml (bad|good)\b(.*)\r?\n([^]*?)^```[ \t]*$/gm;

/** A rule's page in order: Markdown prose, and examples. */
export function parseRulePage(page: string): (string | RuleExample)[] {
  const parts: (string | RuleExample)[] = [];
  let proseStart = 0;
  for (const { 0: block, 1: verdict, 2: flags = '', 3: text = '', index } of page.matchAll(EXAMPLE)) {
    parts.push(page.slice(proseStart, index).trim());
    parts.push({ verdict: verdict === 'bad' ? 'bad' : 'good', flags: flags.match(/\S+/g) ?? [], text });
    proseStart = index + block.length;
  }
  return [...parts, page.slice(proseStart).trim()].filter((part) => part !== '');
}
