import { checkExpr } from '../../languages/expr/check.js';
import { listOf } from '../../text/suggest.js';
import { mayBeNewer } from './one-of.js';
import { reportOf, stringCheck } from './strings/faults.js';

/** A `receiver_creator` rule: an expression that starts by naming a type of endpoint. */
export default stringCheck((text, at, { component, config, options }) => {
  if (text === '') return undefined;
  const types = component?.settings.get('resource_attributes').schema.propertyNames?.enum?.map(String) ?? [];
  const named = /^type\s*==\s*"([^"]*)"/.exec(text)?.[1];
  // The Collector finds the type by a pattern, in which a dot stands for any character.
  const isNamed = (type: string): boolean =>
    [...type].every((letter, index) => letter === '.' || letter === named?.[index]);
  if (!types.some((type) => type.length === named?.length && isNamed(type))) {
    const hint = `start it with type == "…", in double quotes, where the type is one of ${listOf(types)}`;
    const readFrom = options.readFrom?.toString();
    if (named && mayBeNewer(named, types, readFrom, config.catalog)) {
      const report = { rule: 'unverified-key', at, message: `no endpoint had this rule's type in ${readFrom}`, hint };
      return report;
    }
    return { at, message: 'a rule must start by naming the type of its endpoints', hint };
  }
  const fault = checkExpr(text, { disabled: ['type'] });
  return fault && reportOf(at, fault, 'a valid rule');
});
