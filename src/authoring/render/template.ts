import type { Catalog } from '../../catalog/types.js';
import { inlineSource } from '../../config/merge.js';
import { toYaml } from '../../edit/render.js';
import { UserError } from '../../errors.js';
import type { TemplateSource } from '../../integrations/folder.js';
import { assertRenderable, type Complain, type Problem } from '../../integrations/problem.js';
import type { Template, TemplatePipeline } from '../../integrations/template.js';
import { parametersOf } from '../../integrations/variables.js';
import type { Json } from '../../source/types.js';
import { didYouMean } from '../../text/suggest.js';
import { type Block, documentText, spaced } from '../document.js';
import { inUsualOrder } from '../key-order.js';
import { parameterValues } from './arguments.js';
import { renderConfig, type Rendered } from './config.js';

/** The name under which findings about `--param` flags are placed. */
export const PARAMETER_FLAGS = '--param';

/** Runs a reader of a template, and throws what it finds wrong. */
export function soundTemplate(read: (complain: Complain) => Template | undefined): Template {
  const problems: Problem[] = [];
  const template = read((problem) => problems.push(problem));
  assertRenderable(problems);
  if (template === undefined) throw new UserError('the template is empty');
  return template;
}

function choose(template: Template, ids: readonly string[]): TemplatePipeline[] {
  const { name, pipelines } = template;
  const receiving = pipelines.filter(({ receiver }) => receiver !== undefined);
  if (ids.length === 0) return receiving.length > 0 ? receiving : [...pipelines];
  return [...new Set(ids)].map((id) => {
    const pipeline = pipelines.find((each) => each.id === id);
    if (pipeline !== undefined) return pipeline;
    const all = pipelines.map((each) => each.id);
    throw new UserError(`the template ${name} has no pipeline ${JSON.stringify(id)}: ${didYouMean(id, all)}`);
  });
}

/** The smallest config that runs these pipelines. Those without a receiver get their data over OTLP. */
function configAround(
  { name }: Template,
  chosen: readonly TemplatePipeline[],
  parameters: Json,
  catalog: Catalog,
): Json {
  const receivers: Record<string, Json> = {};
  const processors: Record<string, Json> = { memory_limiter: { check_interval: '1s', limit_mib: 512 } };
  const pipelines: Record<string, Json> = {};
  const exporters = [catalog.find('exporter', 'debug')?.name ?? 'debug'];
  for (const { id, signal, receiver } of chosen) {
    if (receiver !== undefined) {
      const ids = chosen.filter((each) => each.receiver !== undefined).map((each) => each.id);
      receivers.integration = { name, pipelines: ids, parameters };
      pipelines[signal] = { receivers: ['integration'], processors: ['memory_limiter'], exporters };
      continue;
    }
    const processor = chosen.length === 1 ? 'integration' : `integration/${id}`;
    receivers.otlp = { protocols: { grpc: { endpoint: 'localhost:4317' }, http: { endpoint: 'localhost:4318' } } };
    processors[processor] = { name, pipeline: id, parameters };
    const isTaken = chosen.some((each) => each.receiver !== undefined && each.signal === id);
    pipelines[isTaken ? `${id}/otlp` : id] = {
      receivers: ['otlp'],
      processors: ['memory_limiter', processor],
      exporters,
    };
  }
  return { receivers, processors, exporters: { debug: { verbosity: 'normal' } }, service: { pipelines } };
}

export interface TemplateRequest {
  /** As `name=value`. */
  readonly parameters: readonly string[];
  /** Empty: all that have a receiver. */
  readonly pipelines: readonly string[];
  readonly catalog: Catalog;
}

/** One template as a whole config, which prints what it collects. */
export async function renderTemplate(template: Template, request: TemplateRequest): Promise<Rendered> {
  const { catalog } = request;
  const parameters = parameterValues(request.parameters, parametersOf(template, catalog));
  const config = configAround(template, choose(template, request.pipelines), parameters, catalog);
  const source: TemplateSource = { label: template.name, names: () => [], has: () => true, read: () => template };
  const file = inlineSource(toYaml(config), PARAMETER_FLAGS);
  const rendered = await renderConfig(file, { catalog, cwd: process.cwd(), sources: [source] });

  const errors = rendered.findings.filter((each) => each.severity === 'error' && each.file === PARAMETER_FLAGS);
  if (errors.length > 0) {
    throw new UserError(errors.map(({ message, hint }) => (hint ? `${message}\n  ${hint}` : message)).join('\n'));
  }
  const heading = [
    template.description ?? `The template ${template.name}.`,
    'The debug exporter prints what is collected. To send it on: otelcfg add exporter otlp FILE',
  ];
  return { ...rendered, text: documentText(spaced(inUsualOrder(rendered.value) as Block), heading.join('\n')) };
}
