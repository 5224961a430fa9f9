definitions:
  transformprocessor.Config:
    open: false
    properties:
      trace_statements:
        items: &item
          anyOf: [{$ref: transformprocessor/common.ContextStatements}, {type: string}]
        checks:
          - {use: ottl-groups, plainMayFollow: true, contexts: &traces [span, spanevent, scope, resource]}
          - {use: ottl, layout: statement-groups, contexts: *traces}
      metric_statements:
        items: *item
        checks:
          - {use: ottl-groups, plainMayFollow: true, contexts: &metrics [metric, datapoint, exemplar, scope, resource]}
          - {use: ottl, layout: statement-groups, contexts: *metrics}
      log_statements:
        items: *item
        checks:
          - {use: ottl-groups, plainMayFollow: true, contexts: &logs [log, scope, resource]}
          - {use: ottl, layout: statement-groups, contexts: *logs}
      profile_statements:
        items: *item
        checks:
          - {use: ottl-groups, plainMayFollow: true, contexts: &profiles [profile, scope, resource]}
          - {use: ottl, layout: statement-groups, contexts: *profiles}
      flatten_data:
        constraints: &needsGate
          - when: value && !gate("transform.flatten.logs")
            message: flattening logs needs the feature gate transform.flatten.logs
            hint: pass --feature-gates=transform.flatten.logs to the Collector, and to otelcfg
  transformprocessor.FlattenConfig:
    properties:
      log: {constraints: *needsGate}
  transformprocessor/common.ContextID:
    - open: false
      ignoreCase: true
    - {until: v0.140.0, enum: [resource, scope, span, spanevent, metric, datapoint, log, profile]}
    - {since: v0.140.0, enum: [resource, scope, span, spanevent, metric, datapoint, exemplar, log, profile]}
