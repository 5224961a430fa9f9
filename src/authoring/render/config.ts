import type { Catalog } from '../../catalog/types.js';
import type { Config } from '../../config/config.js';
import { loadConfig } from '../../config/load.js';
import { secretSpans } from '../../config/masking.js';
import { splitKeys } from '../../config/merge.js';
import { applyEditGroups } from '../../edit/apply.js';
import { toYaml } from '../../edit/render.js';
import { UserError } from '../../errors.js';
import { applyChanges, expand, type ExpandOptions } from '../../integrations/expand.js';
import { isIntegration } from '../../integrations/instance.js';
import { assertRenderable, type Problem } from '../../integrations/problem.js';
import { isTemplateSource } from '../../integrations/sources.js';
import { configValue } from '../../integrations/text.js';
import { checkConfig } from '../../lint/check-config.js';
import { expandedConfig } from '../../lint/rules/integrations/follow.js';
import type { Finding } from '../../lint/types.js';
import { fromJson, nodeAt, toJson } from '../../source/nodes.js';
import { parseYaml } from '../../source/parse.js';
import type { Json, SourceFile, Span, YamlNode } from '../../source/types.js';
import { firstRoot, withNewKeysInOrder } from '../key-order.js';

export interface RenderOptions extends ExpandOptions {
  readonly catalog: Catalog;
}

export interface Rendered {
  readonly text: string;
  readonly value: Json;
  /** The ids of the integrations that were expanded, and of those that were dropped because nothing runs them. */
  readonly expanded: readonly string[];
  readonly dropped: readonly string[];
  /** What `lint` says of the result, at the lines that it was made from. */
  readonly findings: readonly Finding[];
  /** Secrets that the result holds as literal text. */
  readonly secrets: readonly string[];
}

function load(file: SourceFile, { catalog, cwd }: RenderOptions): { written: YamlNode; config: Config } {
  const [document = { problems: [] }] = parseYaml(file);
  const { config, problems } = loadConfig({ files: [{ file, document }], catalog, cwd });
  const unreadable = problems.filter(({ rule }) => rule !== 'invalid-substitution');
  assertRenderable(unreadable.map((problem): Problem => ({ path: [], ...problem, about: 'template' })));
  if (config === undefined || document.root === undefined) throw new UserError(`${file.path} is not a config`);
  if (config.isFragment) {
    const hint = nodeAt(document.root, 'apiVersion') ? ': render the config before it goes into a manifest' : '';
    throw new UserError(`${file.path} has no service section, so there are no pipelines to render into${hint}`);
  }
  if (
    config.components.some(isIntegration) &&
    !(['receiver', 'processor'] as const).every(config.areUsesKnown, config)
  ) {
    throw new UserError(`cannot render ${file.path}: its pipelines must be written out, and not come from variables`);
  }
  return { written: document.root, config };
}

/** The file with only the changed parts rewritten, where anchors allow that. */
function rewritten(original: SourceFile, value: Json): string {
  const file = withNewKeysInOrder(original, value, firstRoot);
  const { changes, outcomes } = applyEditGroups([[{ op: 'set', node: firstRoot(file), path: [], value }]]);
  return outcomes[0]?.status === 'refused' ? toYaml(value) : (changes[0]?.text ?? file.text);
}

/** A part that came through `${…}` was not rewritten, and would still need Elastic's components. */
function assertPlain(file: SourceFile, text: string, options: RenderOptions): void {
  const { config } = load({ ...file, text }, options);
  const uses = config.pipelines.flatMap(({ receivers, processors }) => [...receivers, ...processors]);
  const left =
    config.components.find((each) => isIntegration(each) || isTemplateSource(each))?.id ??
    [...uses, ...config.extensions].find(({ id = '' }) => /^(integration|(file|config)_integrations)(\/|$)/.test(id))
      ?.id;
  if (left === undefined) return;
  throw new UserError(`cannot render ${file.path}: ${left} is not defined in it, or is named through a reference`);
}

const textAt = ({ file, start, end }: Span): string => file.text.slice(start, end).replace(/^(["'])(.*)\1$/s, '$2');

/** Expands a config's integrations into plain components. References such as `${env:X}` stay as they are written. */
export async function renderConfig(file: SourceFile, options: RenderOptions): Promise<Rendered> {
  const { written, config } = load(file, options);
  const expansion = expand(config, options);
  assertRenderable(expansion.problems);

  const asWritten = (node: YamlNode): YamlNode => fromJson(configValue(node), node.span);
  const value = toJson(applyChanges(splitKeys(written), expansion.changes, asWritten));
  const text = expansion.changes.length === 0 ? file.text : rewritten(file, value);
  assertPlain(file, text, options);

  const loaded = expandedConfig(config, expansion);
  const { diagnostics } = await checkConfig(loaded);
  const declaredSecrets = expansion.instances.flatMap(({ secrets }) => secrets.filter((node) => !node.substitution));
  const secrets = [...secretSpans((loaded.config ?? config).root), ...declaredSecrets.map(({ span }) => span)];
  return {
    text,
    value,
    expanded: expansion.instances.map(({ component }) => component.id),
    dropped: config.components.filter((each) => isIntegration(each) && !config.isRunning(each)).map(({ id }) => id),
    findings: diagnostics.map(({ finding }) => finding),
    secrets: [...new Set(secrets.map(textAt))].filter((secret) => secret !== ''),
  };
}
