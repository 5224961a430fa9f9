interface Line {
  /** The offset of its first character that is no space. */
  readonly start: number;
  readonly end: number;
  readonly indent: number;
  /** The column of its key, which is further right than `indent` in a list's item. */
  readonly keyColumn: number;
  readonly opensText: boolean;
}

function linesOf(text: string): Line[] {
  return [...text.matchAll(/^( *)((?:- +)*)[^\s#].*/gm)].map(({ 0: line, 1: spaces = '', 2: dashes = '', index }) => ({
    start: index + spaces.length,
    end: index + line.trimEnd().length,
    indent: spaces.length,
    keyColumn: spaces.length + dashes.length,
    opensText: /[|>][-+\d]*$/.test(line.trimEnd().slice(-4)),
  }));
}

/** By how many spaces the file most often goes deeper. */
function usualStep(lines: readonly Line[]): number {
  const counts = new Map<number, number>();
  lines.forEach(({ indent }, index) => {
    const step = indent - (lines[index - 1]?.keyColumn ?? indent);
    if (step > 0) counts.set(step, (counts.get(step) ?? 0) + 1);
  });
  return [...counts].sort(([stepA, a], [stepB, b]) => b - a || stepA - stepB)[0]?.[0] ?? 2;
}

/**
 * When the first line of a block is out of step, a parser stumbles only on the next one, which is right.
 * Given where it stumbled, this is that earlier line, if the rest of the file shows it to be the odd one.
 */
export function earlierLineOutOfStep(text: string, offset: number): { start: number; end: number } | undefined {
  const lines = linesOf(text);
  const step = usualStep(lines);
  const parents: Line[] = [];
  let odd: Line[] = [];
  for (const line of lines) {
    const parent = parents.findLast(({ indent }) => indent < line.indent);
    const isInStep = (parent ? [parent.keyColumn, parent.keyColumn + step] : [0]).includes(line.indent);
    if (line.end >= offset) {
      const [first, ...rest] = odd;
      const isAlone = first && rest.every(({ indent }) => indent !== first.indent) && !parents.at(-1)?.opensText;
      return isInStep && isAlone ? { start: first.start, end: first.end } : undefined;
    }
    if (isInStep) {
      parents.splice(parent ? parents.lastIndexOf(parent) + 1 : 0, Infinity, line);
      odd = [];
    } else odd.push(line);
  }
  return undefined;
}
