/** A secret reaches its receiver through several readers, each of which gives some characters a meaning. */
import { mapScalars, textAt, withValue, type JsonObject } from './json.js';
import { typeOfId } from './rule.js';
import type { ResolvedSettings } from './settings.js';
import type { Trial } from './trial.js';
import { parseValue } from './yaml.js';

function needsQuotes(value: string): boolean {
  const read = parseValue(value);
  return read !== undefined && typeof read !== 'string';
}

/** `receiver_creator` reads a variable as YAML, so a password of digits becomes a number unless an expression quotes it. */
export function templateConfig({ written, secrets }: ResolvedSettings): JsonObject {
  return secrets.reduce((config, { path, value }) => {
    const reference = textAt(config, ...path);
    return reference.startsWith('${') && needsQuotes(value) ? withValue(config, path, `\`"${reference}"\``) : config;
  }, written);
}

/** Where a secret that worked here would not reach the service as it is from the Collector. */
export function secretNotes({ definition, settings }: Trial, isStatic: boolean): string[] {
  return settings.secrets.flatMap(({ path, value }) => {
    const subject = `the ${path.join('::')} of ${definition.id}`;
    const notes: string[] = [];
    if (/\$[${]/.test(value))
      notes.push(`the Collector expands ${subject}: in its variable, write each dollar sign twice`);
    if (!isStatic && (/`|\\$/.test(value) || (needsQuotes(value) && /["\\]/.test(value)))) {
      notes.push(`receiver_creator would read a part of ${subject} as an expression: use --static`);
    }
    if (typeOfId(definition.id) === 'postgresql' && path.at(-1) === 'password' && /[\s\\]|^'/.test(value)) {
      notes.push(
        `the receiver does not quote ${subject}: in its variable, put a backslash before spaces, quotes and backslashes`,
      );
    }
    return notes;
  });
}

/** Two servers of one kind may have been given different passwords, which then need a variable each. */
export function withDistinctVariables(trials: readonly Trial[]): Trial[] {
  const valuesOf = new Map<string, string[]>();
  return trials.map((trial) => {
    let { written } = trial.settings;
    const secrets = trial.settings.secrets.map((secret) => {
      if (secret.variable === undefined) return secret;
      const values = [...new Set([...(valuesOf.get(secret.variable) ?? []), secret.value])];
      valuesOf.set(secret.variable, values);
      const number = values.indexOf(secret.value) + 1;
      if (number === 1) return secret;

      const variable = `${secret.variable}_${number}`;
      const rename = (text: string): string => text.replace(`:${secret.variable}}`, `:${variable}}`);
      written = mapScalars(written, (value) => (typeof value === 'string' ? rename(value) : value)) as JsonObject;
      return { ...secret, variable };
    });
    return { ...trial, settings: { ...trial.settings, written, secrets } };
  });
}
