components:
  connector/spanmetrics:
    schema:
      checks:
        - {use: unique, skipsEmpty: true, at: 'dimensions::*::name', reserved: &always [service.name, span.kind, status.code, span.name]}
        - {use: unique, skipsEmpty: true, at: 'calls_dimensions::*::name', reserved: *always, since: v0.165.0}
        - {use: unique, skipsEmpty: true, at: 'histogram::dimensions::*::name', reserved: *always, since: v0.165.0}
        - {use: unique, skipsEmpty: true, at: 'events::dimensions::*::name', reserved: *always, when: events.enabled}
        - {use: dimension-globs, reserved: *always, since: v0.165.0}
      constraints:
        - when: histogram.explicit != nil && histogram.exponential != nil
          at: histogram::exponential
          message: a histogram is either explicit or exponential, not both
        - when: events.enabled && len(events.dimensions) == 0
          at: events::dimensions
          message: events is enabled, and so needs dimensions
          hint: add one, such as exception.type
        - when: metrics_flush_interval <= 0
          at: metrics_flush_interval
          stage: create
          message: metrics_flush_interval {metrics_flush_interval} must be above zero
        - {when: metrics_flush_interval < 0, at: metrics_flush_interval, message: metrics_flush_interval cannot be negative}
        - {when: metrics_expiration < 0, at: metrics_expiration, message: metrics_expiration cannot be negative}
        - {when: series_expiration < 0, at: series_expiration, message: series_expiration cannot be negative}
        - when: aggregation_cardinality_limit < 0
          at: aggregation_cardinality_limit
          message: aggregation_cardinality_limit cannot be negative
          hint: 0 means no limit
        - when: aggregation_temporality == "AGGREGATION_TEMPORALITY_DELTA" && metric_timestamp_cache_size <= 0
          at: metric_timestamp_cache_size
          message: with delta temporality, metric_timestamp_cache_size must be above zero
        - when: exemplars.enabled && exemplars.max_per_data_point < 0
          at: exemplars::max_per_data_point
          message: max_per_data_point cannot be negative
        - when: resource_metrics_cache_size <= 0
          at: resource_metrics_cache_size
          stage: create
          message: resource_metrics_cache_size {resource_metrics_cache_size} must be above zero
definitions:
  spanmetricsconnector/metrics.Unit:
    open: false
    anyOf: [{type: string, ignoreCase: true, enum: [ms, s]}, {type: integer}]
