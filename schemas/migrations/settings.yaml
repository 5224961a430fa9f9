# Keys that have moved or are going. src/lint/migrations/types.ts describes the entries.
settings:
  # The Collector's own telemetry
  - in: telemetry
    key: 'metrics::address'
    deprecated: v0.111.0
    removed: v0.128.0
    by: prometheus-reader
    hint: 'write readers: [{pull: {exporter: {prometheus: {host: 0.0.0.0, port: 8888}}}}]'
  - {in: telemetry, key: 'metrics::readers::*::periodic::exporter::otlp::protocol', <<: &grpc {when: grpc/protobuf, values: {grpc/protobuf: grpc}, removed: v0.119.0, hint: write grpc}}
  - {in: telemetry, key: 'traces::processors::*::batch::exporter::otlp::protocol', <<: *grpc}
  - {in: telemetry, key: 'logs::processors::*::batch::exporter::otlp::protocol', <<: *grpc}

  # Blocks that many components have
  - {in: &clients [configgrpc.ClientConfig, confighttp.ClientConfig], key: insecure, to: 'tls::insecure', removed: v0.36.0}
  - {in: *clients, key: insecure_skip_verify, to: 'tls::insecure_skip_verify', removed: v0.36.0}
  - {in: *clients, key: ca_file, to: 'tls::ca_file', removed: v0.36.0}
  - {in: *clients, key: cert_file, to: 'tls::cert_file', removed: v0.36.0}
  - {in: *clients, key: key_file, to: 'tls::key_file', removed: v0.36.0}
  - {in: *clients, key: min_version, to: 'tls::min_version', removed: v0.36.0}
  - {in: *clients, key: max_version, to: 'tls::max_version', removed: v0.36.0}
  - {in: *clients, key: server_name_override, to: 'tls::server_name_override', removed: v0.36.0}
  - {in: [configgrpc.ServerConfig, confighttp.ServerConfig], key: tls_settings, to: tls, removed: v0.36.0}
  - {in: confighttp.ServerConfig, key: cors_allowed_origins, to: 'cors::allowed_origins', removed: v0.41.0}
  - {in: confighttp.ServerConfig, key: cors_allowed_headers, to: 'cors::allowed_headers', removed: v0.41.0}
  - {in: [confighttp.ClientConfig, confighttp.ServerConfig], key: middleware, to: middlewares, removed: v0.132.0}
  - {in: confighttp.ClientConfig, key: max_idle_conns, to: 'keepalive::max_idle_conns', removed: by v0.165.0}
  - {in: confighttp.ClientConfig, key: max_idle_conns_per_host, to: 'keepalive::max_idle_conns_per_host', removed: by v0.165.0}
  - {in: confighttp.ClientConfig, key: idle_conn_timeout, to: 'keepalive::idle_conn_timeout', removed: by v0.165.0}
  - {in: confighttp.ClientConfig, key: disable_keep_alives, to: 'keepalive::enabled', values: {'true': false, 'false': true}, removed: by v0.165.0}
  - {in: confighttp.ServerConfig, key: idle_timeout, to: 'keepalive::idle_timeout', removed: by v0.165.0}
  - {in: confighttp.ServerConfig, key: keep_alives_enabled, to: 'keepalive::enabled', removed: by v0.165.0}
  - {in: exporterhelper/queuebatch.Config, key: blocking, to: block_on_overflow, deprecated: v0.123.0, removed: v0.129.0}

  # Core
  - in: processor/memory_limiter
    key: ballast_size_mib
    drop: true
    removed: v0.39.0
    hint: remove it, and set the environment variable GOMEMLIMIT to about 80% of the memory limit
  - in: exporter/otlp
    deprecated: v0.123.0
    removed: v0.130.0
    <<: &batcher {key: batcher, by: queue-batch, hint: 'use sending_queue::batch', caveat: batches are now formed behind the queue}
  - {in: exporter/otelarrow, removed: by v0.130.0, <<: *batcher}
  - {in: exporter/splunk_hec, deprecated: by v0.139.0, removed: v0.151.0, <<: *batcher}

  # Kafka
  - {in: exporter/kafka, key: topic, to: '{signal}::topic', deprecated: v0.124.0, removed: v0.148.0}
  - {in: exporter/kafka, key: encoding, to: '{signal}::encoding', deprecated: v0.124.0, removed: v0.148.0}
  - {in: receiver/kafka, key: topic, to: '{signal}::topic', deprecated: v0.124.0, removed: v0.141.0, until: v0.142.0}
  - {in: receiver/kafka, key: topic, to: '{signal}::topics', inList: true, removed: v0.141.0, since: v0.142.0}
  - {in: receiver/kafka, key: encoding, to: '{signal}::encoding', deprecated: v0.124.0, removed: v0.141.0}
  - {in: receiver/kafka, key: '*::topic', to: '*::topics', inList: true, deprecated: v0.142.0, removed: v0.147.0}
  - {in: receiver/kafka, key: '*::exclude_topic', to: '*::exclude_topics', inList: true, deprecated: v0.142.0, removed: v0.147.0}
  - {in: receiver/kafka, key: default_fetch_size, drop: true, removed: v0.144.0}
  - {in: receiver/kafka, key: group_rebalance_strategy, to: group_rebalance_strategies, inList: true, removed: by v0.165.0}
  - {in: receiver/kafka, key: 'partition_processing::max_buffered_batches', to: 'partition_processing::max_prefetch::batches', deprecated: v0.164.0}
  - {in: receiver/kafka, key: 'traces::encoding', when: jaeger_proto, deprecated: by v0.165.0, hint: 'name a jaeger_encoding extension with protocol: protobuf'}
  - {in: receiver/kafka, key: 'traces::encoding', when: jaeger_json, deprecated: by v0.165.0, hint: 'name a jaeger_encoding extension with protocol: json'}
  - {in: receiver/kafka, key: 'logs::encoding', when: json, deprecated: by v0.165.0, hint: 'name a json_log_encoding extension with array_mode: false'}
  - {in: receiver/kafka, key: 'logs::encoding', when: azure_resource_logs, deprecated: by v0.165.0, hint: name an azure_encoding extension}
  - {in: &kafka [exporter/kafka, receiver/kafka, receiver/kafkametrics], key: 'auth::tls', to: tls, deprecated: v0.124.0, removed: by v0.165.0}
  - in: *kafka
    key: 'auth::plain_text'
    by: sasl-plain
    deprecated: v0.123.0
    removed: by v0.165.0
    hint: 'use auth::sasl with mechanism: PLAIN'
  - {in: *kafka, key: 'auth::sasl::version', drop: true, removed: by v0.165.0}
  - {in: *kafka, key: 'auth::sasl::aws_msk::broker_addr', drop: true, removed: by v0.130.0}
  - {in: *kafka, key: 'auth::sasl::mechanism', when: AWS_MSK_IAM, values: {aws_msk_iam: AWS_MSK_IAM_OAUTHBEARER}, removed: v0.129.0, hint: write AWS_MSK_IAM_OAUTHBEARER, caveat: the client now signs in with a token from the default AWS credentials}
  - {in: *kafka, key: resolve_canonical_bootstrap_servers_only, drop: true, removed: by v0.165.0}
  - {in: *kafka, key: 'metadata::full', drop: true, deprecated: v0.159.0, hint: 'remove it: it has no effect'}
  - {in: receiver/kafkametrics, key: refresh_frequency, to: 'metadata::refresh_interval', deprecated: v0.123.0}

  # Prometheus
  - in: [exporter/prometheus, exporter/prometheusremotewrite]
    key: resource_to_telemetry_conversion
    deprecated: by v0.165.0
    by: constant-labels
    hint: 'use resource_constant_labels, where included: ["*"] takes every attribute'
  - in: exporter/prometheusremotewrite
    key: add_metric_suffixes
    to: translation_strategy
    values: &strategies {'true': UnderscoreEscapingWithSuffixes, 'false': UnderscoreEscapingWithoutSuffixes}
    deprecated: by v0.165.0
  - in: exporter/prometheus
    key: add_metric_suffixes
    to: translation_strategy
    values: *strategies
    deprecated: by v0.139.0
    caveat: the newest releases ignore the old setting, so there the names of metrics can change
  - {in: exporter/prometheusremotewrite, key: export_created_metric, drop: true, removed: by v0.130.0, caveat: no _created series are written}
  - {in: receiver/prometheus, key: use_start_time_metric, when: false, drop: true, removed: v0.143.0}
  - {in: receiver/prometheus, key: use_start_time_metric, when: true, removed: v0.143.0, hint: &startTime 'use the metric_start_time processor with strategy: start_time_metric'}
  - {in: receiver/prometheus, key: start_time_metric_regex, by: idle-start-time-regex, removed: v0.143.0, hint: *startTime}
  - {in: receiver/prometheus, key: report_extra_scrape_metrics, to: 'config::global::extra_scrape_metrics', removed: v0.149.0}

  # OTTL's old layouts
  - {in: processor/filter, key: 'traces::resource', with: ['traces::span', 'traces::spanevent'], hint: use trace_conditions, <<: &conditions {deprecated: v0.146.0, by: condition-groups}}
  - {in: processor/filter, key: 'metrics::resource', with: ['metrics::metric', 'metrics::datapoint'], hint: use metric_conditions, <<: *conditions}
  - {in: processor/filter, key: 'logs::resource', with: ['logs::log_record'], hint: use log_conditions, <<: *conditions}
  - {in: processor/filter, key: 'profiles::resource', with: ['profiles::profile'], hint: use profile_conditions, <<: *conditions}
  - {in: processor/transform, key: traces, by: statement-group, removed: by v0.100.0, hint: use trace_statements}
  - {in: processor/transform, key: metrics, by: statement-group, removed: by v0.100.0, hint: use metric_statements}
  - {in: processor/transform, key: logs, by: statement-group, removed: by v0.100.0, hint: use log_statements}
  - {in: processor/transform, key: flatten_data, to: 'flatten::log', removed: by v0.165.0}

  # Other components
  - in: receiver/jaeger
    key: remote_sampling
    drop: true
    isRefused: true
    removed: by v0.139.0
    hint: remove it, and use the jaegerremotesampling extension
    caveat: to serve sampling strategies, add the jaegerremotesampling extension
  - {in: receiver/k8s_cluster, key: namespace, to: namespaces, inList: true, deprecated: by v0.139.0}
  - {in: receiver/awsfirehose, key: record_type, deprecated: v0.121.0, hint: use encoding}
  - {in: receiver/azuremonitor, key: subscription_id, to: subscription_ids, inList: true, removed: by v0.130.0}
  - {in: receiver/otelarrow, key: 'protocols::arrow::admission_limit_mib', to: 'admission::request_limit_mib', deprecated: by v0.139.0}
  - {in: processor/resourcedetection, key: attributes, deprecated: by v0.139.0, removed: v0.142.0, hint: "switch attributes in each detector's resource_attributes"}
  - {in: processor/resourcedetection, key: 'detectors::*', when: gce, <<: &gcp {values: {gce: gcp, gke: gcp}, removed: by v0.100.0, hint: write gcp}}
  - {in: processor/resourcedetection, key: 'detectors::*', when: gke, <<: *gcp}
  - {in: processor/resourcedetection, key: 'gcp::resource_attributes::faas.id', drop: true, removed: v0.147.0, caveat: faas.instance has taken its place}
  - {in: processor/k8sattributes, key: 'extract::*::*::regex', removed: by v0.130.0, hint: extract the whole value and cut it with ExtractPatterns in a transform processor}
  - {in: processor/k8sattributes, key: 'extract::deployment_name_from_replicaset', drop: true, removed: v0.160.0, caveat: "a Deployment's name is now always worked out from its ReplicaSet's"}
  - in: processor/metricstransform
    key: 'transforms::*::action'
    when: combine
    without: {key: aggregation_type, value: sum}
    removed: by v0.139.0
    hint: 'add aggregation_type: sum, mean, min, max, count or median'
    caveat: points with equal labels are now added up
  - in: connector/spanmetrics
    key: dimensions_cache_size
    drop: true
    deprecated: v0.130.0
    hint: remove it; aggregation_cardinality_limit caps the number of series
  - {in: connector/servicegraph, key: metrics_exporter, drop: true, deprecated: by v0.139.0, removed: v0.143.0}
  - {in: connector/servicegraph, key: database_name_attribute, to: database_name_attributes, inList: true, removed: by v0.130.0}
  - {in: connector/routing, key: match_once, when: true, drop: true, removed: v0.120.0}
  - {in: connector/routing, key: match_once, when: false, removed: v0.120.0, hint: 'data now takes only the first route that matches: list all of its pipelines there'}
  - {in: connector/failover, key: retry_gap, drop: true, deprecated: by v0.139.0, removed: v0.157.0}
  - {in: connector/failover, key: max_retries, drop: true, deprecated: by v0.139.0, removed: v0.157.0}
  - {in: [exporter/splunk_hec, exporter/signalfx], key: max_connections, to: [max_idle_conns, max_idle_conns_per_host], removed: v0.88.0, until: v0.165.0}
  - {in: [exporter/splunk_hec, exporter/signalfx], key: max_connections, to: ['keepalive::max_idle_conns', 'keepalive::max_idle_conns_per_host'], removed: v0.88.0, since: v0.165.0}
  - {in: exporter/splunk_hec, key: hec_metadata_to_otel_attrs, to: otel_attrs_to_hec_metadata, deprecated: v0.116.0, removed: v0.137.0}
  - {in: exporter/pulsar, key: map_connections_per_broker, to: max_connections_per_broker, removed: v0.115.0}
  - {in: exporter/datadog, key: 'logs::dump_payloads', drop: true, removed: v0.139.0}
  - {in: receiver/postgresql, key: 'top_query_collection::enabled', to: 'events::db.server.top_query::enabled', removed: by v0.135.0}
  - {in: receiver/postgresql, key: 'query_sample_collection::enabled', to: 'events::db.server.query_sample::enabled', removed: by v0.135.0}
  - in: exporter/awss3
    key: 's3uploader::s3_partition'
    to: 's3uploader::s3_partition_format'
    values: &partitions {hour: year=%Y/month=%m/day=%d/hour=%H, minute: year=%Y/month=%m/day=%d/hour=%H/minute=%M}
    removed: v0.121.0
  - {in: receiver/awss3, key: 's3downloader::s3_partition', to: 's3downloader::s3_partition_format', values: *partitions, removed: v0.142.0}
  - {in: exporter/elasticsearch, key: batcher, removed: v0.138.0, hint: 'use sending_queue::batch, and name its sizer'}
  - {in: exporter/elasticsearch, key: 'mapping::dedup', drop: true, removed: by v0.120.0}
  - {in: exporter/elasticsearch, key: num_workers, to: 'sending_queue::num_consumers', deprecated: v0.136.0}
  - {in: exporter/elasticsearch, key: flush, deprecated: v0.136.0, hint: 'use sending_queue::batch'}
  - {in: exporter/elasticsearch, key: 'retry::max_requests', deprecated: by v0.139.0, hint: 'use retry::max_retries, which does not count the first attempt'}
  - {in: exporter/elasticsearch, key: logs_dynamic_index, deprecated: v0.122.0, hint: &routed 'remove it: documents are routed unless an index is set'}
  - {in: exporter/elasticsearch, key: metrics_dynamic_index, deprecated: v0.122.0, hint: *routed}
  - {in: exporter/elasticsearch, key: traces_dynamic_index, deprecated: v0.122.0, hint: *routed}
  - {in: exporter/elasticsearch, key: index, to: logs_index, removed: by v0.120.0}
  - {in: exporter/clickhouse, key: ttl_days, removed: by v0.110.0, hint: 'use ttl, a duration such as 72h'}
  - {in: exporter/clickhouse, key: metrics_table_name, deprecated: by v0.139.0, hint: use metrics_tables}
  - {in: exporter/sumologic, key: compress_encoding, to: compression, deprecated: by v0.139.0}
  - in: extension/oidc
    key: issuer_url
    with: [audience, ignore_audience, issuer_ca_path, username_claim, groups_claim]
    deprecated: by v0.139.0
    by: oidc-provider
    hint: move it, with the provider's other settings, into an item of providers
