// Where re2js reads a pattern otherwise than Go does.

const REPEAT_MARK = /__repeat\d+$/;
/** A named group's start, or something in which that text would be none: a quotation, an escape or a class. */
const GROUP_NAME = /\\Q[^]*?(?:\\E|$)|\\[^]|\[\^?\]?(?:\[:\w+:\]|\\[^]|[^\]\\])*\]?|\(\?P?<(\w+)>/g;

/** Go lets several groups have one name, and the engine does not. */
function withDistinctNames(pattern: string): string {
  const seen = new Set<string>();
  return pattern.replace(GROUP_NAME, (token: string, name: string | undefined, offset: number) =>
    name === undefined || seen.size < seen.add(name).size ? token : `(?P<${name}__repeat${offset}>`,
  );
}

/** The name of a group of the engine's, as the user wrote it. */
export const writtenName = (name: string): string => name.replace(REPEAT_MARK, '');

/** A Unicode class, or a quotation or another escape. */
const UNICODE_CLASS = /\\Q[^]*?(?:\\E|$)|(\\[pP])(?:\{(\^?)([^}]*)\}|([a-z]))|\\[^]/g;

/** Unicode's long names of categories, without case and underscores. */
const LONG_NAMES = `
  casedletter=LC closepunctuation=Pe combiningmark=M connectorpunctuation=Pc control=Cc currencysymbol=Sc
  dashpunctuation=Pd decimalnumber=Nd enclosingmark=Me finalpunctuation=Pf format=Cf initialpunctuation=Pi
  letter=L letternumber=Nl lineseparator=Zl lowercaseletter=Ll mark=M mathsymbol=Sm modifierletter=Lm
  modifiersymbol=Sk nonspacingmark=Mn number=N openpunctuation=Ps other=C otherletter=Lo othernumber=No
  otherpunctuation=Po othersymbol=So paragraphseparator=Zp privateuse=Co punctuation=P separator=Z
  spaceseparator=Zs spacingmark=Mc surrogate=Cs symbol=S titlecaseletter=Lt unassigned=Cn uppercaseletter=Lu
  cntrl=Cc digit=Nd punct=P `;

/** Unicode properties that the engine has. Go has only categories and scripts. */
const PROPERTY =
  /^(Emoji|Extended_Pictographic|Alphabetic|(ASCII_)?Hex_Digit|Dash$|(Lower|Upper)case$|Math$|Quotation_Mark|Terminal_Punctuation|White_Space)/;

/** Go takes a class's name in any case, and a category by its long name too. */
function className(written: string): string {
  const folded = written.replace(/[-_ ]/g, '').toLowerCase();
  const start = LONG_NAMES.indexOf(` ${folded}=`);
  if (start >= 0)
    return LONG_NAMES.slice(start + folded.length + 2)
      .split(/\s/, 1)
      .join('');
  return /^\w+_\w+$/.test(written) ? written : folded.charAt(0).toUpperCase() + folded.slice(1);
}

/** The first Unicode class that Go lacks, though the engine would take it. */
export function foreignClassIn(pattern: string): string | undefined {
  return [...pattern.matchAll(UNICODE_CLASS)].find(([, , , name]) => name && PROPERTY.test(className(name)))?.[0];
}

/** The pattern that means to the engine what this one means to Go. */
export function forEngine(pattern: string): string {
  return withDistinctNames(pattern).replace(
    UNICODE_CLASS,
    (token: string, escape?: string, negation?: string, name?: string, letter?: string) =>
      escape === undefined ? token : `${escape}{${negation ?? ''}${className(name ?? letter ?? '')}}`,
  );
}
