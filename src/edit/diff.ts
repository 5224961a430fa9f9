import { relative, resolve, sep } from 'node:path';
import { structuredPatch, type StructuredPatchHunk } from 'diff';
import type { SourceFile } from '../source/types.js';
import type { FileChange } from './apply.js';

export interface DiffOptions {
  /** Hides parts of a file's text, keeping its line breaks. The diff is then for reading, not for applying. */
  readonly mask?: (file: SourceFile) => string;
}

/** A name as git writes it in a header. */
function headerName(name: string): string {
  // eslint-disable-next-line no-control-regex
  const escaped = name.replace(/["\\\u0000-\u001f\u007f]/g, (character) =>
    /["\\]/.test(character) ? `\\${character}` : `\\${character.charCodeAt(0).toString(8).padStart(3, '0')}`,
  );
  return escaped !== name ? `"${escaped}"` : name.includes(' ') ? `${name}\t` : name;
}

const range = (start: number, count: number): string => `${count === 0 ? start - 1 : start},${count}`;

function hunkLines(hunk: StructuredPatchHunk, before: readonly string[], after: readonly string[]): string[] {
  let [oldIndex, newIndex] = [hunk.oldStart - 1, hunk.newStart - 1];
  const lines = hunk.lines.map((line) => {
    if (line.startsWith('\\')) return line;
    if (line.startsWith('+')) return `+${after[newIndex++] ?? ''}`;
    if (line.startsWith(' ')) newIndex++;
    return `${line[0]}${before[oldIndex++] ?? ''}`;
  });
  return [`@@ -${range(hunk.oldStart, hunk.oldLines)} +${range(hunk.newStart, hunk.newLines)} @@`, ...lines];
}

/** A patch that `git apply` and `patch -p1` take in the working folder. Empty where nothing changes. */
export function unifiedDiff(
  { file, text, isNew }: FileChange,
  { mask = (each) => each.text }: DiffOptions = {},
): string {
  const bom = file.hasBom && file.encoding === 'utf8' ? '\ufeff' : '';
  const { hunks } = structuredPatch('', '', bom + file.text, bom + text, '', '', { context: 3 });
  if (hunks.length === 0) return '';

  const name = relative('.', file.path).split(sep).join('/');
  // No patch reaches above its folder, so such a file is only named.
  const named = (side: string): string => headerName(name.startsWith('../') ? resolve(file.path) : `${side}/${name}`);
  const [before, after] = [(bom + mask(file)).split('\n'), (bom + mask({ ...file, text })).split('\n')];
  const header = [`--- ${isNew ? '/dev/null' : named('a')}`, `+++ ${named('b')}`];
  return `${[...header, ...hunks.flatMap((hunk) => hunkLines(hunk, before, after))].join('\n')}\n`;
}
