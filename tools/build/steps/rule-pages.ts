import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readRulePages } from '../../docs/rule-pages.js';
import type { BuildFolders } from '../index.js';

/** Ships each rule's page, by id. */
export default function rulePages({ dist }: BuildFolders): void {
  writeFileSync(join(dist, 'rule-pages.json'), JSON.stringify(Object.fromEntries(readRulePages())));
}
