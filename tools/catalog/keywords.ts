const CONDITIONS = ['since', 'until', 'distributions', 'gate'];

/** What an overlay can write, by where. src/catalog/types.ts and docs/catalog.md say what each means. */
export const KEYWORDS = {
  overlay: ['components', 'definitions', 'distributions', 'gates', 'reread'],
  component: [
    'schema',
    'facts',
    'deprecated',
    'successor',
    'names',
    'module',
    'stability',
    'since',
    'until',
    'distributions',
  ],
  distribution: ['extends', 'components', 'providers', 'since', 'until'],
  schema: [
    ...['$ref', 'allOf', 'replace', 'ignoresUnknown', 'defaultsUnread', 'maybeSince', ...CONDITIONS],
    ...['type', 'goType', 'format', 'properties', 'additionalProperties', 'propertyNames', 'keyedByType', 'items'],
    ...[
      'anyOf',
      'variants',
      'enum',
      'ignoreCase',
      'isStruct',
      'bits',
      'minimum',
      'maximum',
      'default',
      'optional',
      'secret',
      'open',
    ],
    ...['decoder', 'readFrom', 'absent', 'deprecated', 'required', 'constraints', 'checks', 'unvalidated', 'facts'],
  ],
  values: {
    type: ['object', 'array', 'string', 'integer', 'number', 'boolean'],
    format: ['duration', 'component-id', 'pipeline-id'],
    optional: ['pointer', 'block'],
    decoder: ['yaml'],
  },
  variants: ['key', 'default', 'cases'],
  deprecation: ['since', 'use', 'note'],
  constraint: ['when', 'at', 'message', 'hint', 'stage', 'signals', ...CONDITIONS],
  stages: ['decode', 'validate', 'create', 'start'],
};
