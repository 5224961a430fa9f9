import { UserError } from '../errors.js';
import { positionAt, sourceFromText } from '../source/file.js';
import { toJson } from '../source/nodes.js';
import { parseYaml } from '../source/parse.js';
import type { Json, SourceFile, Span, YamlNode } from '../source/types.js';

/** `file:line`, to start a message with. */
export function placeOf({ file, start }: Span): string {
  return `${file.path}:${positionAt(file, start).line}`;
}

/** The trees of a file's documents, without the empty ones. A syntax error is the user's to mend. */
export function readTrees(file: SourceFile): YamlNode[] {
  return parseYaml(file).flatMap(({ root, problems: [problem] }) => {
    if (problem) throw new UserError(`${placeOf(problem.span)}: ${problem.message}`);
    return root === undefined || root.kind === 'null' ? [] : [root];
  });
}

export function readDocuments(file: SourceFile): Json[] {
  return readTrees(file).map(toJson);
}

/** What a piece of text means as YAML, or undefined if it is not YAML. */
export function parseValue(text: string): Json | undefined {
  try {
    return readDocuments(sourceFromText(text, ''))[0] ?? null;
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}
