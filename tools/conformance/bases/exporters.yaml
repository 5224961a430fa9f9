exporters:
  nop:
  debug: {verbosity: detailed, sampling_initial: 5, sampling_thereafter: 100}
  debug/own: {use_internal_logger: false, output_paths: [stdout]}
  otlp_grpc: {endpoint: 127.0.0.1:4317}
  otlp_grpc/full:
    endpoint: dns:///gateway.example.com:4317
    balancer_name: round_robin
    compression: zstd
    timeout: 10s
    headers: {x-tenant: shop}
    keepalive: {time: 30s, timeout: 5s}
    tls: {ca_file: ca.crt, cert_file: client.crt, key_file: client.key, min_version: '1.3'}
    retry_on_failure: {initial_interval: 2s, max_interval: 20s, max_elapsed_time: 2m, multiplier: 2}
    sending_queue:
      num_consumers: 4
      queue_size: 5000
      sizer: items
      storage: file_storage
      batch: {flush_timeout: 1s, min_size: 1000, max_size: 2000}
  otlp_http: {endpoint: 'https://gateway.example.com:4318'}
  otlp_http/full:
    traces_endpoint: https://traces.example.com/v1/traces
    logs_endpoint: https://logs.example.com/v1/logs
    encoding: json
    compression: gzip
    compression_params: {level: 6}
    proxy_url: http://proxy.example.com:3128
    headers: [{name: x-tenant, value: shop}, {name: x-site, value: lab}]
    auth: {authenticator: bearertokenauth}
    sending_queue:
      queue_size: 100
      batch: {sizer: bytes, min_size: 4096, partition: {metadata_keys: [tenant]}}
  awss3:
    s3uploader: {region: eu-west-1, s3_bucket: telemetry, s3_prefix: raw, compression: gzip, storage_class: STANDARD}
    marshaler: otlp_proto
  file: {path: out.json, format: json, flush_interval: 2s, rotation: {max_megabytes: 10, max_backups: 3}}
  file/grouped: {path: 'out/*.pb', format: proto, compression: zstd, group_by: {enabled: true, resource_attribute: team}}
  kafka:
    brokers: [127.0.0.1:9092]
    protocol_version: 3.6.0
    traces: {topic: spans, encoding: otlp_proto}
    partition_traces_by_id: true
    producer: {compression: zstd, required_acks: all, max_message_bytes: 1000000}
    auth: {sasl: {mechanism: PLAIN, username: writer, password: secret}}
    tls: {insecure_skip_verify: true}
  prometheus: {endpoint: 127.0.0.1:8889, namespace: shop, const_labels: {site: lab}, metric_expiration: 5m}
  prometheus_remote_write:
    endpoint: https://metrics.example.com/api/v1/write
    external_labels: {site: lab}
    remote_write_queue: {queue_size: 1000, num_consumers: 2}
    wal: {directory: wal, buffer_size: 100}
