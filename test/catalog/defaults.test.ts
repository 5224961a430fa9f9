import { expect, test } from 'vitest';
import { loadCatalog } from '../../src/catalog/index.js';
import { KINDS } from '../../src/catalog/types.js';
import { refusalsOf } from '../helpers/lint.js';

/** What the target refuses in its components when nothing is written, as `kind/id::key`. */
async function refusedDefaults(collectorVersion, wasRead = () => true) {
  const catalog = loadCatalog({ collectorVersion });
  const refused = new Set();
  for (const kind of KINDS) {
    for (const type of new Set(catalog.names(kind).map((name) => catalog.find(kind, name)))) {
      if (!wasRead(type)) continue;
      const findings = await refusalsOf(`${kind}s:\n  ${type.name}:\n`, { collectorVersion, mustBeWhole: true });
      for (const [section, , ...keys] of findings.map(({ path }) => path.split('::'))) {
        if (section !== 'service') refused.add([`${kind}/${type.id}`, ...keys].join('::'));
      }
    }
  }
  return [...refused];
}

// Keys, defaults and refusals then come from different readings, and a zero that no release has must not be refused.
test.each(['v0.110.0', 'v0.130.0', 'v0.145.0', 'v0.155.0', 'v0.165.0'])(
  'at %s, no default is refused that no reading refuses',
  async (release) => {
    const older = loadCatalog({ collectorVersion: 'v0.139.0' });
    const known = [
      ...(await refusedDefaults('v0.139.0')),
      ...(await refusedDefaults('v0.165.0', (type) => !type.schema.readFrom)),
    ];
    const refused = await refusedDefaults(release, (type) => type.names.some((name) => older.find(type.kind, name)));
    expect(refused.filter((key) => !known.includes(key))).toEqual([]);
  },
);
