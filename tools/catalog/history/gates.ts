import { formatRelease, OLDEST_TARGET } from '../../../src/catalog/release.js';
import type { GateStage } from '../../../src/catalog/stored.js';
import { filesWith, git, releaseTags } from './git.js';

/** By id, the stage at each release in which it changed. */
export type GateHistory = Record<string, Record<string, GateStage>>;

const REGISTRATION = /MustRegister\(\s*(?:"([\w.]+)"|(\w+)),\s*featuregate\.Stage(\w+)/g;

/** Reads core's feature gates from every release of a clone of opentelemetry-collector. */
export function gateHistory(repository: string): GateHistory {
  const history: GateHistory = {};
  for (const [release, tag] of releaseTags(repository)) {
    if (release < OLDEST_TARGET) continue;
    const samples = [':!*_test.go', ':!cmd/mdatagen', ':!featuregate'];
    for (const file of filesWith(repository, tag, 'featuregate.Stage', '*.go', ...samples)) {
      const source = git(repository, 'show', file);
      for (const [, literal, constant, name = ''] of source.matchAll(REGISTRATION)) {
        const id = literal ?? new RegExp(`\\b${constant}\\s*(?:string\\s*)?=\\s*"([\\w.]+)"`).exec(source)?.[1];
        if (id === undefined) continue;
        const stages = (history[id] ??= {});
        const stage = name.toLowerCase() as GateStage;
        if (Object.values(stages).at(-1) !== stage) stages[formatRelease(release)] = stage;
      }
    }
  }
  return history;
}
