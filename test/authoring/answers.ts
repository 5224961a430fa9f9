import { generate } from '../../src/authoring/init/generate.js';
import { interview } from '../../src/authoring/init/interview.js';
import { loadCatalog } from '../../src/catalog/index.js';

/** What `init --yes` makes with these flags. */
export async function initWith(flags: Record<string, string>, target = {}) {
  const catalog = loadCatalog(target);
  const interviewed = await interview(flags, catalog, ({ byDefault }) => byDefault);
  return { ...interviewed, ...generate(interviewed, catalog) };
}

const subsets = (items: string[]) =>
  items.reduce<string[][]>((all, item) => all.flatMap((subset) => [subset, [...subset, item]]), [[]]).slice(1);

/** Typed answers that lead to another shape of config than their defaults. */
const TYPED = {
  endpoint: [
    'localhost:14317',
    'https://vendor.example:443',
    'http://tempo:4317',
    'http://mimir:8080/otlp',
    '${env:URL}',
  ],
  bridge: ['https://far.example:4417'],
  samplers: ['one.example:4317,two.example:4317'],
  spansPerSec: ['1', '2M'],
};

/** Each way to answer the wizard's questions that `varies` picks, with the defaults for the others. */
export async function* everyWay(flags: Record<string, string>, varies: (key: string) => boolean) {
  let options: [string, string[]] | undefined;
  await interview(flags, loadCatalog(), ({ key, choices, isList, byDefault, problemWith }) => {
    const values = choices && Object.keys(choices);
    const all = values ? (isList ? subsets(values).map(String) : values) : [String(byDefault), ...(TYPED[key] ?? [])];
    if (varies(key)) options ??= [key, all.filter((answer) => problemWith(answer) === undefined)];
    return byDefault;
  });
  if (options === undefined) return yield flags;
  for (const answer of options[1]) yield* everyWay({ ...flags, [options[0]]: answer }, varies);
}
