import type { Component } from '../../../config/component.js';
import { listOf } from '../../../text/suggest.js';
import { addItem, allOf, type FixRecipe, setValue } from '../../fix.js';
import { defineRule } from '../../rule.js';
import { type ReplacedList, replacedLists } from './replaced-lists.js';

const idsOf = (components: readonly Component[]): string[] => components.map(({ id }) => id);

/** What was dropped goes in front, as it came first, but for a processor that batches. */
function restore({ list, dropped }: ReplacedList): FixRecipe {
  if (list.length() === 0) return setValue(idsOf(dropped), { safe: false });
  const indexOf = ({ facts }: Component): number | undefined => (facts.batches ? undefined : 0);
  return allOf(...dropped.map((component) => addItem(component.id, { safe: false, index: indexOf(component) })));
}

export const listReplaced = defineRule({
  id: 'list-replaced',
  category: 'data-loss',
  summary: "A later file's list takes the place of an earlier one: it does not add to it.",
  check({ config, report }) {
    for (const replaced of replacedLists(config)) {
      const { list, dropped, switchedOff } = replaced;
      const others = dropped.filter((component) => !switchedOff.includes(component));
      const earlier = list.node?.replaces?.span.file.path;
      report({
        at: list,
        message: `this list replaces the one in ${earlier}, which switches off ${listOf(idsOf(switchedOff))}`,
        detail: others.length > 0 ? `It also leaves out ${listOf(idsOf(others))}.` : undefined,
        hint: 'repeat here what should stay, and remove the definitions of the rest',
        fix: restore(replaced),
      });
    }
  },
});
