# The AWS Distro for OpenTelemetry has only upstream components.
distributions:
  aws:
    providers: [env, file, yaml, http, https, s3]
    components:
      [exporter/awscloudwatchlogs, exporter/awsemf, exporter/awsxray, exporter/datadog, exporter/debug, exporter/file,
       exporter/kafka, exporter/load_balancing, exporter/logzio, exporter/otlp_grpc, exporter/otlp_http,
       exporter/prometheus, exporter/prometheus_remote_write, exporter/signalfx, extension/awsproxy,
       extension/ecs_observer, extension/file_storage, extension/health_check, extension/pprof, extension/sigv4auth,
       extension/zpages, processor/attributes, processor/batch, processor/cumulative_to_delta, processor/delta_to_rate,
       processor/filter, processor/groupbytrace, processor/k8s_attributes, processor/memory_limiter,
       processor/metrics_transform, processor/metricsgeneration, processor/probabilistic_sampler, processor/resource,
       processor/resource_detection, processor/span, processor/tail_sampling, receiver/awscontainerinsightreceiver,
       receiver/awsecscontainermetrics, receiver/awsxray, receiver/file_log, receiver/jaeger, receiver/kafka,
       receiver/otlp, receiver/prometheus, receiver/statsd, receiver/zipkin]
