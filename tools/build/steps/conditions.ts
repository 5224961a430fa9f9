import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { serializeLines } from '../../../src/line-file.js';
import { ExprSyntaxError } from '../../../src/languages/expr/index.js';
import { lineNameOf } from '../../../src/lint/validation/condition-trees.js';
import { parseCondition } from '../../../src/lint/validation/expr-view.js';
import { readOverlays } from '../../catalog/overlays.js';
import type { BuildFolders } from '../index.js';

/** Facts hold conditions under many names, so any of their strings that parses is taken for one. */
function conditionsIn(value: unknown, isFact = false): string[] {
  if (typeof value === 'string') return isFact && parses(value) ? [value] : [];
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, inner]) =>
    key === 'when' && typeof inner === 'string' ? [inner] : conditionsIn(inner, isFact || key === 'facts'),
  );
}

function parses(text: string): boolean {
  try {
    parseCondition(text);
    return true;
  } catch (error) {
    if (error instanceof ExprSyntaxError) return false;
    throw error;
  }
}

/** Positions serve only messages about users' text. */
const withoutPositions = (tree: unknown): unknown =>
  JSON.parse(JSON.stringify(tree, (key, value) => (key === 'start' || key === 'end' ? undefined : value)));

/** Parses the overlays' conditions, so that a run need not. */
export default function conditions({ root, dist }: BuildFolders): void {
  const texts = new Set(conditionsIn(readOverlays(join(root, 'schemas'))));
  const lines = [...texts].map((text) => [lineNameOf(text), withoutPositions(parseCondition(text))] as const);
  writeFileSync(join(dist, 'conditions.jsonl'), serializeLines(lines));
}
