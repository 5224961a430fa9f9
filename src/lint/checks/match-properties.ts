import type { Setting } from '../../config/setting.js';
import { checkExpr } from '../../languages/expr/index.js';
import { didYouMean, listOf } from '../../text/suggest.js';
import { defineCheck, type CheckContext } from '../validation/check.js';
import { nameOf } from '../validation/context.js';
import { isZero } from '../validation/expr-view.js';
import { datesIn } from './attribute-value.js';
import { regexpFault } from './regexp.js';

type Reporter = CheckContext['report'];

interface Shape {
  /** Lists of names, which `match_type` reads as they are or as patterns. */
  readonly names: readonly string[];
  readonly attributes: readonly string[];
  /** At least one of these must be set, and none of the other keys of `ALL_KEYS`. */
  readonly takes?: readonly string[];
}

const SPAN_KEYS = ['services', 'span_names', 'span_kinds'];
const LOG_KEYS = ['log_bodies', 'log_severity_texts'];
const SHARED_KEYS = ['attributes', 'resources', 'libraries'];
const ALL_KEYS = [...SPAN_KEYS, ...LOG_KEYS, ...SHARED_KEYS, 'log_severity_number', 'metric_names'];
const SPAN_KINDS = ['INTERNAL', 'SERVER', 'CLIENT', 'PRODUCER', 'CONSUMER'].map((kind) => `SPAN_KIND_${kind}`);

const SHAPES: Readonly<Record<string, Shape>> = {
  spans: { names: SPAN_KEYS, attributes: ['attributes', 'resources'], takes: [...SPAN_KEYS, ...SHARED_KEYS] },
  logs: {
    names: LOG_KEYS,
    attributes: ['attributes', 'resources'],
    takes: [...LOG_KEYS, 'log_severity_number', ...SHARED_KEYS],
  },
  metrics: { names: ['metric_names'], attributes: [], takes: ['metric_names', 'resources'] },
  'filter-logs': { names: ['bodies', 'severity_texts'], attributes: ['record_attributes', 'resource_attributes'] },
  'filter-metrics': { names: ['metric_names'], attributes: ['resource_attributes'] },
};

function checkKeys(block: Setting, signal: string, takes: readonly string[], isWhole: boolean, report: Reporter): void {
  const given = ALL_KEYS.filter((key) => isZero(block.get(key)) !== true);
  for (const key of given.filter((each) => !takes.includes(each) && !block.get(each).isUnknown)) {
    const message = `${key} does not apply to ${signal}, and this component is in a pipeline that has them`;
    report({ at: block.get(key), part: 'key', message, hint: 'make one component for each signal' });
  }
  if (given.length === 0 && isWhole) {
    report({
      rule: 'missing-setting',
      at: block,
      message: `${block.key} matches on nothing`,
      hint: `set one of: ${listOf(takes)}`,
    });
  }
}

/** The values that `match_type` applies to. */
function attributeValues(attributes: readonly Setting[], report: Reporter): Setting[] {
  for (const key of attributes.map((attribute) => attribute.get('key'))) {
    if (key.string() === '') report({ rule: 'missing-setting', at: key, message: 'an attribute to match needs a key' });
  }
  for (const date of attributes.flatMap((attribute) => datesIn(attribute.get('value')))) report(date);
  return attributes.map((attribute) => attribute.get('value')).filter((value) => value.isSet && !value.isUnknown);
}

function checkPatterns(block: Setting, patterns: readonly Setting[], report: Reporter): void {
  for (const pattern of patterns) {
    const isText = pattern.schema.type === 'string' || pattern.node?.kind === 'string';
    const message = `${nameOf(pattern)} must be a string, as match_type is regexp`;
    const fault = isText ? regexpFault(pattern) : { at: pattern, message, hint: 'put it in quotes' };
    if (fault !== undefined) report(fault);
  }
  const size = block.get('regexp', 'cachemaxnumentries');
  if (block.get('regexp', 'cacheenabled').boolean() && (size.number() ?? 0) < 0) {
    report({ at: size, message: `cachemaxnumentries ${size.show()} cannot be negative` });
  }
}

function checkExpressions(block: Setting, report: Reporter): void {
  for (const at of block.get('expressions').items()) {
    const text = at.string();
    const fault = text === undefined ? undefined : checkExpr(text, {});
    if (fault !== undefined) report({ at, inside: fault, message: fault.message, hint: fault.hint });
  }
}

function checkBlock(block: Setting, shapeName: string, shape: Shape, { config, report }: CheckContext): void {
  const isWhole = !config.isFragment && !block.isIncomplete;
  if (shape.takes) checkKeys(block, shapeName, shape.takes, isWhole, report);

  const matchType = block.get('match_type');
  const type = matchType.string();
  const isExpr = type === 'expr' && shapeName.endsWith('metrics');
  const itemsOf = (keys: readonly string[]): Setting[] => keys.flatMap((key) => block.get(key).items());
  const libraries = shape.takes?.includes('libraries') ? itemsOf(['libraries']) : [];
  const matched = [
    ...(isExpr ? [] : itemsOf(shape.names)),
    ...libraries.flatMap((library) => [library.get('name'), library.get('version')]).filter((each) => each.isSet),
    ...attributeValues(itemsOf(shape.attributes), report),
  ];
  if (isExpr) checkExpressions(block, report);
  if (matched.length === 0 || type === undefined) return;

  if (type === 'regexp') checkPatterns(block, matched, report);
  else if (type === 'strict') {
    for (const kind of shapeName === 'spans' ? itemsOf(['span_kinds']) : []) {
      const name = kind.string();
      if (name === undefined || SPAN_KINDS.includes(name)) continue;
      report({ at: kind, message: `${kind.show()} is not a kind of span`, hint: didYouMean(name, SPAN_KINDS) });
    }
  } else if (matchType.isWritten) {
    const message = `match_type ${matchType.show()} is not one that ${isExpr ? 'can match attributes' : 'exists'}`;
    report({ at: matchType, message, hint: didYouMean(type, ['strict', 'regexp']) });
  } else if (isWhole) {
    report({
      rule: 'missing-setting',
      at: matchType,
      message: `${block.key} needs match_type`,
      hint: 'set it to strict or regexp',
    });
  }
}

/** The setting has `include` and `exclude` blocks of the `shape` given, from which the factory builds matchers. */
export default defineCheck((context) => {
  const name = String(context.options.shape);
  const shape = SHAPES[name];
  if (shape === undefined) throw new Error(`match-properties has no shape ${name}`);
  for (const block of [context.setting.get('include'), context.setting.get('exclude')]) {
    if (block.isSet && !block.isUnknown) checkBlock(block, name, shape, context);
  }
});
