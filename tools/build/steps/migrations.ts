import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { serializeLines } from '../../../src/line-file.js';
import type { SettingMigration } from '../../../src/lint/migrations/types.js';
import type { BuildFolders } from '../index.js';

/** Joins the lists of schemas/migrations into one file, which a run reads without a YAML parser. */
export default function migrations({ root, dist }: BuildFolders): void {
  const folder = join(root, 'schemas/migrations');
  const all: Record<string, unknown[]> = {};
  for (const name of readdirSync(folder).sort()) {
    const lists: Record<string, unknown[]> = parse(readFileSync(join(folder, name), 'utf8'), { merge: true });
    for (const [key, list] of Object.entries(lists)) (all[key] ??= []).push(...list);
  }
  const settings = all.settings as SettingMigration[];
  const byPlace: Record<string, number[]> = {};
  settings.forEach((migration, index) => [migration.in].flat().forEach((place) => (byPlace[place] ??= []).push(index)));
  const each = settings.map((migration, index) => [`settings ${index}`, migration] as const);
  const lines = serializeLines([...Object.entries(all), ['settings by place', byPlace], ...each]);
  writeFileSync(join(dist, 'migrations.jsonl'), lines);
}
