/** The changes of settings that data cannot describe. */
import type { Catalog } from '../../catalog/types.js';
import type { Setting } from '../../config/setting.js';
import { FROM_REFERENCE } from '../../edit/refusal.js';
import { writtenText } from '../../source/nodes.js';
import type { Json } from '../../source/types.js';
import { addItem, allOf, editRecipe, type FixRecipe, noFix, removeSetting, renameKey, setValue } from '../fix.js';
import { hasComments, LOSES_COMMENTS, setWritten, writtenValue } from './written.js';

interface Subject {
  readonly block: Setting;
  /** The written ones of the migration's `key` and `with`. */
  readonly old: readonly [Setting, ...Setting[]];
  readonly catalog: Catalog;
  readonly safe: boolean;
}

const valueOf = ({ node }: Setting): Json => (node ? writtenValue(node) : null);

function reshaped(on: Setting, key: string, value: Json, safe: boolean): FixRecipe {
  const reshape = editRecipe({ safe, on }, ({ node }) => node && { op: 'reshape', node, value });
  return allOf(renameKey(key, { safe, on }), reshape);
}

function prometheusReader({ block, old: [address], catalog, safe }: Subject): FixRecipe {
  const here = { safe, on: address };
  const text = writtenText(address.node) ?? '';
  if (text === '') return removeSetting(here);
  const [, host, port] = /^(.*):(\d+|\$\{[^{}]*\})$/.exec(text) ?? [];
  if (host === undefined || port === undefined) {
    return noFix(address.node?.substitution ? FROM_REFERENCE : 'it is not host:port');
  }
  // Between these releases, a reader that is written out adds suffixes and labels that the default one does not.
  const losesDefaults = catalog.isAtLeast('v0.119.0') && !catalog.isAtLeast('v0.152.0');
  const prometheus = {
    host: host === '' ? '0.0.0.0' : host,
    port: /^\d/.test(port) ? Number(port) : port,
    ...(losesDefaults && { without_scope_info: true, without_type_suffix: true, without_units: true }),
  };
  const reader = { pull: { exporter: { prometheus } } };
  const readers = block.get('metrics', 'readers');
  if (!readers.isWritten) return allOf(renameKey('readers', here), setWritten([reader], here));
  const isServed = readers.items().some((item) => item.get('pull').isWritten);
  return allOf(removeSetting(here), ...(isServed ? [] : [addItem(reader, { safe, on: readers })]));
}

/** `traces: {span: […]}` as `trace_conditions: [{context: span, conditions: […]}]`. */
function conditionGroups({ block, old, safe }: Subject): FixRecipe {
  const signal = old[0].parent ?? block;
  if (signal.writtenKeys().length > old.length)
    return noFix(`${signal.key} has other settings, which cannot stand beside the new form`);
  const groups = signal
    .writtenKeys()
    .map((key) => ({ context: key.replace('_record', ''), conditions: { $entry: key } }));
  return reshaped(signal, `${signal.key.slice(0, -1)}_conditions`, groups, safe);
}

function oidcProvider({ block, old, safe }: Subject): FixRecipe {
  if (old.some(hasComments)) return noFix(LOSES_COMMENTS);
  const provider = Object.fromEntries(old.map((setting) => [setting.key, valueOf(setting)]));
  return allOf(
    addItem(provider, { safe, on: block.get('providers'), index: 0 }),
    ...old.map((on) => removeSetting({ safe, on })),
  );
}

/** `traces: {queries: […]}` as `trace_statements: [{context: span, statements: […]}]`. */
function statementGroup({ old: [on], safe }: Subject): FixRecipe {
  const list = ['statements', 'queries'].map((key) => on.get(key)).find((each) => each.isWritten);
  if (list === undefined || on.writtenKeys().length > 1) return noFix('it holds more than a list of statements');
  const context = on.key === 'traces' ? 'span' : on.key === 'logs' ? 'log' : 'datapoint';
  return reshaped(on, `${on.key.slice(0, -1)}_statements`, [{ context, statements: { $entry: list.key } }], safe);
}

function constantLabels({ old: [on], safe }: Subject): FixRecipe {
  if (on.get('included').isWritten || on.get('excluded').isWritten)
    return renameKey('resource_constant_labels', { safe, on });
  const [enabled, skipsService] = [on.get('enabled'), on.get('exclude_service_attributes')];
  if ([on, enabled, skipsService].some(({ node }) => node?.substitution)) return noFix(FROM_REFERENCE);
  if (enabled.boolean() !== true) return removeSetting({ safe, on });
  const excluded = ['service.name', 'service.instance.id', 'service.namespace'];
  const labels = { included: ['*'], ...(skipsService.boolean() === true && { excluded }) };
  return allOf(renameKey('resource_constant_labels', { safe, on }), setValue(labels, { safe, on }));
}

function saslPlain({ old: [on], safe }: Subject): FixRecipe {
  return allOf(renameKey('sasl', { safe, on }), setValue('PLAIN', { safe, on: on.get('mechanism') }));
}

/** `batcher` as `sending_queue::batch`. The sizes that it leaves out were 8192 items and 200 ms. */
function queueBatch({ block, old: [on], safe }: Subject): FixRecipe {
  const enabled = on.get('enabled').node;
  if (on.node?.substitution || enabled?.substitution) return noFix(FROM_REFERENCE);
  if (enabled?.kind !== 'boolean' || !enabled.value) return removeSetting({ safe, on });
  const batch = block.get('sending_queue', 'batch');
  if (batch.isWritten) return noFix('sending_queue::batch is there already');
  if (hasComments(on)) return noFix(LOSES_COMMENTS);
  const keys = on.writtenKeys().filter((key) => key !== 'enabled');
  const written = Object.fromEntries(keys.map((key) => [key.replace(/_items$/, ''), valueOf(on.get(key))]));
  const value = { sizer: 'items', flush_timeout: '200ms', min_size: 8192, ...written };
  return allOf(setValue(value, { safe, on: batch }), removeSetting({ safe, on }));
}

/** The pattern did nothing unless `use_start_time_metric` was on. */
function idleStartTimeRegex({ block, old: [on], safe }: Subject): FixRecipe {
  const { node } = block.get('use_start_time_metric');
  const isIdle = node === undefined || (node.kind === 'boolean' && !node.value && !node.substitution);
  return isIdle ? removeSetting({ safe, on }) : noFix('it may be in use');
}

export const REWRITES: Readonly<Record<string, (subject: Subject) => FixRecipe>> = {
  'condition-groups': conditionGroups,
  'constant-labels': constantLabels,
  'idle-start-time-regex': idleStartTimeRegex,
  'oidc-provider': oidcProvider,
  'prometheus-reader': prometheusReader,
  'queue-batch': queueBatch,
  'sasl-plain': saslPlain,
  'statement-group': statementGroup,
};
