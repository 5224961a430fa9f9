components:
  processor/deltatocumulative:
    schema:
      constraints:
        - {when: max_stale <= 0, at: max_stale, message: 'max_stale {max_stale} must be above zero'}
        - {when: max_streams < 0, at: max_streams, message: 'max_streams {max_streams} cannot be negative'}
  processor/deltatorate:
    schema:
      required: [metrics]
  processor/metricstarttime:
    schema:
      checks:
        - {use: one-of, at: strategy, values: [true_reset_point, subtract_initial_point, start_time_metric]}
        - {use: regexp, at: start_time_metric_regex}
      constraints:
        - {when: gc_interval <= 0, at: gc_interval, message: 'gc_interval {gc_interval} must be above zero'}
        - when: start_time_metric_regex != "" && strategy in ["true_reset_point", "subtract_initial_point"]
          at: start_time_metric_regex
          message: start_time_metric_regex works only with the strategy start_time_metric, and it is {strategy}
definitions:
  cumulativetodeltaprocessor/tracking.InitialValue:
    open: false
    anyOf: [{type: string, enum: [auto, keep, drop]}, {type: integer}]
  cumulativetodeltaprocessor.MatchMetrics:
    constraints:
      - when: len(metrics) > 0 && match_type == ""
        at: match_type
        message: '{key} lists metrics, and so needs match_type'
        hint: set match_type to strict or regexp
      - when: match_type != "" && len(metrics) == 0
        at: metrics
        message: '{key} has a match_type, and no metrics to match'
      - when: match_type == "regexp" && regexp.cacheenabled && regexp.cachemaxnumentries < 0
        at: regexp::cachemaxnumentries
        stage: create
        message: cachemaxnumentries {regexp.cachemaxnumentries} cannot be negative
    checks:
      - {use: one-of, at: metric_types, values: [sum, histogram], ignoreCase: true, until: v0.140.0}
      - {use: one-of, at: metric_types, values: [sum, histogram, exponentialhistogram], ignoreCase: true, since: v0.140.0}
      - {use: one-of, at: match_type, values: [strict, regexp], when: len(metrics) > 0, stage: create}
      - {use: regexp, at: metrics, when: match_type == "regexp", stage: create}
