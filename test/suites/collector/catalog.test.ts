import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { loadCatalog } from '../../../src/catalog/index.js';
import { KINDS } from '../../../src/catalog/types.js';
import { packagePath } from '../../../src/package-path.js';
import { linkedNames, runReference } from '../../../tools/reference/index.js';

it("reads from the reference Collector's manifest exactly the names that it answers to", () => {
  const catalog = loadCatalog({ builderConfig: packagePath('tools/manifest.yaml') });
  expect(catalog.release).toBe(loadCatalog().release);
  for (const kind of KINDS) expect(catalog.names(kind)).toEqual(linkedNames(kind).toSorted());
});

it('reads what `components` prints, and agrees with it on signals', () => {
  const folder = mkdtempSync(join(tmpdir(), 'otelcfg-components-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const componentsFile = join(folder, 'components.yaml');
  writeFileSync(componentsFile, runReference(['components']));

  const listed = loadCatalog({ componentsFile });
  expect(listed.release).toBe(loadCatalog().release);
  for (const kind of KINDS) {
    for (const name of linkedNames(kind)) {
      const { stability, schema } = loadCatalog().find(kind, name);
      expect([name, listed.find(kind, name).stability, listed.find(kind, name).schema.goType]).toEqual([
        name,
        stability,
        schema.goType,
      ]);
    }
  }
});
