/** The conditions of schemas/kubernetes/components.yaml. An answer is undefined where an unknown value decides it. */
import type { Component } from '../config/component.js';
import type { Setting } from '../config/setting.js';
import type { Condition, Conditional } from './tables.js';

export interface Answer {
  readonly holds: boolean | undefined;
  /** The last written setting that made it hold. */
  readonly because?: Setting;
}

export const tableKey = ({ kind, type }: Pick<Component, 'kind' | 'type'>): string => `${kind}/${type?.id}`;

/** The settings at a path such as `objects::*::name`. A list that is unknown stands for its items. */
export function settingsAt(from: Setting, path: string): Setting[] {
  return path
    .split('::')
    .reduce(
      (found, key) => found.flatMap((each) => (key !== '*' ? each.get(key) : each.isUnknown ? each : each.items())),
      [from],
    );
}

function hasValue(setting: Setting): boolean | undefined {
  if (setting.isUnknown) return setting.node?.kind === 'unknown' || undefined;
  const value = setting.scalar();
  return value === undefined ? (setting.length() ?? 0) > 0 : value !== '';
}

function matches(setting: Setting, wanted: string | boolean): boolean | undefined {
  if (wanted === '$written') return setting.isWritten;
  if (wanted === '$set') return hasValue(setting);
  if (wanted === '$empty') return not(hasValue(setting));
  if (setting.isUnknown) return undefined;
  if (typeof wanted === 'string' && wanted.startsWith('~')) return setting.string()?.includes(wanted.slice(1)) === true;
  return setting.scalar() === wanted;
}

const not = (holds: boolean | undefined): boolean | undefined => (holds === undefined ? undefined : !holds);

function anyOf(answers: readonly Answer[]): Answer {
  const isOpen = answers.some(({ holds }) => holds === undefined);
  return answers.find(({ holds }) => holds) ?? { holds: isOpen ? undefined : false };
}

function allOf(answers: readonly Answer[]): Answer {
  if (answers.some(({ holds }) => holds === false)) return { holds: false };
  const because = answers.findLast((answer) => answer.because)?.because;
  return { holds: answers.every(({ holds }) => holds) || undefined, because };
}

export function ask(condition: Condition, from: Setting): Answer {
  const answerAt = (setting: Setting, wanted: string | boolean): Answer => ({
    holds: matches(setting, wanted),
    because: setting.isWritten && setting.key !== 'auth_type' ? setting : undefined,
  });
  return allOf(
    Object.entries(condition).map(([path, values]) =>
      anyOf(settingsAt(from, path).flatMap((setting) => values.map((wanted) => answerAt(setting, wanted)))),
    ),
  );
}

export function askAll({ when, any, unless }: Conditional, from: Setting): Answer {
  return allOf([
    ask(when ?? {}, from),
    any ? anyOf(any.map((each) => ask(each, from))) : { holds: true },
    { holds: unless ? not(ask(unless, from).holds) : true },
  ]);
}
