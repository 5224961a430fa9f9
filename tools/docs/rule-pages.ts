import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const rulesFolder = fileURLToPath(new URL('../../src/lint/rules', import.meta.url));

/** The path of each src/lint/rules/<area>/<id>.md, by id. */
export function rulePagePaths(): Map<string, string> {
  const paths = new Map<string, string>();
  for (const area of readdirSync(rulesFolder, { withFileTypes: true }).filter((entry) => entry.isDirectory())) {
    for (const name of readdirSync(join(rulesFolder, area.name)).filter((file) => file.endsWith('.md'))) {
      const id = basename(name, '.md');
      if (paths.has(id)) throw new Error(`the rule ${id} has two pages`);
      paths.set(id, join(rulesFolder, area.name, name));
    }
  }
  return paths;
}

export function readRulePages(): Map<string, string> {
  return new Map([...rulePagePaths()].map(([id, path]) => [id, readFileSync(path, 'utf8')]));
}
