import type { Mutation } from './mutation.js';
import { placesUnder, write } from './tree.js';

/** Slips in the text itself, each of one line. */
const SLIPS: readonly ((line: string) => string)[] = [
  (line) => ` ${line}`,
  (line) => `  ${line}`,
  (line) => line.replace(/^ /, ''),
  (line) => line.replace(/^ {2}/, ''),
  (line) => line.replace(/^ {2}/, '\t'),
  (line) => `${line}\n${line}`,
  (line) => line.replace(': ', ':'),
  (line) => line.replace(': ', ':\t'),
  (line) => line.replace(': ', ' = '),
  (line) => line.replace(/:$/, ''),
  (line) => line.replace('- ', '-'),
  (line) => line.replace('- ', '  '),
  (line) => line.replace(/"(.*)"$/, '$1'),
  (line) => line.replace(/"(.*)"$/, "'$1'"),
  (line) => line.replace(/"$/, ''),
  (line) => line.replace(/: (.+)/, ': &anchor $1'),
  (line) => line.replace(/: (.+)/, ': *$1'),
  (line) => line.replace(/: (.+)/, ': !!str $1'),
  (line) => line.replace(/: (.+)/, ': {{ $1 }}'),
  (line) => `${line},`,
  (line) => `${line}# note`,
];

export const brokenYaml: Mutation = ({ tree, focus }, { random }) => {
  const { path } = random.pick(placesUnder(tree, focus).filter((place) => place.path.length > 0));
  const { text, linesOf } = write(tree);
  const lines = text.split('\n');
  const index = (linesOf(path)?.[0] ?? 1) - 1;
  const line = lines[index] ?? '';
  const slipped = random.pick(SLIPS.map((slip) => slip(line)).filter((each) => each !== line));
  return { tree, at: [path], text: lines.with(index, slipped).join('\n') };
};
