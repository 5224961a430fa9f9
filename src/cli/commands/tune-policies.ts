import { loadConfig } from '../../config/load.js';
import { UserError } from '../../errors.js';
import type { Section } from '../../sampling/section.js';
import { findTarget } from '../../sampling/tuning/candidates.js';
import { nodeAt } from '../../source/nodes.js';
import { parseYaml } from '../../source/parse.js';
import type { YamlNode } from '../../source/types.js';
import { loadCatalogFrom, readArgument, setupFrom } from '../options-config.js';
import { samplerConfigIn } from './sampler-config.js';
import { checkedPipeline, type CheckedPipeline } from './simulate-config.js';
import type { TuneFlags } from './tune-flags.js';

export interface GivenPolicies {
  readonly policies: readonly Section[];
  /** Where the file is a config. */
  readonly current?: CheckedPipeline;
}

/** The candidates in a file: a list of policies as RADAR keeps it, such a list under `policies`, or a config. */
export async function readPolicies(path: string, flags: TuneFlags): Promise<GivenPolicies> {
  const file = await readArgument(path);
  const [document = { problems: [] }] = parseYaml(file);
  const list = document.root?.kind === 'list' ? document.root : nodeAt(document.root, 'policies');
  // Put where it would stand in a config, a list is expanded and checked like one.
  const root = list && ['processors', 'tail_sampling', 'policies'].reduceRight(under, list);
  const loaded = root
    ? loadConfig({
        files: [{ file, document: { ...document, root } }],
        env: (await setupFrom(flags)).env,
        catalog: await loadCatalogFrom(flags),
      })
    : await samplerConfigIn(file, { ...flags, set: [] });
  const checked = await checkedPipeline(loaded, root ? undefined : flags.pipeline);
  const policies = findTarget(checked.pipeline).settings.get('policies').items();
  if (policies.length === 0) throw new UserError(`${file.path} holds no tail-sampling policies`);
  return { policies, current: root ? undefined : checked };
}

function under(node: YamlNode, key: string): YamlNode {
  return { kind: 'map', entries: new Map([[key, node]]), isFlow: false, isFrozen: true, span: node.span };
}
