# Four mistakes. The Collector refuses the file for two of them, and would run with the other two.
receivers:
  otlp:
    protocols:
      grpc:

processors:
  memory_limiter:
    check_interval: 1s
    limit_mib: 1500
  batch:
    batch_size: 1024
    timeout: 5

exporters:
  otlp_grpc:
    endpoint: backend.example.com:4317
    insecure: true

service:
  pipelines:
    traces:
      receivers: [otlp]
      processors: [batch]
      exporters: [otlp_grpc]
