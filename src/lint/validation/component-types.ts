import { type Catalog, KINDS } from '../../catalog/types.js';
import type { Component } from '../../config/component.js';
import { sectionOf } from '../../config/layout.js';
import { nearMiss } from '../../text/suggest.js';
import { allOf, type FixRecipe, renameKey, setValue } from '../fix.js';
import type { Validation } from './context.js';

const withArticle = (kind: string): string => (kind.startsWith('e') ? `an ${kind}` : `a ${kind}`);

/** Gives a component another id, in its section and in every pipeline that names it. */
export function renameComponent(
  component: Component,
  id: string,
  { config }: Pick<Validation, 'config'>,
  safe: boolean,
): FixRecipe {
  const uses = [
    ...config.extensions,
    ...component.pipelines.flatMap((each) => [...each.receivers, ...each.processors, ...each.exporters]),
  ];
  return allOf(
    renameKey(id, { safe, on: component.settings }),
    ...uses.filter((use) => use.component === component).map((use) => setValue(id, { safe, on: use.setting })),
  );
}

/** A block of the component above that is not indented enough, such as `protocols` beside `otlp`. */
function ownerAbove(component: Component, previous: Component | undefined): Component | undefined {
  const isNeighbour = previous?.kind === component.kind && previous.settings.schema.additionalProperties === undefined;
  return isNeighbour && previous.settings.schemaOf(component.id) !== undefined ? previous : undefined;
}

function describe({ kind, typeName }: Component, catalog: Catalog): { message: string; hint?: string; meant?: string } {
  const absence = catalog.absence(kind, typeName);
  const otherKinds = KINDS.filter((other) => catalog.find(other, typeName) !== undefined);
  const elsewhere = otherKinds.length === 0 ? undefined : `define it under ${otherKinds.map(sectionOf).join(' or ')}`;
  if (absence !== undefined) {
    const hint = absence.hint ?? (absence.use && `use ${absence.use}`) ?? elsewhere;
    return { message: `the ${typeName} ${kind} ${absence.reason}`, hint };
  }
  if (elsewhere !== undefined) {
    return {
      message: `${typeName} is ${otherKinds.map(withArticle).join(' and ')}, not ${withArticle(kind)}`,
      hint: elsewhere,
    };
  }
  const names = catalog.names(kind);
  // `otlp_2`, `batch_traces` and `otlpreceiver` are common ways to write a type with a name, or its module.
  const bare = typeName.replace(new RegExp(`_?${kind}$`), '');
  const meant = nearMiss(typeName, names) ?? (names.includes(bare) ? bare : undefined);
  const message = `there is no ${kind} of the type ${JSON.stringify(typeName)}`;
  if (meant !== undefined) return { message, hint: `did you mean "${meant}"?`, meant };

  const declare = `if your Collector has it, declare it under customComponents in .otelcfgrc.yaml: {kind: ${kind}, type: ${typeName}}`;
  const prefix = names.filter((name) => /^[_\d]/.test(typeName.slice(name.length)) && typeName.startsWith(name)).at(-1);
  const second =
    prefix && `a second ${prefix} is written ${prefix}/${typeName.slice(prefix.length).replace(/^_/, '')}; `;
  return { message, hint: (second ?? '') + declare };
}

export function checkComponentTypes(validation: Validation): void {
  const { config, refuse, misplacedIds } = validation;
  let previous: Component | undefined;
  for (const component of config.components) {
    const { settings, type, id, typeName } = component;
    if (type !== undefined) previous = component;
    if (type !== undefined || settings.isUnknown) continue;

    const owner = component.pipelines.length === 0 ? ownerAbove(component, previous) : undefined;
    const { message, hint, meant } = describe(component, config.catalog);
    const meantId = meant && meant + id.slice(typeName.length);
    refuse('unknown-type', {
      at: settings,
      part: 'key',
      message,
      hint: owner === undefined ? hint : `this is a setting of ${owner.id}: indent it further`,
      fix: meantId && owner === undefined ? renameComponent(component, meantId, validation, true) : undefined,
    });
    owner?.settings.get(id).distrust();
    owner?.settings.markIncomplete();
    misplacedIds.add(id).add(meantId ?? id);
  }
}
