import { KINDS } from '../../catalog/types.js';
import type { Component, Pipeline } from '../../config/component.js';
import type { Config } from '../../config/config.js';
import type { Setting } from '../../config/setting.js';
import { Mask } from '../print/mask.js';
import { canonicalId } from './effective.js';
import type { Pair } from './match.js';
import { LISTS, pathOf, Rollout } from './rollout.js';
import { routeWarnings } from './route-warnings.js';
import { SettingComparison } from './settings.js';
import { stateWarnings } from './state-warnings.js';
import type { Change, ConfigDiff } from './types.js';

class Changes {
  private readonly settings: SettingComparison;

  constructor(
    private readonly rollout: Rollout,
    /** The paths of components whose stored data is left behind. */
    private readonly stranded: ReadonlySet<string>,
  ) {
    const masks = { before: new Mask(rollout.before.root), after: new Mask(rollout.after.root) };
    this.settings = new SettingComparison(rollout.prints, masks);
  }

  all(): Change[] {
    const { components, pipelines } = this.rollout;
    const ofKind = (kind: string): Pair<Component>[] =>
      components.filter(({ before, after }) => (after ?? before)?.kind === kind);
    return [
      ...KINDS.flatMap(ofKind).flatMap((pair) => this.ofComponent(pair)),
      ...this.ofExtensionList(),
      ...pipelines.flatMap((pair) => this.ofPipeline(pair)),
      ...this.at('service', 'telemetry'),
      ...this.ofTheRest([], [...KINDS.map((kind) => `${kind}s`), 'service']),
      ...this.ofTheRest(['service'], ['extensions', 'pipelines', 'telemetry']),
    ];
  }

  private sidesAt(...keys: string[]): { before: Setting; after: Setting } {
    return { before: this.rollout.before.root.get(...keys), after: this.rollout.after.root.get(...keys) };
  }

  private at(...keys: string[]): Change[] {
    return this.settings.compare(keys.join('::'), this.sidesAt(...keys));
  }

  /** Keys that the Collector does not have, and sections that cannot be read as components or pipelines. */
  private ofTheRest(keys: string[], known: readonly string[]): Change[] {
    const { before, after } = this.sidesAt(...keys);
    return [...new Set([...after.writtenKeys(), ...before.writtenKeys()])].flatMap((key) => {
      if (!known.includes(key)) return this.at(...keys, key);
      const isOpaque = [before, after].some((side) => side.get(key).isWritten && side.get(key).isUnknown);
      return isOpaque && key !== 'telemetry' ? this.at(...keys, key) : [];
    });
  }

  private ofComponent({ before, after }: Pair<Component>): Change[] {
    const named = after ?? before;
    if (named === undefined) return [];
    const path = pathOf(named);
    const changes = this.settings.compare(path, { before: before?.settings, after: after?.settings });
    if (before === undefined || after === undefined || before.id === after.id) return changes;

    const canonical = ({ kind, id }: Component): string => canonicalId(this.rollout.after.catalog, kind, id);
    const isNoChange = canonical(before) === canonical(after) && !this.stranded.has(path);
    return isNoChange ? changes : [{ type: 'renamed', path, before: before.id, after: after.id }, ...changes];
  }

  /** An extension that comes or goes is a change of its own. This is for entries that name none. */
  private ofExtensionList(): Change[] {
    const loose = ({ extensions }: Config): string =>
      JSON.stringify(extensions.flatMap((use) => (use.component ? [] : [this.rollout.usePrint(use)])).sort());
    const isSame = loose(this.rollout.before) === loose(this.rollout.after);
    return isSame ? [] : this.settings.whole('service::extensions', this.sidesAt('service', 'extensions'));
  }

  private ofPipeline({ before, after }: Pair<Pipeline>): Change[] {
    const path = `service::pipelines::${(after ?? before)?.id}`;
    const whole = (): Change[] => this.settings.compare(path, { before: before?.setting, after: after?.setting });
    if (before === undefined || after === undefined || before.setting.isUnknown || after.setting.isUnknown) {
      return whole();
    }
    const sidesAt = (key: string): Pair<Setting> => ({
      before: before.setting.get(key),
      after: after.setting.get(key),
    });
    const strayKeys = [...after.setting.writtenKeys(), ...before.setting.writtenKeys()].filter(
      (key) => after.setting.schemaOf(key) === undefined,
    );
    return [
      ...(before.id === after.id ? [] : [{ type: 'renamed', path, before: before.id, after: after.id } as const]),
      ...LISTS.filter((list) => this.rollout.listPrint(before, list) !== this.rollout.listPrint(after, list)).flatMap(
        (list) =>
          this.settings.whole(`${path}::${list}`, sidesAt(list)).map((change) => ({ ...change, byDefault: undefined })),
      ),
      ...[...new Set(strayKeys)].flatMap((key) => this.settings.compare(`${path}::${key}`, sidesAt(key))),
    ];
  }
}

/** What changes for a Collector that is given `after` in place of `before`. Both are read for the same Collector. */
export function diffConfigs(before: Config, after: Config): ConfigDiff {
  const rollout = new Rollout(before, after);
  const stranded = stateWarnings(rollout);
  const changes = new Changes(rollout, new Set(stranded.map(({ path }) => path))).all();
  const printOf = (component?: Component): string | undefined => component && rollout.prints.of(component.settings);
  const idle = rollout.idle
    .filter((pair) => printOf(pair.before) !== printOf(pair.after))
    .flatMap((pair) => pair.after ?? pair.before ?? []);
  return { version: 1, changes, warnings: [...stranded, ...routeWarnings(rollout)], idle: idle.map(pathOf) };
}
