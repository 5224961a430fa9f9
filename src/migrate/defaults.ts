import { loadCatalog } from '../catalog/index.js';
import { formatRelease, OLDEST_TARGET, type Release, releaseOf } from '../catalog/release.js';
import type { Component } from '../config/component.js';
import { Config } from '../config/config.js';
import { isLoopbackHost, listenersOf } from '../config/listeners.js';
import { Setting } from '../config/setting.js';
import { TABLE_RELEASES } from '../languages/ottl/tables.js';
import { spanOf } from '../lint/diagnostic.js';
import { blocksIn, migrations } from '../lint/migrations/data.js';
import { settingAt, settingsFor } from '../lint/migrations/key-change.js';
import type { ChangedDefault } from './types.js';

const COMPONENTS_ON_LOCALHOST = 'v0.104.0';
const TELEMETRY_ON_LOCALHOST = 'v0.111.0';
const MAX_DEPTH = 4;

function changeAt(at: Setting, release: string, message: string): ChangedDefault {
  return { file: spanOf({ at }).file.path, path: at.path.join('::'), release, message };
}

function listenerChanges(config: Config, isCrossed: (release: string) => boolean): ChangedDefault[] {
  return listenersOf(config).flatMap(({ component, hostSetting, host, port }) => {
    const release = component === undefined ? TELEMETRY_ON_LOCALHOST : COMPONENTS_ON_LOCALHOST;
    if (component === undefined && config.isFragment) return [];
    if (hostSetting.isWritten || !isLoopbackHost(host) || !isCrossed(release)) return [];
    if (component !== undefined && !migrations('movedToLocalhost').some((type) => component.is(component.kind, type)))
      return [];
    return changeAt(
      hostSetting,
      release,
      `port ${port} is open on localhost only, not on all interfaces: set it if other hosts connect`,
    );
  });
}

/** The listed changes that concern a config, whenever they were made. */
function listedChanges(config: Config): ChangedDefault[] {
  return migrations('defaults').flatMap(({ release, key, message, when, having, in: places }) =>
    blocksIn(config, places)
      .filter(({ component }) => (component ? config.isRunning(component) : !config.isFragment))
      .filter(({ setting }) => having === undefined || settingsFor({ key: having }, setting).length > 0)
      .map(({ setting }) => (key === undefined ? setting : settingAt(setting, key)))
      .filter((at) => key === undefined || (when === undefined ? !at.isWritten : at.string()?.toLowerCase() === when))
      .map((at) => changeAt(at, release, message)),
  );
}

/** The settings that are left out, and whose effective value differs. */
function differences(old: Setting, now: Setting, depth = 0): [Setting, Setting][] {
  if (depth > MAX_DEPTH || now.isUnknown || !old.isSet || !now.isSet) return [];
  const keys = Object.keys(now.schema.properties ?? {}).filter((key) => old.schema.properties?.[key] !== undefined);
  if (keys.length > 0) return keys.flatMap((key) => differences(old.get(key), now.get(key), depth + 1));
  // A zero often stands for "let the code choose", and says nothing about the effect.
  const isStated = (value: unknown): boolean => value !== undefined && value !== '' && value !== 0;
  const [before, after] = [old.scalar(), now.scalar()];
  return !now.isWritten && isStated(before) && isStated(after) && before !== after ? [[old, now]] : [];
}

/** Defaults are known at the releases that the catalog has read, so a change is dated only between two of them. */
function readChanges(config: Config, from: Release): ChangedDefault[] {
  return TABLE_RELEASES.flatMap((later, index) => {
    const earlier = TABLE_RELEASES[index - 1];
    if (
      earlier === undefined ||
      from >= releaseOf(later) ||
      !config.catalog.isAtLeast(formatRelease(releaseOf(earlier) + 1))
    )
      return [];
    const readAt = (collectorVersion: string, { kind, type, settings }: Component): Setting | undefined => {
      const catalog = loadCatalog({ collectorVersion });
      const read =
        catalog.find(kind, type?.id ?? '') ?? catalog.find(kind, catalog.absence(kind, type?.id ?? '')?.use ?? '');
      return read && new Setting(read.schema, settings.node, settings.parent, settings.key);
    };
    const release = `${formatRelease(releaseOf(earlier) + 1)} to ${later}`;
    return config.running.flatMap((component) => {
      const [old, now] = [readAt(earlier, component), readAt(later, component)];
      const changed = old && now && now.schema.readFrom === undefined ? differences(old, now) : [];
      return changed.map(([before, after]) =>
        changeAt(after, release, `the default is ${after.show()}, not ${before.show()}`),
      );
    });
  });
}

/** What a config does differently on the target, though the file says the same. */
export function changedDefaults(checked: Config, from: Release = OLDEST_TARGET): ChangedDefault[] {
  // Checking has made the defaults of a fragment unknown.
  const { node } = checked.root;
  const config = checked.isFragment && node ? new Config(node, checked.catalog, true) : checked;
  const isCrossed = (release: string): boolean => from < releaseOf(release) && config.catalog.isAtLeast(release);
  const listed = listedChanges(config);
  // The list has the exact release.
  const read = readChanges(config, from).filter(({ path }) => !listed.some((each) => each.path === path));
  const crossed = listed.filter(({ release }) => isCrossed(release.replace('by ', '')));
  return [...listenerChanges(config, isCrossed), ...crossed, ...read];
}
