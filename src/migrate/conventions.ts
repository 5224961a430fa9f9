import type { Config } from '../config/config.js';
import { spanOf } from '../lint/diagnostic.js';
import { migrations } from '../lint/migrations/data.js';
import { mentions, textsOf } from '../lint/migrations/metrics.js';
import type { Note } from './types.js';

/** Metric names in a config that the semantic conventions and the receivers spell differently. None is changed. */
export function conventionNotes(config: Config): Note[] {
  const texts = textsOf(config).flat();
  return migrations('conventions').flatMap(({ receiver: type, metrics }) => {
    const receiver = config.catalog.find('receiver', type)?.name ?? type;
    return Object.entries(metrics).flatMap(([emitted, names]) => {
      const noteOn = (name: string, message: string): Note[] =>
        mentions(texts, name)
          .slice(0, 1)
          .map((at) => ({ file: spanOf({ at }).file.path, path: at.path.join('::'), message }));
      const kept = noteOn(
        emitted,
        `${emitted} stays, as ${receiver} emits it: only the conventions say ${names.at(-1)}`,
      );
      // With both names, the config does the renaming itself.
      if (kept.length > 0) return names.some((name) => mentions(texts, name).length > 0) ? [] : kept;
      return names.flatMap((name) =>
        noteOn(name, `${name} is a name from the conventions: ${receiver} emits ${emitted}`),
      );
    });
  });
}
