import type { Catalog } from '../../catalog/types.js';
import { HIDDEN } from '../../config/secrets.js';
import type { ParameterType } from '../../integrations/declarations.js';
import type { Template, TemplatePipeline } from '../../integrations/template.js';
import { parametersOf } from '../../integrations/variables.js';
import { toJson } from '../../source/nodes.js';
import type { Json } from '../../source/types.js';

export interface ParameterDescription {
  readonly name: string;
  readonly type: ParameterType | 'any';
  readonly required: boolean;
  readonly secret: boolean;
  readonly default?: Json;
  readonly choices?: readonly string[];
  readonly help?: string;
  readonly example?: string;
}

/** What `render --describe --format json` prints of a template. */
export interface TemplateDescription {
  readonly name: string;
  readonly description?: string;
  readonly pipelines: readonly TemplatePipeline[];
  readonly parameters: readonly ParameterDescription[];
}

export function describeTemplate(template: Template, catalog: Catalog): TemplateDescription {
  const { name, description, pipelines } = template;
  const parameters = [...parametersOf(template, catalog).values()].map((each): ParameterDescription => {
    const byDefault = each.default === undefined || each.default.kind === 'null' ? undefined : toJson(each.default);
    return {
      name: each.name,
      type: each.type ?? 'any',
      required: each.default === undefined,
      secret: each.isSecret,
      default: each.isSecret && byDefault ? HIDDEN : byDefault,
      choices: each.choices,
      help: each.help,
      example: each.example,
    };
  });
  return { name, description, pipelines, parameters };
}
