receivers:
  otlp: {protocols: {grpc: }}
  zipkin:
  statsd:
processors:
  batch:
  memory_limiter: {check_interval: 1s, limit_mib: 512}
  groupbytrace: {num_traces: 100}
  delta_to_rate: {metrics: [requests]}
exporters:
  debug:
  prometheus: {endpoint: 127.0.0.1:8889}
connectors:
  forward:
  forward/logs:
  count:
  span_metrics:
extensions:
  zpages:
service:
  extensions: [zpages]
  pipelines:
    traces/in: {receivers: [otlp, zipkin], processors: [memory_limiter], exporters: [forward, span_metrics]}
    traces/out: {receivers: [forward], processors: [groupbytrace, batch], exporters: [debug, count]}
    logs: {receivers: [otlp], exporters: [forward/logs, count]}
    logs/out: {receivers: [forward/logs], exporters: [debug]}
    metrics: {receivers: [statsd, count, span_metrics], processors: [delta_to_rate], exporters: [prometheus]}
