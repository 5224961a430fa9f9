import type { When } from '../../../../catalog/facts/data-flow.js';
import type { Component } from '../../../../config/component.js';
import type { Config } from '../../../../config/config.js';
import type { Setting } from '../../../../config/setting.js';
import { holds, outcomeOf } from '../../../validation/expr-view.js';

/** Whether a fact is known to apply. A setting's fact is read from `block`, which holds that setting. */
export function applies(when: When | undefined, component: Component, config: Config, block?: Setting): boolean {
  if (when === undefined || when === true) return when === true;
  return holds(when, { setting: block ?? component.settings, component, config });
}

/** Whether a fact applies, or might with the values that are not known. */
export function mayApply(when: When | undefined, component: Component, config: Config, block?: Setting): boolean {
  if (when === undefined || when === true) return when === true;
  return outcomeOf(when, { setting: block ?? component.settings, component, config }) !== false;
}

/** Nothing is known of what it does to data: it is a custom type, or one that the catalog has only by name. */
export function isOpaque(component: Component | undefined): boolean {
  return component?.type?.schema.properties === undefined && component?.facts.leavesDataAlone !== true;
}

/** Whether a string that is written anywhere in its settings passes a test. An unknown value may. */
export function mayMention(component: Component, test: (text: string) => boolean): boolean {
  return component
    .settingsInEffect()
    .some(({ node }) => node?.kind === 'unknown' || (node?.kind === 'string' && test(node.value)));
}
