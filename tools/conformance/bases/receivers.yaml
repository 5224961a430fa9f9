receivers:
  nop:
  otlp: {protocols: {grpc: , http: }}
  otlp/full:
    protocols:
      grpc:
        endpoint: 127.0.0.1:4317
        transport: tcp
        max_recv_msg_size_mib: 16
        tls: {cert_file: server.crt, key_file: server.key, min_version: '1.2', max_version: '1.3'}
        keepalive: {server_parameters: {max_connection_age: 5m}, enforcement_policy: {min_time: 10s}}
        auth: {authenticator: basicauth}
      http:
        endpoint: 127.0.0.1:4318
        traces_url_path: /in/traces
        include_metadata: true
        cors: {allowed_origins: ['https://*.example.com'], max_age: 600}
        response_headers: {x-served-by: gateway}
  collectd: {endpoint: 127.0.0.1:8081, encoding: json, attributes_prefix: tag_, timeout: 10s}
  fluent_forward: {endpoint: 127.0.0.1:8006}
  jaeger:
    protocols:
      grpc: {endpoint: 127.0.0.1:14250}
      thrift_http: {endpoint: 127.0.0.1:14268}
      thrift_compact: {endpoint: 127.0.0.1:6831, queue_size: 2000, workers: 4}
      thrift_binary:
  zipkin: {endpoint: 127.0.0.1:9411, parse_string_tags: true}
  kafka:
    brokers: [127.0.0.1:9092]
    group_id: collectors
    initial_offset: earliest
    logs: {topics: [app-logs], encoding: otlp_json}
    traces: {topics: ['^spans-.*'], exclude_topics: ['^spans-test$']}
    auth: {sasl: {mechanism: SCRAM-SHA-512, username: reader, password: secret}}
    error_backoff: {enabled: true, initial_interval: 1s, max_interval: 10s, max_elapsed_time: 1m}
    message_marking: {after: true}
  statsd:
    endpoint: 127.0.0.1:8125
    aggregation_interval: 30s
    timer_histogram_mapping:
      - {statsd_type: timing, observer_type: histogram, histogram: {max_size: 100}}
      - {statsd_type: distribution, observer_type: summary, summary: {percentiles: [50, 99]}}
  prometheus:
    config:
      global: {scrape_interval: 30s, scrape_timeout: 10s, external_labels: {site: lab}}
      scrape_configs:
        - job_name: shop
          metrics_path: /metrics
          scheme: https
          basic_auth: {username: scraper, password: secret}
          static_configs: [{targets: ['127.0.0.1:9100'], labels: {team: web}}]
          metric_relabel_configs:
            - {source_labels: [__name__], regex: 'go_.*', action: drop}
        - job_name: pods
          scrape_interval: 15s
          kubernetes_sd_configs: [{role: pod, namespaces: {names: [shop]}}]
          relabel_configs:
            - {source_labels: [__meta_kubernetes_pod_name], target_label: pod, replacement: '$$1', action: replace}
            - {source_labels: [__address__], modulus: 4, target_label: shard, action: hashmod}
            - {regex: '__meta_kubernetes_pod_label_(.+)', action: labelmap}
        - job_name: found
          dns_sd_configs: [{names: [db.example.com], type: A, port: 9187}]
          file_sd_configs: [{files: ['targets/*.json'], refresh_interval: 1m}]
  file_log: {include: ['logs/*.log']}
  file_log/parsing:
    include: ['logs/**/*.log']
    exclude: ['logs/old/*']
    start_at: beginning
    max_log_size: 2MiB
    encoding: utf-8
    multiline: {line_start_pattern: '^\d{4}-'}
    operators:
      - type: router
        routes:
          - {expr: 'body matches "^\\{"', output: json}
        default: text
      - {type: json_parser, id: json, parse_to: attributes, output: tidy, on_error: send_quiet}
      - type: regex_parser
        id: text
        regex: '^(?P<time>\S+) (?P<level>\w+) (?P<message>.*)$'
        timestamp: {parse_from: attributes.time, layout_type: strptime, layout: '%Y-%m-%dT%H:%M:%S'}
        severity: {parse_from: attributes.level, mapping: {error: [E, oops]}}
      - {type: move, id: tidy, from: attributes.message, to: body, if: 'attributes.message != nil'}
      - {type: add, field: 'resource["service.name"]', value: 'EXPR(attributes.app + "-logs")'}
      - {type: remove, field: attributes.time}
  file_log/more:
    include: ['pods/*/*.log']
    include_file_path: true
    operators:
      - {type: container, format: containerd}
      - {type: recombine, combine_field: body, is_first_entry: 'body startsWith "["', max_log_size: 1MiB}
      - {type: csv_parser, header: 'a,b,c', delimiter: ','}
      - {type: key_value_parser, parse_from: attributes.a}
      - {type: time_parser, parse_from: attributes.b, layout_type: epoch, layout: ms}
      - {type: filter, expr: 'attributes.c == "skip"', drop_ratio: 0.5}
      - {type: copy, from: attributes.a, to: attributes.d}
      - {type: retain, fields: [attributes.d, body]}
  syslog: {protocol: rfc5424, tcp: {listen_address: '127.0.0.1:5514'}, enable_octet_counting: true}
  syslog/udp: {protocol: rfc3164, udp: {listen_address: '127.0.0.1:5514'}, location: UTC}
  tcp_log: {listen_address: '127.0.0.1:5170', max_log_size: 1MiB, add_attributes: true}
  udp_log: {listen_address: '127.0.0.1:5171', async: {readers: 2, processors: 2, max_queue_length: 100}}
