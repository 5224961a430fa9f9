# Read at v0.139.0 and v0.156.0.
components:
  exporter/datadog:
    schema:
      open: false
      absent:
        tags: {reason: was removed, use: 'host_metadata::tags'}
        send_metadata: {reason: was removed, use: 'host_metadata::enabled'}
        use_resource_metadata: {reason: was removed, use: 'host_metadata::hostname_source'}
      properties:
        orchestrator_explorer:
          since: v0.140.0
          type: object
          allOf: [{$ref: confignet.TCPAddrConfig}]
          readFrom: v0.156.0
          properties:
            enabled: {type: boolean}
        metrics:
          absent:
            send_monotonic_counter: {reason: was removed, use: 'sums::cumulative_monotonic_mode'}
            report_quantiles: {reason: was removed, use: 'summaries::mode'}
          constraints: &hasEndpoint
            - when: written("endpoint") && endpoint == ""
              at: endpoint
              stage: decode
              message: endpoint cannot be empty
              hint: remove it, and it follows from api::site
        logs: {constraints: *hasEndpoint}
        traces: {constraints: *hasEndpoint}
      checks:
        - {use: range, at: 'host_metadata::reporter_period', min: 5m}
        - {use: range, at: 'traces::trace_buffer', min: 0}
      constraints:
        - {when: trim(api.key) == "", at: 'api::key', message: 'the datadog exporter needs api::key'}
        - when: only_metadata && (!host_metadata.enabled || host_metadata.hostname_source != "first_resource")
          at: only_metadata
          message: only_metadata needs host_metadata enabled, with the hostname_source first_resource
        - when: lower(hostname) in ["localhost", "localhost.localdomain", "localhost6.localdomain6", "ip6-localhost"]
          at: hostname
          message: hostname {hostname} would be the same on every host
          hint: remove it, and the exporter finds the host's name
        - when: >-
            hostname != "" && (len(hostname) > 255
            || any(split(hostname, "."), !(# matches "^[A-Za-z0-9]([A-Za-z0-9-]*[A-Za-z0-9])?$")))
          at: hostname
          message: hostname {hostname} is not a host name
          hint: use letters, digits, dots and inner hyphens, up to 255 in all
        - when: endpoint != ""
          at: endpoint
          message: the datadog exporter has no single endpoint
          hint: set api::site, or endpoint under traces, metrics and logs
        - {when: auth != nil, at: auth, message: the datadog exporter does not take auth}
        - {when: compression != "", at: compression, message: the datadog exporter does not take compression}
        - {when: len(headers) > 0, at: headers, message: the datadog exporter does not take headers}
        - {when: http2_read_idle_timeout != 0, at: http2_read_idle_timeout, message: the datadog exporter does not take http2_read_idle_timeout}
        - {when: http2_ping_timeout != 0, at: http2_ping_timeout, message: the datadog exporter does not take http2_ping_timeout}
        - when: written("traces::peer_service_aggregation") && written("traces::peer_tags_aggregation")
          at: traces::peer_service_aggregation
          stage: decode
          message: peer_service_aggregation is the old name of peer_tags_aggregation, and both are set
  connector/datadog:
    schema:
      checks:
        - {use: range, at: ['traces::trace_buffer', 'traces::bucket_interval'], min: 0}
      constraints:
        - when: traces.ignore_missing_datadog_fields == true
          at: traces::ignore_missing_datadog_fields
          since: v0.139.0
          message: the connector does not take ignore_missing_datadog_fields
  extension/datadog:
    schema:
      properties:
        api: {required: [key, site]}
  receiver/datadog:
    schema:
      checks:
        - {use: one-of, at: 'intake::behavior', values: ['', disable, proxy], readFrom: v0.139.0}
definitions:
  datadog/config.HostnameSource: {open: false, enum: [first_resource, config_or_system]}
  datadog/config.HistogramMode: {open: false, enum: [distributions, counters, nobuckets]}
  datadog/config.CumulativeMonotonicSumMode: {open: false, enum: [to_delta, raw_value]}
  datadog/config.InitialValueMode: {open: false, enum: [auto, drop, keep]}
  datadog/config.SummaryMode: {open: false, enum: [gauges, noquantiles]}
  datadog/config.HistogramConfig:
    constraints:
      - when: written("send_count_sum_metrics") && written("send_aggregation_metrics")
        at: send_count_sum_metrics
        stage: decode
        message: send_count_sum_metrics is the old name of send_aggregation_metrics, and both are set
      - when: mode == "nobuckets" && !send_aggregation_metrics && send_count_sum_metrics != true
        at: mode
        message: the mode nobuckets sends nothing without send_aggregation_metrics
  datadog/config.SumConfig:
    constraints:
      - when: written("initial_cumulative_monotonic_value") && cumulative_monotonic_mode != "to_delta"
        at: initial_cumulative_monotonic_value
        stage: decode
        message: initial_cumulative_monotonic_value works only with the cumulative_monotonic_mode to_delta
  datadog/config.TracesConfig:
    properties:
      ignore_resources:
        checks: [{use: regexp}]
      span_name_remappings:
        additionalProperties:
          constraints:
            - {when: key == "" || self == "", message: 'a span name cannot be empty, before or after it is remapped'}
