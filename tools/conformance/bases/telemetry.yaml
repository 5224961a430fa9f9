receivers: {nop: }
exporters: {nop: }
service:
  pipelines: {logs: {receivers: [nop], exporters: [nop]}}
  telemetry:
    resource: {site: lab, service.version: null}
    logs:
      level: warn
      encoding: json
      sampling: {enabled: true, tick: 10s, initial: 5}
      initial_fields: {team: web}
      processors:
        - batch: {exporter: {otlp: {protocol: http/protobuf, endpoint: 'https://logs.example.com', headers: {key: secret}}}}
    metrics:
      level: detailed
      readers:
        - pull: {exporter: {prometheus: {host: 127.0.0.1, port: 8888, without_units: true}}}
        - periodic:
            interval: 10000
            exporter: {otlp: {protocol: grpc, endpoint: '127.0.0.1:4317', headers: [{name: key, value: secret}]}}
      views:
        - {selector: {instrument_name: otelcol_process_uptime}, stream: {aggregation: {drop: {}}}}
    traces:
      propagators: [tracecontext, b3]
      sampler: {parent_based: {root: {trace_id_ratio_based: {ratio: 0.1}}}}
      processors:
        - batch: {exporter: {otlp: {protocol: grpc, endpoint: '127.0.0.1:4317', insecure: true}}}
