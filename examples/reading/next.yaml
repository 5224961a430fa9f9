# current.yaml after a few edits, not all of which change what the Collector does.
receivers:
  otlp:
    protocols:
      grpc:
        endpoint: ${env:POD_IP}:4317
  zipkin:
    endpoint: ${env:POD_IP}:9411

processors:
  memory_limiter:
    check_interval: 1000ms
    limit_percentage: 80
    spike_limit_percentage: 20
  probabilistic_sampler:
    sampling_percentage: 10

connectors:
  forward:
  span_metrics:

exporters:
  otlp_grpc:
    endpoint: traces.example.com:4317
    sending_queue:
      enabled: true
      queue_size: 5000
      storage: file_storage
  otlp_http:
    endpoint: https://metrics.example.com

extensions:
  file_storage:
    directory: /var/lib/otelcol/storage

service:
  extensions: [file_storage]
  pipelines:
    traces:
      receivers: [zipkin, otlp]
      processors: [memory_limiter]
      exporters: [forward, span_metrics]
    traces/sampled:
      receivers: [forward]
      processors: [probabilistic_sampler]
      exporters: [otlp_grpc]
    metrics:
      receivers: [otlp, span_metrics]
      exporters: [otlp_http]
