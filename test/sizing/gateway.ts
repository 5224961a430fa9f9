/** A config that is too small for 50,000 spans a second in several ways. */
export const GATEWAY = `receivers:
  otlp:
    protocols:
      grpc:
processors:
  tail_sampling:
    distributed_cache:
      connection:
        address: redis://cache:6379/0
        password: hunter2
        pool_size: 20 # as it came
      traces_ttl: 90s # short on purpose
      partitions: 4
      partition_workers: 4
    policies:
      - { name: errors, type: status_code, status_code: { status_codes: [ERROR] } }
exporters:
  nop:
service:
  pipelines:
    traces: { receivers: [otlp], processors: [tail_sampling], exporters: [nop] }
`;
