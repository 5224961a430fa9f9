import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createCatalog } from '../../src/catalog/catalog.js';
import { loadCatalog } from '../../src/catalog/index.js';
import { openStore } from '../../src/catalog/store.js';
import { KINDS } from '../../src/catalog/types.js';
import { projectRoot } from '../helpers/cli.js';
import { configWith, findingsOf } from '../helpers/lint.js';

/** A catalog that resolves as it goes, as on any target but the default. */
function liveCatalog(target) {
  return createCatalog({ ...openStore(join(projectRoot, 'dist/catalog.jsonl')), resolvedLine: undefined }, target);
}

/** The paths at which two graphs of schemas differ. They have cycles, and share most of their parts. */
function differences(left, right, path, seen) {
  if (typeof left !== 'object' || typeof right !== 'object' || left === null || right === null) {
    return Object.is(left, right) ? [] : [path];
  }
  if (seen.get(left) === right) return [];
  seen.set(left, right);
  const keysOf = (value) =>
    Object.keys(value).filter((key) => value[key] !== undefined && !['isInert', 'wokenBy'].includes(key));
  if (keysOf(left).join() !== keysOf(right).join()) return [path];
  return keysOf(left).flatMap((key) => differences(left[key], right[key], `${path}.${key}`, seen));
}

test.each(['any', 'contrib', 'splunk'])(
  'the schemas that the build resolved are those that a run would, on %s',
  (distribution) => {
    const built = loadCatalog({ distribution });
    const live = liveCatalog({ distribution });
    const schemasOf = (catalog) => ({
      telemetry: catalog.telemetry(),
      ...Object.fromEntries(
        KINDS.flatMap((kind) =>
          catalog.names(kind).map((name) => [`${kind}/${name}`, catalog.find(kind, name).schema]),
        ),
      ),
    });
    const seen = new Map();
    expect(differences(schemasOf(built), schemasOf(live), '', seen)).toEqual([]);
    expect(seen.size).toBeGreaterThan(5000);
  },
);

test.each([
  [{ collectorVersion: 'v0.139.0' }, 'exporter', 'otlp'],
  [{ distribution: 'contrib' }, 'processor', 'tail_sampling'],
])('%j has schemas of its own', (target, kind, name) => {
  const schemaOf = (catalog) => catalog.find(kind, name).schema;
  expect(differences(schemaOf(loadCatalog(target)), schemaOf(loadCatalog()), '', new Map())).not.toEqual([]);
});

/** Settings that write one block empty, at any depth: where defaults alone decide what is refused. */
function emptyBlocks(schema, seen) {
  if (seen.has(schema)) return [];
  seen.add(schema);
  const inside = Object.entries(schema.properties ?? {}).flatMap(([key, child]) =>
    emptyBlocks(child, seen).map((settings) => ({ [key]: settings })),
  );
  if (schema.items) return emptyBlocks(schema.items, seen).map((item) => [item]);
  return schema.properties ? [{}, ...inside] : [];
}

test('what the build marked as quiet on defaults changes no finding', async () => {
  const live = liveCatalog({});
  const seen = new Set();
  let refused = 0;
  for (const kind of KINDS) {
    for (const type of new Set(live.names(kind).map((name) => live.find(kind, name)))) {
      const [signal, out] = (Object.keys(type.stability ?? {})[0] ?? 'traces').split('_to_');
      for (const settings of emptyBlocks(type.schema, seen).slice(0, 12)) {
        const config = configWith(kind, type.name, JSON.stringify(settings), signal.replace('extension', 'logs'), out);
        const findings = await findingsOf(config, { catalog: live });
        expect(await findingsOf(config), config).toEqual(findings);
        if (findings.some(({ category }) => category === 'invalid')) refused++;
      }
    }
  }
  expect(refused).toBeGreaterThan(300);
});
