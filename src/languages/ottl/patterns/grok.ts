import { inspectRegexp, RegexpError } from '../../../go/regexp.js';
import { suggest } from '../../../text/suggest.js';
import type { Tables } from '../tables.js';

const REFERENCE = /%\{(\w+)(?::([\w+.]+)(?::\w+)?)?\}/g;

export interface GrokProblem {
  readonly message: string;
  readonly hint?: string;
}

/** Why `ExtractGrokPatterns` refuses a pattern. `definitions` are the user's own, which win over built-in ones. */
export function grokProblem(
  pattern: string,
  definitions: ReadonlyMap<string, string>,
  namedOnly: boolean,
  builtIn: Tables['grok'],
): GrokProblem | undefined {
  const names = [...builtIn.plain, ...builtIn.captures];
  // Each of the user's patterns is compiled alone, with its references stubbed, so that none can blow up.
  const pending = new Set([pattern]);
  let hasNamedGroup = !namedOnly;
  for (const text of pending) {
    for (const [, name = ''] of text.matchAll(REFERENCE)) {
      const definition = definitions.get(name);
      if (definition !== undefined) pending.add(definition);
      else if (builtIn.broken.includes(name)) return { message: `the built-in grok pattern ${name} does not compile` };
      else if (builtIn.captures.includes(name)) hasNamedGroup = true;
      else if (!names.includes(name)) {
        const guess = suggest(name, [...definitions.keys(), ...names]);
        return { message: `there is no grok pattern ${name}`, hint: guess && `did you mean "${guess}"?` };
      }
    }
    const stubbed = text.replace(REFERENCE, (_, __, field?: string) =>
      field === undefined ? '(x)' : `(?P<${field.replaceAll('.', '_')}>x)`,
    );
    const groups = inspectRegexp(stubbed);
    if (groups instanceof RegexpError) return { message: `this grok pattern is not valid: ${groups.reason}` };
    hasNamedGroup ||= groups.names.length > 0;
  }
  if (hasNamedGroup) return undefined;
  return { message: 'this grok pattern names nothing to capture', hint: 'name a part, as in %{WORD:method}' };
}
