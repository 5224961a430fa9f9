import type { Signal } from '../../catalog/types.js';
import { Config } from '../../config/config.js';
import { splitId } from '../../config/ids.js';
import type { Setting } from '../../config/setting.js';
import { fromJson, mapChildren, placeOf } from '../../source/nodes.js';
import type { MapNode, YamlNode } from '../../source/types.js';
import type { Report } from '../rule.js';
import { checkComponentTypes } from './component-types.js';
import type { Validation } from './context.js';
import { decode } from './decode.js';
import { checkRefusals } from './refusals.js';

/** A value with a `backtick expression` is known only once there is an endpoint. */
function withoutExpressions(node: YamlNode): YamlNode {
  if (node.kind === 'string' && node.value.includes('`')) return { ...placeOf(node), kind: 'unknown' };
  return mapChildren(node, withoutExpressions);
}

/**
 * What the receiver `id` would refuse in settings that it gets only at run time, from a template or a pod's
 * annotation. `holder` is where its id is written. The endpoint, which an observer gives, is never called missing.
 * The reports' paths start at `receivers::id`. It is created for those of `signals` that it has, so what it refuses
 * only then counts too.
 */
export async function nestedReceiverFaults(
  id: string,
  settings: YamlNode | undefined,
  holder: Setting,
  outer: Config,
  signals: readonly Signal[],
): Promise<Report[]> {
  const place = holder.node ?? settings;
  if (place === undefined) return [];
  const { span, keySpan } = place;
  const mapOf = (entries: Iterable<[string, YamlNode]>): MapNode => ({
    kind: 'map',
    entries: new Map(entries),
    isFlow: false,
    isFrozen: true,
    span,
    keySpan,
  });

  let body = settings === undefined || settings.kind === 'null' ? mapOf([]) : withoutExpressions(settings);
  const { schema, stability } = outer.catalog.find('receiver', splitId(id).type) ?? {};
  if (body.kind === 'map' && !body.entries.has('endpoint') && schema?.properties?.endpoint !== undefined) {
    body = { ...body, entries: new Map([...body.entries, ['endpoint', { kind: 'unknown', span }]]) };
  }
  const receivers = mapOf([[id, { ...body, keySpan }]]);
  const created = signals.filter((signal) => stability?.[signal] !== undefined && stability[signal] !== 'undefined');
  const pipelines = Object.fromEntries(created.map((signal) => [signal, { receivers: [id] }]));
  const service = fromJson({ pipelines }, span);
  const config = new Config(mapOf(Object.entries({ receivers, service })), outer.catalog, false);

  const reports: Report[] = [];
  const validation: Validation = {
    config,
    misplacedIds: new Set(),
    refuse: (rule, report) => reports.push({ ...report, severity: rule === 'unverified-key' ? 'warning' : 'error' }),
  };
  decode(config.root, validation);
  checkComponentTypes(validation);
  await checkRefusals(validation);
  return reports;
}
