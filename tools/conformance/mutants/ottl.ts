import type { Mutation } from './mutation.js';
import { set } from './settings.js';
import { placesUnder } from './tree.js';
import { settingName } from './vocabulary.js';

/** Settings that hold OTTL, or an `expr` condition, which has much the same tokens. */
const HOLDS_CODE = /statements$|conditions$|^(span|spanevent|metric|datapoint|log_record|expr|if|is_\w+_entry)$/;
const TOKEN = /"(?:\\.|[^"\\])*"|\w+|[=!<>]=|\s+|./gs;

const REPLACEMENTS = [
  ...['(', ')', '[', ']', '{', '}', ',', '.', '"', '=', '==', '!=', '<', '+', '-', '&&', 'and', 'or', 'not', 'where'],
  ...['1', '-1', '1.5', '0x0a', 'true', 'nil', '"text"', '""', '"("', "'text'", '[1, "a"]', '{"a": 1}', '[0]', '["a"]'],
  ...[
    'attributes',
    'resource',
    'scope',
    'span',
    'log',
    'metric',
    'datapoint',
    'body',
    'name',
    'time',
    'cache',
    'string',
  ],
  ...['set', 'delete_key', 'keep_keys', 'replace_pattern', 'merge_maps', 'Concat', 'IsMatch', 'Int', 'Now()', 'Time'],
  ...['SPAN_KIND_SERVER', 'SEVERITY_NUMBER_INFO', 'METRIC_DATA_TYPE_SUM', 'NO_SUCH_ENUM', ', "more"', ', extra = 1'],
];

export const brokenOttl: Mutation = (base, { random }) => {
  const { path, value } = random.pick(
    placesUnder(base.tree, base.focus).filter(
      (place) =>
        typeof place.value === 'string' &&
        (HOLDS_CODE.test(settingName(place.path)) ||
          (base.subject === 'connector/signal_to_metrics' && /^(value|count)$/.test(settingName(place.path)))),
    ),
  );
  const tokens: string[] = String(value).match(TOKEN) ?? [];
  const [index, token] = random.pick([...tokens.entries()].filter(([, each]) => each.trim() !== ''));
  const edits = [
    (): string => '',
    (): string => random.misspell(token),
    (): string => random.pick(REPLACEMENTS),
    (): string => random.pick(REPLACEMENTS),
    (): string => `${token} ${random.pick(REPLACEMENTS)}`,
    (): string => random.pick(tokens),
  ];
  return set(base, path, tokens.with(index, random.pick(edits)()).join(''));
};
