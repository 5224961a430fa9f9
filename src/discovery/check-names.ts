import type { Catalog, Kind, Schema } from '../catalog/types.js';
import { UserError } from '../errors.js';
import { didYouMean, nearMiss } from '../text/suggest.js';
import type { ObserverDefinition } from './definition-file.js';
import type { Plan } from './plan.js';
import { typeOfId } from './rule.js';
import { UNSET } from './settings.js';

/**
 * Refuses a setting that its component does not have: a misspelt password would be neither used nor hidden.
 * One that a newer release may have gets a note in the plan.
 */
export function checkSettingNames(plan: Plan, catalog: Catalog): void {
  for (const receiver of plan.receivers.values()) check('receiver', receiver, catalog, plan.notes);
  for (const observer of plan.observers.values()) check('extension', observer, catalog, plan.notes);
}

function check(kind: Kind, { id, enabled, settings }: ObserverDefinition, catalog: Catalog, notes: Set<string>): void {
  const root = catalog.find(kind, typeOfId(id))?.schema;
  if (enabled === false || root === undefined) return;
  for (const { path } of settings.filter(({ value }) => value !== UNSET)) {
    let schema: Schema | undefined = root;
    for (const key of path) {
      if (!schema?.properties || schema.open) break;
      const names: string[] = Object.keys(schema.properties);
      // A schema from an older release may lack newer settings.
      const release = schema.readFrom ?? root.readFrom;
      const isOpen = schema.additionalProperties !== undefined || release !== undefined;
      if (!names.includes(key) && (!isOpen || nearMiss(key, names))) {
        throw new UserError(`${id} has no setting "${path.join('::')}"; ${didYouMean(key, names) ?? 'it takes none'}`);
      }
      if (!names.includes(key) && schema.additionalProperties === undefined) {
        notes.add(
          `${id} had no setting "${path.join('::')}" in ${release}: unless it is newer, the Collector refuses it`,
        );
      }
      schema = schema.properties[key];
    }
  }
}
