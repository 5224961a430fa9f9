import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const rulesFolder = fileURLToPath(new URL('../../src/lint/rules', import.meta.url));

/** The path of each <id>.md below src/lint/rules, by id. */
export function rulePagePaths(): Map<string, string> {
  const paths = new Map<string, string>();
  const files = readdirSync(rulesFolder, { recursive: true, encoding: 'utf8' });
  for (const file of files.filter((name) => name.endsWith('.md')).sort()) {
    const id = basename(file, '.md');
    if (paths.has(id)) throw new Error(`the rule ${id} has two pages`);
    paths.set(id, join(rulesFolder, file));
  }
  return paths;
}

export function readRulePages(): Map<string, string> {
  return new Map([...rulePagePaths()].map(([id, path]) => [id, readFileSync(path, 'utf8')]));
}
