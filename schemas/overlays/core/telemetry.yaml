definitions:
  # Both levels are integers in Go, so the decoder takes any number too.
  configtelemetry.Level:
    open: false
    anyOf: [{type: string, enum: [none, basic, normal, detailed], ignoreCase: true}, {type: integer, bits: 32}]
  zapcore.Level:
    open: false
    anyOf:
      - {type: string, enum: [debug, info, warn, warning, error, dpanic, panic, fatal, ''], ignoreCase: true}
      - {type: integer, bits: 8}

  otelconftelemetry.Config:
    - constraints:
        - since: v0.111.0
          when: lower(string(metrics.level)) not in ["none", "-1"] && len(metrics.readers) == 0 && (metrics.address ?? "") == ""
          at: metrics::readers
          message: the Collector's own metrics have no reader
          hint: 'add one, or switch them off with level: none'
        - since: v0.123.0
          when: written("metrics::views") && !isNull("metrics::views") && lower(string(metrics.level)) not in ["detailed", "2"]
          at: metrics::views
          message: views need the level detailed, and it is {metrics.level}
          hint: 'add level: detailed beside views'
    - since: v0.151.0
      properties:
        resource: {$ref: migration.ResourceConfigV030}

  migration.LogsConfigV030:
    open: false
    checks: [{use: telemetry-exporters, stage: decode, since: v0.119.0, when: len(processors) > 0}]
    constraints:
      - stage: start
        when: encoding not in ["console", "json"]
        at: encoding
        message: the Collector's logs have no encoding {encoding}
        hint: use console or json
    properties:
      processors: {since: v0.113.0}
      disable_zap_resource: {since: v0.142.0, type: boolean}

  migration.MetricsConfigV030:
    open: false
    checks: [{use: telemetry-exporters, stage: decode, since: v0.119.0, when: written("readers")}]
    properties:
      views: {since: v0.123.0}
      address:
        until: v0.128.0
        type: string
        constraints:
          - since: v0.111.0
            until: v0.123.0
            stage: decode
            when: self != "" && (hostPort(self) == nil || !isInteger(hostPort(self).port))
            message: address {self} is not host:port
    absent:
      address:
        reason: was removed in v0.128.0
        hint: 'write readers: [{pull: {exporter: {prometheus: {host: 0.0.0.0, port: 8888}}}}]'

  migration.TracesConfigV030:
    open: false
    checks: [{use: telemetry-exporters, stage: decode, since: v0.119.0, when: len(processors) > 0}]
    properties:
      limits: {since: v0.129.0}
      sampler: {since: v0.129.0}
      propagators:
        items:
          constraints:
            - stage: start
              when: self not in ["tracecontext", "b3"] && len(parent.processors) > 0 && lower(string(parent.level)) != "none"
              message: there is no propagator {self}
              hint: use tracecontext or b3

  migration.ResourceConfigV030:
    constraints:
      - when: attributes_list != nil
        at: attributes_list
        message: the Collector does not read attributes_list
        hint: 'write attributes: [{name: …, value: …}]'
    additionalProperties:
      constraints:
        - when: self != nil && type(self) != "string"
          message: the attribute {key} must be a string, or null to drop it
          hint: put the value in quotes
        - when: len(parent.attributes) > 0
          message: '{key} stands beside attributes, and the two forms cannot be mixed'
          hint: 'move it into attributes, as {name: …, value: …}'
    properties:
      detection/development: {since: v0.157.0}

  otelconf/v0.3.0.OTLP: &headers-in-either-format
    properties:
      headers:
        anyOf:
          - {since: v0.119.0, type: array, items: {$ref: otelconf/v0.3.0.NameStringValuePair}}
          - {type: object, additionalProperties: {type: string}}
  otelconf/v0.3.0.OTLPMetric: *headers-in-either-format

  # These have a field for other keys, but of a type that makes the decoder panic.
  otelconf/v0.3.0.LogRecordExporter: &no-other-keys {additionalProperties: null}
  otelconf/v0.3.0.LogRecordProcessor: *no-other-keys
  otelconf/v0.3.0.MetricProducer: *no-other-keys
  otelconf/v0.3.0.PullMetricExporter: *no-other-keys
  otelconf/v0.3.0.PushMetricExporter: *no-other-keys
  otelconf/v0.3.0.Sampler: *no-other-keys
  otelconf/v0.3.0.SpanExporter: *no-other-keys
  otelconf/v0.3.0.SpanProcessor: *no-other-keys
  otelconf/x.ExperimentalResourceDetector: *no-other-keys
