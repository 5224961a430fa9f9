import type { Setting } from '../../../../config/setting.js';
import { removeSetting, setValue } from '../../../fix.js';
import type { Report } from '../../../rule.js';
import type { Policy } from './policies.js';

/** What a policy does without its block. The types that the Collector does not start without one are not here. */
const WITHOUT_BODY = new Map([
  ...['latency', 'span_count', 'and', 'drop'].map((type) => [type, 'it matches every trace'] as const),
  ...['probabilistic', 'rate_limiting', 'bytes_limiting', 'composite'].map(
    (type) => [type, 'it keeps nothing'] as const,
  ),
  ...['string_attribute', 'boolean_attribute', 'trace_state'].map((type) => [type, 'it matches no trace'] as const),
  ['numeric_attribute', 'the Collector crashes on the first trace'],
]);
const BODILESS = ['always_sample', 'trace_flags'];
const RANGES = new Map([
  ['latency', ['threshold_ms', 'upper_threshold_ms']],
  ['numeric_attribute', ['min_value', 'max_value']],
  ['span_count', ['min_spans', 'max_spans']],
]);
const LOOKS_LIKE_PATTERN = /\.[*+]|^\^.|.\$$|\\[dws./]|\][*+]|\([^()]*\|[^()]*\)/;

function typeAndBody({ setting, type, body, name }: Policy): Report[] {
  const isBlock = (key: string): boolean => setting.schemaOf(key)?.properties !== undefined;
  const isFilled = (block: Setting): boolean => block.isUnknown || block.writtenKeys().length > 0;
  const strays = setting.writtenKeys().filter((key) => key !== type && isBlock(key) && isFilled(setting.get(key)));
  if (setting.isIncomplete || body.isIncomplete || !(isBlock(type) || BODILESS.includes(type))) return [];

  if (BODILESS.includes(type) || isFilled(body)) {
    return strays.map((key) => ({
      at: setting.get(key),
      message: `the policy ${name.show()} is of type ${type}, so its ${key} block is not used`,
      hint: `correct the type, remove the block, or join both in an "and" policy`,
      fix: BODILESS.includes(type) ? undefined : removeSetting({ safe: false }),
    }));
  }
  const effect = WITHOUT_BODY.get(type);
  const [stray] = strays;
  if (effect === undefined) return [];
  return [
    {
      at: setting.get('type'),
      severity: 'error',
      message: `the policy ${name.show()} is of type ${type} and has ${stray ? `its settings under ${stray}` : 'no settings'}, so ${effect}`,
      hint: stray ? `write type: ${stray}, or give it a ${type} block` : `give it a ${type} block`,
      fix: stray !== undefined && strays.length === 1 ? setValue(stray, { safe: false }) : undefined,
    },
  ];
}

function patternAsText({ type, body }: Policy): Report[] {
  const regex = body.get('enabled_regex_matching');
  if (type !== 'string_attribute' || regex.boolean() !== false) return [];
  const pattern = body
    .get('values')
    .items()
    .find((value) => LOOKS_LIKE_PATTERN.test(value.string() ?? ''));
  if (pattern === undefined) return [];
  return [
    {
      at: pattern,
      message: `${pattern.show()} looks like a pattern, and is compared as plain text`,
      hint: 'set enabled_regex_matching: true',
      fix: setValue(true, { safe: false, on: regex }),
    },
  ];
}

function percentage({ type, body, name }: Policy): Report[] {
  const share = body.get('sampling_percentage');
  const percent = type === 'probabilistic' ? (share.number() ?? 0) : 0;
  if (percent >= 0 && percent <= 100) return [];
  const message = `sampling_percentage ${share.show()} is not between 0 and 100, so ${name.show()} keeps ${percent < 0 ? 'nothing' : 'every trace'}`;
  return [{ at: share, severity: 'error', message, hint: 'write 10 for one trace in ten' }];
}

function range({ type, body, name }: Policy): Report[] {
  const [lower, upper] = RANGES.get(type)?.map((key) => body.get(key)) ?? [];
  const [least, most] = [lower?.number(), upper?.number()];
  if (!lower || !upper || least === undefined || most === undefined || body.isIncomplete) return [];
  // The Collector takes a bound of 0 for none.
  if (type === 'numeric_attribute' && least === 0 && most === 0 && body.writtenKeys().length > 0) {
    const message = `the policy ${name.show()} has no bound other than 0, so the Collector crashes on the first trace`;
    return [{ at: body, severity: 'error', message, hint: 'set min_value or max_value, or use an ottl_condition' }];
  }
  const isEmpty = type === 'latency' ? most <= least : most < least;
  if (most === 0 || (least === 0 && type === 'numeric_attribute') || !isEmpty) return [];
  const message = `no trace is between ${lower.key} ${lower.show()} and ${upper.key} ${upper.show()}`;
  return [{ at: upper, severity: 'error', message, hint: `raise ${upper.key}, or remove it` }];
}

/** What is wrong with one policy, whatever stands beside it. */
export function faultsOf(policy: Policy): Report[] {
  return [typeAndBody, patternAsText, percentage, range].flatMap((check) => check(policy));
}
