definitions:
  filterprocessor.Config:
    open: false
    checks:
      - {use: either-style, newer: [trace_conditions], older: &traceKeys [traces::resource, traces::span, traces::spanevent]}
      - {use: either-style, newer: *traceKeys, older: [spans::include, spans::exclude]}
      - use: either-style
        newer: [metric_conditions]
        older: [metrics::resource, metrics::metric, metrics::datapoint, metrics::include, metrics::exclude]
      - {use: either-style, newer: [metrics::resource, metrics::metric, metrics::datapoint], older: [metrics::include, metrics::exclude]}
      - {use: either-style, newer: [log_conditions], older: [logs::resource, logs::log_record, logs::include, logs::exclude]}
      - {use: either-style, newer: [logs::resource, logs::log_record], older: [logs::include, logs::exclude]}
      - {use: either-style, newer: [profile_conditions], older: [profiles::resource, profiles::profile]}
    properties:
      trace_conditions:
        items: &item
          anyOf: [{$ref: filterprocessor/condition.ContextConditions}, {type: string}]
        checks:
          - {use: ottl-groups, contexts: &traces [span, spanevent, scope, resource]}
          - {use: ottl, layout: condition-groups, contexts: *traces}
      metric_conditions:
        items: *item
        checks:
          - {use: ottl-groups, contexts: &metrics [metric, datapoint, scope, resource]}
          - {use: ottl, layout: condition-groups, contexts: *metrics}
      log_conditions:
        items: *item
        checks:
          - {use: ottl-groups, contexts: &logs [log, scope, resource]}
          - {use: ottl, layout: condition-groups, contexts: *logs}
      profile_conditions:
        items: *item
        checks:
          - {use: ottl-groups, contexts: &profiles [profile, scope, resource]}
          - {use: ottl, layout: condition-groups, contexts: *profiles}
      spans:
        checks:
          - use: match-properties
            when: (include != nil || exclude != nil) && isZero(root, "trace_conditions")
            shape: spans
            stage: create
            signals: [traces]
            gate: -filter.filterspan.useOTTLBridge
  filterprocessor/condition.ContextID:
    open: false
    ignoreCase: true
    enum: [resource, scope, span, spanevent, metric, datapoint, log, profile]

  filterprocessor.TraceFilters:
    properties:
      # v0.139.0 validates metrics::resource in place of the other three, which only its factory then reads.
      resource:
        checks:
          - {<<: &resource {use: ottl, contexts: [resource], prefixes: ignored}, since: v0.165.0}
          - {<<: *resource, until: v0.165.0, stage: create, signals: [traces]}
      span: {checks: [{use: ottl, contexts: [span], prefixes: ignored}]}
      spanevent: {checks: [{use: ottl, contexts: [spanevent], prefixes: ignored}]}
  filterprocessor.MetricFilters:
    checks:
      - use: match-properties
        when: include != nil || exclude != nil
        shape: filter-metrics
        stage: create
        signals: [metrics]
        gate: -filter.filtermetric.useOTTLBridge
    properties:
      resource: {checks: [*resource]}
      metric: {checks: [{use: ottl, contexts: [metric], prefixes: ignored}]}
      datapoint: {checks: [{use: ottl, contexts: [datapoint], prefixes: ignored}]}
  filterprocessor.LogFilters:
    checks:
      - use: match-properties
        when: include != nil || exclude != nil
        shape: filter-logs
        stage: create
        signals: [logs]
        gate: -filter.filterlog.useOTTLBridge
    properties:
      resource:
        checks:
          - {<<: *resource, since: v0.165.0}
          - {<<: *resource, until: v0.165.0, stage: create, signals: [logs]}
      log_record: {checks: [{use: ottl, contexts: [log], prefixes: ignored}]}
  filterprocessor.ProfileFilters:
    properties:
      resource:
        checks:
          - {<<: *resource, since: v0.165.0}
          - {<<: *resource, until: v0.165.0, stage: create, signals: [profiles]}
      profile: {checks: [{use: ottl, contexts: [profile], prefixes: ignored}]}

  filterprocessor.logSeverity:
    constraints:
      - when: >-
          value != "" && !any(1..24, string(#) == value) &&
          !any(["TRACE", "DEBUG", "INFO", "WARN", "ERROR", "FATAL"], upper(value) in [#, # + "2", # + "3", # + "4"])
        message: "{key} {value} is not a severity"
        hint: write TRACE, DEBUG, INFO, WARN, ERROR or FATAL, perhaps with 2, 3 or 4 after it, or "1" to "24"
