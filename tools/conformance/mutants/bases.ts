import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parse } from 'yaml';
import { KINDS, type Catalog, type ComponentType, type Kind, type Schema } from '../../../src/catalog/types.js';
import { linkedNames } from '../../reference/index.js';
import { readManifest } from '../../reference/manifest.js';
import { typeOf } from '../judge.js';
import { plainConfigs } from '../shared.js';
import { isBlock, valueAt, withValue, type Block, type Path, type Tree } from './tree.js';

/** A config, and the part of it to mutate. */
export interface Base {
  readonly origin: string;
  readonly tree: Tree;
  /** `receiver/otlp`, `telemetry` or `service`. */
  readonly subject: string;
  /** What `--only` may call the subject. */
  readonly names: readonly string[];
  readonly focus: Path;
  readonly schema?: Schema;
}

const TELEMETRY = ['service', 'telemetry'];
const NOP_ENDS = { receivers: { nop: null }, exporters: { nop: null } };
const pipeline = (parts: Block = {}): Block => ({ receivers: ['nop'], exporters: ['nop'], ...parts });

function readTree(text: string): Block {
  try {
    const tree: unknown = parse(text, { merge: true, logLevel: 'error' });
    return isBlock(tree) ? tree : {};
  } catch {
    return {}; // some inputs are broken on purpose, and have nothing to mutate
  }
}

function entriesOf(tree: Tree | undefined): [string, Tree][] {
  return isBlock(tree) ? Object.entries(tree) : [];
}

function serviceFor(kind: Kind, id: string, signals: string): Block {
  const [from = '', to = ''] = signals.split('_to_');
  if (kind === 'extension') return { extensions: [id], pipelines: { logs: pipeline() } };
  if (kind !== 'connector') return { pipelines: { [from]: pipeline({ [`${kind}s`]: [id] }) } };
  return { pipelines: { [`${from}/in`]: pipeline({ exporters: [id] }), [`${to}/out`]: pipeline({ receivers: [id] }) } };
}

const subjectOf = ({ kind, id, names, schema }: ComponentType): Pick<Base, 'subject' | 'names' | 'schema'> => ({
  subject: `${kind}/${id}`,
  names: names.flatMap((name) => [name, `${kind}/${name}`]),
  schema,
});

/** Configs to start from: our own, the corpus's, and the test data of the linked modules. Some are invalid. */
export function startingPoints(catalog: Catalog, moreConfigs?: string): Base[] {
  const bases = new Map<string, Base>();
  const add = (base: Base): void => {
    const key = JSON.stringify([base.focus, base.tree]);
    if (!bases.has(key)) bases.set(key, base);
  };
  const linkedType = (kind: Kind, id: string): ComponentType | undefined =>
    linkedNames(kind).includes(typeOf(id)) ? catalog.find(kind, typeOf(id)) : undefined;

  /** One config for each signal that the component takes, with nothing else in it. */
  const addAlone = (origin: string, kind: Kind, id: string, settings: Tree): void => {
    const type = linkedType(kind, id);
    if (!type) return;
    const focus = [`${kind}s`, id];
    for (const signals of Object.keys(type.stability ?? {}).filter((each) => !each.includes('profiles'))) {
      const tree = withValue(withValue(NOP_ENDS, focus, settings), ['service'], serviceFor(kind, id, signals));
      add({ origin, tree, focus, ...subjectOf(type) });
    }
  };
  const addConfig = (origin: string, tree: Block): void => {
    for (const kind of KINDS) {
      for (const [id, settings] of entriesOf(tree[`${kind}s`])) addAlone(origin, kind, id, settings);
    }
    if (valueAt(tree, ['service', 'pipelines']))
      add({ origin, tree, subject: 'service', names: ['service'], focus: [] });
    const settings = valueAt(tree, TELEMETRY);
    if (settings === undefined) return;
    const alone = { ...NOP_ENDS, service: { pipelines: { logs: pipeline() }, telemetry: settings } };
    add({
      origin,
      tree: alone,
      subject: 'telemetry',
      names: ['telemetry'],
      focus: TELEMETRY,
      schema: catalog.telemetry(),
    });
  };

  for (const file of yamlFilesIn(fileURLToPath(new URL('../bases', import.meta.url)))) {
    addConfig(`bases/${basename(file)}`, readTree(readFileSync(file, 'utf8')));
  }
  for (const file of moreConfigs === undefined ? [] : yamlFilesIn(moreConfigs)) {
    addConfig(file, readTree(readFileSync(file, 'utf8')));
  }
  for (const kind of KINDS) for (const name of linkedNames(kind)) addAlone('defaults', kind, name, null);
  for (const { name, text } of plainConfigs()) addConfig(name, readTree(text));
  for (const { kind, module, file } of upstreamTestData()) {
    const origin = `${basename(module)}/testdata/${file.split('/testdata/').at(-1)}`;
    const tree = readTree(readFileSync(file, 'utf8'));
    const components = [...entriesOf(tree), ...entriesOf(tree[`${kind}s`])].filter(([id]) => linkedType(kind, id));
    for (const [id, settings] of components) addAlone(origin, kind, id, settings);
    // Core's test data holds one component's settings, without its id.
    if (components.length === 0 && module.startsWith('go.opentelemetry.io/')) {
      const id = linkedNames(kind).find((name) => catalog.find(kind, name)?.module?.startsWith(module));
      if (id) addAlone(origin, kind, id, tree);
    }
  }
  return [...bases.values()];
}

/** The components of a whole config, as subjects that stay where they are. */
export function componentsInPlace(whole: Base, catalog: Catalog): Base[] {
  return KINDS.flatMap((kind) =>
    entriesOf(valueAt(whole.tree, [`${kind}s`])).flatMap(([id]) => {
      const type = linkedNames(kind).includes(typeOf(id)) && catalog.find(kind, typeOf(id));
      return type ? [{ ...whole, focus: [`${kind}s`, id], ...subjectOf(type) }] : [];
    }),
  );
}

function yamlFilesIn(folder: string): string[] {
  const files = existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: 'utf8' }) : [];
  return files
    .filter((file) => /\.ya?ml$/.test(file))
    .sort()
    .map((file) => join(folder, file));
}

function upstreamTestData(): { kind: Kind; module: string; file: string }[] {
  const cache = execFileSync('go', ['env', 'GOMODCACHE'], { encoding: 'utf8' }).trim();
  const manifest = readManifest();
  return KINDS.flatMap((kind) =>
    manifest[`${kind}s`].flatMap(({ gomod }) => {
      const [module = '', version] = gomod.split(' ');
      const files = yamlFilesIn(join(cache, `${module}@${version}`, 'testdata'));
      // The rest is telemetry for the module's own tests, and some of it is large.
      const configs = files.filter(
        (file) => !/^resource(Metrics|Spans|Logs|Profiles):/m.test(readFileSync(file, 'utf8')),
      );
      return configs.map((file) => ({ kind, module, file }));
    }),
  );
}
