import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import type { BuildFolders } from '../index.js';

/** Joins the lists of schemas/migrations into one file, which a run reads without a YAML parser. */
export default function migrations({ root, dist }: BuildFolders): void {
  const folder = join(root, 'schemas/migrations');
  const all: Record<string, unknown[]> = {};
  for (const name of readdirSync(folder).sort()) {
    const lists: Record<string, unknown[]> = parse(readFileSync(join(folder, name), 'utf8'), { merge: true });
    for (const [key, list] of Object.entries(lists)) (all[key] ??= []).push(...list);
  }
  writeFileSync(join(dist, 'migrations.json'), JSON.stringify(all));
}
