type Names = readonly string[];

/** What tools/cmd/ottl prints. */
export interface Dump {
  readonly contexts: object;
  readonly functions: object;
  readonly offered: Record<string, Record<string, Names>>;
  readonly grok: Record<string, string>;
  readonly locales: Names;
}

/** One entry a line down to `depth`, so that a new release gives a readable diff. */
function format(value: unknown, depth: number, indent = ''): string {
  if (depth === 0 || typeof value !== 'object' || value === null || Array.isArray(value)) return JSON.stringify(value);
  const inner = `${indent}  `;
  const lines = Object.entries(value).map(([key, item]) => `${inner}"${key}": ${format(item, depth - 1, inner)}`);
  return `{\n${lines.join(',\n')}\n${indent}}`;
}

function splitOffered(byContext: Record<string, Names>): { common: Names; own: Record<string, Names> } {
  const lists = Object.values(byContext);
  const common = (lists[0] ?? []).filter((name) => lists.every((list) => list.includes(name)));
  const own = Object.entries(byContext).map(([context, names]) => [context, names.filter((n) => !common.includes(n))]);
  return { common, own: Object.fromEntries(own) as Record<string, Names> };
}

/** The text of a file in schemas/ottl. */
export function formatTables({ contexts, functions, offered, grok, locales }: Dump): string {
  const split = Object.fromEntries(Object.entries(offered).map(([name, lists]) => [name, splitOffered(lists)]));
  const patterns = (kind: string): Names => Object.keys(grok).filter((name) => grok[name] === kind);
  const sections = {
    contexts: format(contexts, 2, '  '),
    functions: format(functions, 1, '  '),
    offered: format(split, 2, '  '),
    grok: format({ plain: patterns('plain'), captures: patterns('captures'), broken: patterns('broken') }, 1, '  '),
    locales: format(locales, 0),
  };
  const lines = Object.entries(sections).map(([name, text]) => `  "${name}": ${text}`);
  return `{\n${lines.join(',\n')}\n}\n`;
}
