import type { Fault } from './fault.js';

function faultIn(pattern: string, backslashEscapes: boolean): Fault | undefined {
  const at = (start: number, message: string, length = 1): Fault => ({ message, start, end: start + length });
  const isEscape = (index: number): boolean => backslashEscapes && pattern[index] === '\\';
  const openBraces: number[] = [];

  for (let index = 0; index < pattern.length; index++) {
    const start = index;
    if (isEscape(index)) {
      if (++index === pattern.length) return at(start, 'it ends in a backslash that escapes nothing');
    } else if (pattern[index] === '[') {
      index += pattern[index + 1] === '^' || pattern[index + 1] === '!' ? 2 : 1;
      if (pattern[index] === ']') return at(start, 'it has an empty character class', index + 1 - start);
      while (index < pattern.length && pattern[index] !== ']') index += isEscape(index) ? 2 : 1;
      if (index >= pattern.length) return at(start, 'it has a [ without its ]');
    } else if (pattern[index] === '{') {
      openBraces.push(index);
    } else if (pattern[index] === '}' && openBraces.pop() === undefined) {
      return at(start, 'it has a } without its {');
    }
  }
  return openBraces[0] === undefined ? undefined : at(openBraces[0], 'it has a { without its }');
}

/** Why bmatcuk/doublestar refuses a glob of file paths. In a Windows path, a backslash is no escape. */
export function globFault(pattern: string): Fault | undefined {
  const isWindowsPath = /^([a-z]:|\\\\)/i.test(pattern);
  return isWindowsPath && faultIn(pattern, false) === undefined ? undefined : faultIn(pattern, true);
}
