import { matchesRegexp, RegexpError, tryRegexp } from '../../../../go/regexp.js';

const TOKEN = /\\.|\*\*\/|\*+|\[[!^]?(?:\\.|[^\]\\])+\]|[^]/g;
const quote = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

function toRegexp(glob: string): string {
  let depth = 0;
  const translate = (token: string, at: number): string => {
    const isWholeSegment = at === 0 || glob[at - 1] === '/';
    if (token === '**/') return isWholeSegment ? '(?:.*/)?' : '[^/]*/';
    if (token === '**' && isWholeSegment && at + 2 === glob.length) return '.*';
    if (token.startsWith('*')) return '[^/]*';
    if (token === '?') return '[^/]';
    if (token.startsWith('[') && token.length > 1) return token.replace(/^\[!/, '[^');
    if (token === '{') return (depth++, '(?:');
    if (depth > 0 && token === '}') return (depth--, ')');
    return depth > 0 && token === ',' ? '|' : quote(token.replace(/^\\(?=.)/, ''));
  };
  return `^${glob.replace(TOKEN, translate)}$`;
}

const tidy = (path: string): string =>
  (/^[a-z]:\\/i.test(path) ? path.replaceAll('\\', '/') : path).replace(/^(\.\/)+/, '');

/** Whether one of the file receiver's globs matches a path. */
export function matchesGlob(written: string, writtenPath: string): boolean {
  const [glob, path] = [tidy(written), tidy(writtenPath)];
  const wildcard = glob.search(/[*?[{\\]/);
  if (wildcard < 0) return glob === path;
  // Most globs differ before their first wildcard, and then need no engine.
  if (!path.startsWith(glob.slice(0, wildcard))) return false;
  const pattern = toRegexp(glob);
  return !(tryRegexp(pattern) instanceof RegexpError) && matchesRegexp(pattern, path);
}
