connectors:
  forward:
  otlp_json:
  count:
    spans:
      shop.spans: {description: Spans by route, conditions: ['kind == SPAN_KIND_SERVER'], attributes: [{key: route, default_value: none}]}
    datapoints:
      shop.points: {conditions: ['metric.name == "requests"']}
    logs:
      shop.errors: {conditions: ['severity_number >= SEVERITY_NUMBER_ERROR']}
  signal_to_metrics:
    spans:
      - name: span.duration
        unit: ms
        attributes: [{key: route, optional: true}]
        histogram: {buckets: [10, 100, 1000], value: 'Milliseconds(end_time - start_time)'}
    logs:
      - {name: log.count, conditions: ['severity_text == "ERROR"'], sum: {value: '1'}}
      - {name: log.size, exponential_histogram: {max_size: 64, value: 'Len(body)'}}
    datapoints:
      - {name: last.value, gauge: {value: value_double}}
  span_metrics:
    namespace: shop
    histogram: {unit: s, explicit: {buckets: [10ms, 100ms, 1s]}}
    dimensions: [{name: http.route, default: none}, {name: http.method}]
    aggregation_temporality: AGGREGATION_TEMPORALITY_DELTA
    metrics_flush_interval: 30s
    exemplars: {enabled: true}
    events: {enabled: true, dimensions: [{name: exception.type}]}
