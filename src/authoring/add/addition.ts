import type { ComponentType, Target } from '../../catalog/types.js';
import { sectionOf } from '../../config/layout.js';
import type { Setting } from '../../config/setting.js';
import { Draft } from '../../edit/draft.js';
import { UserError } from '../../errors.js';
import { lint } from '../../lint/lint.js';
import type { Finding } from '../../lint/types.js';
import type { Json } from '../../source/types.js';
import { withNewKeysInOrder } from '../key-order.js';
import type { Place } from './placement.js';
import type { Settings } from './starters.js';
import type { Subject } from './subject.js';

export interface Addition {
  readonly type: ComponentType;
  readonly id: string;
  readonly places: readonly Place[];
  /** For an extension: whether `service::extensions` gets it. */
  readonly isEnabled: boolean;
}

const CHART_PIPELINES = ['traces', 'metrics', 'logs'];

/** The lists to write, by their paths. */
function wiringOf({ config, form }: Subject, { id, places, isEnabled }: Addition): [path: string[], value: Json][] {
  const extended = (path: string[], index?: number): [string[], Json] => {
    const list = config.root.get(...path);
    const isChartsOwn =
      form === 'chart' && !list.isWritten && (path.length === 2 || CHART_PIPELINES.includes(path[2] ?? ''));
    if (isChartsOwn)
      throw new UserError(`${path.join('::')} comes from the chart: write the list out in the values first`);
    if (list.node?.substitution || list.isUnknown)
      throw new UserError(`${path.join('::')} is not written as a list of ids`);
    const items = list.items().map((item) => item.node?.substitution?.written ?? item.string() ?? null);
    return [path, items.toSpliced(index ?? items.length, 0, id)];
  };
  const inPipelines = places.map(({ pipeline, side, index, lists }): [string[], Json] => {
    if (lists === undefined) return extended(['service', 'pipelines', pipeline, side], index);
    const entries = Object.entries({ ...lists, [side]: [...lists[side], id] });
    // An empty list must be written where it would otherwise be the chart's.
    return [
      ['service', 'pipelines', pipeline],
      Object.fromEntries(entries.filter(([, ids]) => ids.length > 0 || form === 'chart')),
    ];
  });
  return [...inPipelines, ...(isEnabled ? [extended(['service', 'extensions'])] : [])];
}

/** Its own value is `*name`, as opposed to its being inside a block that is. */
const isAlias = ({ node }: Setting): boolean =>
  node?.aliasSpan !== undefined && node.keySpan !== undefined && node.span.start < node.keySpan.start;

/** The file's text with the component defined and wired in. */
export function textWith(subject: Subject, addition: Addition, settings: Settings): string {
  const { file, rootOf, form } = subject;
  // Kubernetes and Helm both drop a null.
  const body = Object.keys(settings).length === 0 && form === 'plain' ? null : settings;
  const changes: [string[], Json][] = [
    [[sectionOf(addition.type.kind), addition.id], body],
    ...wiringOf(subject, addition),
  ];
  const under = (path: string[], value: Json): Json => path.reduceRight((inner, key) => ({ [key]: inner }), value);
  // An alias gives way to a list of its own. Once none is left, the list at the anchor can change too.
  const aliases = changes.filter(([path]) => isAlias(subject.config.root.get(...path)));
  const unshared = aliases.reduce((draft, [path]) => draft.remove(path), new Draft(file, rootOf)).file;
  return changes.reduce((current, [path, value]) => {
    const opened = withNewKeysInOrder(current, under(path, value), rootOf);
    return new Draft(opened, rootOf).set(path, value).file;
  }, unshared).text;
}

/** Tells which findings a changed text has that the file had not. */
export async function newFindingsOf({ file }: Subject, target: Target): Promise<(text: string) => Promise<Finding[]>> {
  const findingsIn = async (content: string): Promise<readonly Finding[]> =>
    (await lint({ paths: [{ path: file.path, content }], target, allowEmpty: true })).findings;
  // An index moves when something is put before it.
  const keyOf = ({ rule, path, message }: Finding): string => [rule, path.replace(/::\d+\b/g, ''), message].join('\0');
  const old = new Set((await findingsIn(file.text)).map(keyOf));
  return async (text) => (await findingsIn(text)).filter((finding) => !old.has(keyOf(finding)));
}

/** The path of a finding below the new component, if it is there. */
export function pathInside({ type, id }: Addition, { path }: Finding): string[] | undefined {
  const keys = path.split('::');
  const start = keys.findIndex((key, index) => key === id && keys[index - 1] === sectionOf(type.kind));
  return start < 0 ? undefined : keys.slice(start + 1);
}
