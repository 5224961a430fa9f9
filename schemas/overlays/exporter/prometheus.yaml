components:
  exporter/prometheus:
    schema:
      checks:
        - &strategies
          use: one-of
          at: translation_strategy
          values: ['', UnderscoreEscapingWithSuffixes, UnderscoreEscapingWithoutSuffixes, NoUTF8EscapingWithSuffixes, NoTranslation]
      constraints:
        - when: trim(endpoint) == ""
          at: endpoint
          stage: create
          message: the prometheus exporter needs an endpoint to listen on
          hint: set it, as in 0.0.0.0:8889
        - &legacyLabels
          when: resource_constant_labels.enabled || resource_constant_labels.exclude_service_attributes
          at: resource_constant_labels
          message: resource_constant_labels takes only included and excluded
        - &bothLabels
          when: '!isZero("resource_constant_labels") && !isZero("resource_to_telemetry_conversion")'
          at: resource_to_telemetry_conversion
          message: resource_constant_labels replaces resource_to_telemetry_conversion, and both are set
        - when: '!isZero("resource_to_telemetry_conversion")'
          at: resource_to_telemetry_conversion
          gate: exporter.prometheus.DisableResourceToTelemetryConversion
          message: a feature gate has turned resource_to_telemetry_conversion off
          hint: use resource_constant_labels
  exporter/prometheusremotewrite:
    schema:
      open: false
      checks:
        - *strategies
        - {use: one-of, at: protobuf_message, values: [prometheus.WriteRequest, io.prometheus.write.v2.Request]}
        - {use: one-of, at: compression, values: ['', snappy], when: '!written("http")'}
        - {use: one-of, at: 'http::compression', values: ['', snappy], when: written("http")}
      constraints:
        - *legacyLabels
        - *bothLabels
        - when: '!isZero("resource_to_telemetry_conversion")'
          at: resource_to_telemetry_conversion
          gate: exporter.prometheusremotewrite.DisableResourceToTelemetryConversion
          message: a feature gate has turned resource_to_telemetry_conversion off
          hint: use resource_constant_labels
        - when: any(["endpoint", "tls", "headers", "auth", "compression", "proxy_url"], written(#))
          stage: decode
          gate: exporter.prometheusremotewritexporter.removeTopLevelHTTPSettings
          message: a feature gate allows the HTTP client's settings only under http
        - when: max_batch_request_parallelism < 1
          at: max_batch_request_parallelism
          message: max_batch_request_parallelism must be at least 1
        - when: remote_write_queue.queue_size < 0 || (remote_write_queue.enabled && remote_write_queue.queue_size == 0)
          at: remote_write_queue::queue_size
          message: queue_size {remote_write_queue.queue_size} must be above zero
        - when: remote_write_queue.num_consumers < 0
          at: remote_write_queue::num_consumers
          message: num_consumers cannot be negative
        - {when: max_batch_size_bytes < 0, at: max_batch_size_bytes, message: max_batch_size_bytes cannot be negative}
        - when: protobuf_message == "io.prometheus.write.v2.Request"
          at: protobuf_message
          gate: -exporter.prometheusremotewritexporter.enableSendingRW2
          message: Remote Write 2.0 needs the feature gate exporter.prometheusremotewritexporter.enableSendingRW2
          hint: give --feature-gates with it to the Collector, and to otelcfg
        - when: protobuf_message == "prometheus.WriteRequest" && translation_strategy in ["NoUTF8EscapingWithSuffixes", "NoTranslation"]
          at: translation_strategy
          message: translation_strategy {translation_strategy} needs Remote Write 2.0
        - when: >-
            any(include_metadata_keys,
              lower(#) in ["content-encoding", "content-type", "user-agent", "x-prometheus-remote-write-version"])
          at: include_metadata_keys
          message: include_metadata_keys names a header that the protocol sets itself
        - when: '!written("http") && requestUri(endpoint) == nil'
          at: endpoint
          stage: create
          message: &notUrl the endpoint is not a URL
          hint: &urlHint write it with its scheme, as in http://prometheus:9090/api/v1/write
        - {when: 'written("http") && requestUri(http.endpoint) == nil', at: 'http::endpoint', stage: create, message: *notUrl, hint: *urlHint}
      properties:
        external_labels:
          additionalProperties:
            constraints:
              - {when: 'self == "" || key == ""', stage: create, message: an external label needs a name and a value}
definitions:
  resourcetotelemetry.Settings:
    constraints:
      - when: (enabled || exclude_service_attributes) && len(included) + len(excluded) > 0
        message: included and excluded replace enabled and exclude_service_attributes, and both kinds are set
