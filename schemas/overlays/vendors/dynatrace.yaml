# Dynatrace's distribution has only upstream components.
distributions:
  dynatrace:
    providers: [env, file, yaml, http, https, eec]
    components:
      [connector/forward, connector/span_metrics, exporter/debug, exporter/kafka, exporter/load_balancing,
       exporter/otlp_grpc, exporter/otlp_http, extension/bearertokenauth, extension/file_storage,
       extension/health_check, extension/k8s_leader_elector, extension/oidc, extension/zpages, processor/attributes,
       processor/batch, processor/cumulative_to_delta, processor/filter, processor/gen_ai_normalizer,
       processor/k8s_attributes, processor/memory_limiter, processor/metric_start_time,
       processor/probabilistic_sampler, processor/redaction, processor/resource, processor/resource_detection,
       processor/tail_sampling, processor/transform, receiver/file_log, receiver/fluent_forward, receiver/host_metrics,
       receiver/jaeger, receiver/journald, receiver/k8s_cluster, receiver/k8s_events, receiver/k8s_objects,
       receiver/kafka, receiver/kafka_metrics, receiver/kubelet_stats, receiver/netflow, receiver/otlp,
       receiver/prometheus, receiver/statsd, receiver/syslog, receiver/zipkin]
