import type { Signal } from '../../../../catalog/types.js';
import type { Component } from '../../../../config/component.js';
import type { Config } from '../../../../config/config.js';
import type { Condition } from '../../../../languages/ottl/ast.js';
import { ottlOf } from '../../../ottl/index.js';
import { defineRule, type Report } from '../../../rule.js';
import { applies } from '../flow/when.js';
import { type Alternative, alternativesOf, type Cover, coverOf } from './exhaustive.js';

const SIGNAL_BY_KEY = new Map<string, Signal>([
  ['trace', 'traces'],
  ['metric', 'metrics'],
  ['log', 'logs'],
  ['profile', 'profiles'],
]);

/** A filter's conditions by the signal that they drop, which their top key names: `traces` or `trace_conditions`. */
async function alternativesBySignal(filter: Component, config: Config): Promise<Map<Signal, Alternative[]>> {
  const bySignal = new Map<Signal, Alternative[]>();
  for (const source of await ottlOf(filter, config)) {
    const signal = SIGNAL_BY_KEY.get(source.setting.path[2]?.replace(/s$|_conditions$/, '') ?? '');
    // Dropping all span events leaves the spans.
    if (!signal || source.form !== 'condition' || !source.scope || source.scope.context === 'spanevent') continue;
    if (!config.isFragment && !filter.signals.includes(signal)) continue;
    const alternatives = bySignal.get(signal) ?? [];
    bySignal.set(signal, alternatives);
    for (const alternative of alternativesOf(source, source.tree as Condition)) alternatives.push(alternative);
  }
  return bySignal;
}

function show({ source: { setting }, condition }: Alternative): string {
  return setting.node?.substitution ? setting.show() : (setting.string() ?? '').slice(condition.start, condition.end);
}

function findingFor([first, second]: Cover, filter: Component, signal: Signal): Report {
  const { source, condition } = second ?? first;
  const place = { at: source.setting, inside: condition };
  const drops = `${filter.id} drops all ${signal}`;
  if (second === undefined) {
    return {
      ...place,
      severity: 'warning',
      message: `${drops}: ${show(first)} is always true`,
      hint: 'narrow the condition',
    };
  }
  return {
    ...place,
    message: `${drops}: one of ${show(first)} and ${show(second)} is always true`,
    detail: 'A filter drops whatever any one of its conditions matches.',
    hint: 'join them in one condition with "and"',
  };
}

export const dropsEverything = defineRule({
  id: 'drops-everything',
  category: 'data-loss',
  severity: 'error',
  summary: 'A filter or a sampler must let something through.',
  async check({ config, report }) {
    for (const component of config.running) {
      const { keepsNothing, dropsMatches } = component.facts;
      if (keepsNothing && !component.settings.isIncomplete && applies(keepsNothing.when, component, config)) {
        const message = `${component.id} drops everything: ${keepsNothing.reason}`;
        report({ at: component.settings, part: 'key', severity: 'warning', message, hint: keepsNothing.hint });
      }
      if (!dropsMatches) continue;
      for (const [signal, alternatives] of await alternativesBySignal(component, config)) {
        const cover = coverOf(alternatives);
        if (cover !== undefined) report(findingFor(cover, component, signal));
      }
    }
  },
});
