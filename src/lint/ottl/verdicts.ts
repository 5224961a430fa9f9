import type { Catalog } from '../../catalog/types.js';
import { Dialect } from '../../languages/ottl/dialect.js';
import { Judge, type Group, type Verdict } from '../../languages/ottl/judge.js';
import { TABLE_RELEASES, type TableRelease } from '../../languages/ottl/tables.js';
import type { PlacedGroup } from './layouts.js';

const judgesByCatalog = new WeakMap<Catalog, readonly Judge[]>();

/** The tables of the target's release, or of the releases on either side of it, the newer first. */
function releasesAround(catalog: Catalog): TableRelease[] {
  const before = TABLE_RELEASES.findLast((release) => catalog.isAtLeast(release));
  const after = before === catalog.release ? undefined : TABLE_RELEASES.find((release) => !catalog.isAtLeast(release));
  return [after, before].filter((release) => release !== undefined);
}

function judgesFor(catalog: Catalog): readonly Judge[] {
  let judges = judgesByCatalog.get(catalog);
  if (judges === undefined) {
    // A later release's gates may not be the target's, so they count as on.
    const gatesOf = (release: string) => (id: string) => !catalog.isAtLeast(release) || catalog.isGateOn(id);
    judges = releasesAround(catalog).map((release) => new Judge(new Dialect(release, gatesOf(release))));
    judgesByCatalog.set(catalog, judges);
  }
  return judges;
}

export interface Judged extends Verdict {
  readonly group: Group;
  readonly dialect: Dialect;
}

const faultCount = ({ readings, fault }: Verdict): number =>
  readings.reduce((sum, { faults }) => sum + faults.length, fault === undefined ? 0 : 1);

/** The verdict of the target Collector. Where several readings are possible, a text is refused only if all refuse it. */
export function judgeGroup({ ways }: PlacedGroup, catalog: Catalog): Judged {
  const all = judgesFor(catalog).flatMap((judge) =>
    ways.map((group): Judged => {
      const { context, readings, fault } = judge.judge(group);
      return { context, readings, fault, group, dialect: judge.dialect };
    }),
  );
  const best = all.reduce((left, right) => (faultCount(right) < faultCount(left) ? right : left));
  const isOlderThanTables = !catalog.isAtLeast(TABLE_RELEASES[0]);
  const readings = best.readings.map(({ tree, faults }, index) => {
    const isAccepted = all.some((other) => other.readings[index]?.faults.length === 0);
    return { tree, faults: isAccepted ? [] : faults.filter((fault) => fault.isBasic || !isOlderThanTables) };
  });
  return { ...best, readings, fault: isOlderThanTables ? undefined : best.fault };
}
