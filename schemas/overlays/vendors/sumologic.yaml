distributions:
  sumologic:
    providers: [env, file, yaml, http, https, glob, opamp, s3, secretsmanager]
    components:
      [connector/count, connector/exceptions, connector/failover, connector/forward, connector/round_robin,
       connector/routing, connector/service_graph, connector/signal_to_metrics, connector/span_metrics,
       exporter/awskinesis, exporter/awss3, exporter/debug, exporter/file, exporter/kafka, exporter/load_balancing,
       exporter/nop, exporter/otlp_grpc, exporter/otlp_http, exporter/prometheus, exporter/sumologic, exporter/syslog,
       extension/asapclient, extension/awsproxy, extension/basicauth, extension/bearertokenauth, extension/db_storage,
       extension/docker_observer, extension/ecs_observer, extension/file_storage, extension/headers_setter,
       extension/health_check, extension/host_observer, extension/http_forwarder, extension/jaegerremotesampling,
       extension/k8s_observer, extension/memory_limiter, extension/oauth2client, extension/oidc, extension/pprof,
       extension/opamp, processor/lookup,
       extension/sigv4auth, extension/sumologic, extension/text_encoding, extension/zpages, processor/attributes,
       processor/batch, processor/cumulative_to_delta, processor/delta_to_rate, processor/filter, processor/geoip,
       processor/groupbyattrs, processor/groupbytrace, processor/k8s_attributes, processor/log_dedup,
       processor/logstransform, processor/memory_limiter, processor/metrics_transform, processor/metricsgeneration,
       processor/probabilistic_sampler, processor/redaction, processor/remotetap, processor/resource,
       processor/resource_detection, processor/schema, processor/span, processor/sumologic, processor/tail_sampling,
       processor/transform, processor/unroll, receiver/active_directory_ds, receiver/aerospike, receiver/apache,
       receiver/aws_cloudwatch, receiver/awscontainerinsightreceiver, receiver/awsecscontainermetrics,
       receiver/awsfirehose, receiver/awsxray, receiver/azure_event_hub, receiver/carbon, receiver/chrony,
       receiver/cloud_foundry, receiver/cloudflare, receiver/collectd, receiver/couchdb, receiver/datadog,
       receiver/docker_stats, receiver/elasticsearch, receiver/expvar, receiver/file_log, receiver/file_stats,
       receiver/flink_metrics, receiver/fluent_forward, receiver/google_cloud_spanner, receiver/googlecloudpubsub,
       receiver/haproxy, receiver/host_metrics, receiver/http_check, receiver/iis, receiver/influxdb, receiver/jaeger,
       receiver/jmx, receiver/journald, receiver/k8s_cluster, receiver/k8s_events, receiver/k8s_objects,
       receiver/kafka, receiver/kafka_metrics, receiver/kubelet_stats, receiver/loki, receiver/memcached,
       receiver/mongodb, receiver/mongodb_atlas, receiver/mysql, receiver/nginx, receiver/nop, receiver/nsxt,
       receiver/oracledb, receiver/otlp, receiver/otlp_json_file, receiver/podman_stats, receiver/postgresql,
       receiver/prometheus, receiver/prometheus_remote_write, receiver/prometheus_simple, receiver/pulsar,
       receiver/purefa, receiver/purefb, receiver/rabbitmq, receiver/receiver_creator, receiver/redis, receiver/riak,
       receiver/saphana, receiver/signalfx, receiver/skywalking, receiver/snmp, receiver/snowflake, receiver/solace,
       receiver/splunk_hec, receiver/sqlquery, receiver/sqlserver, receiver/ssh_check, receiver/statsd,
       receiver/syslog, receiver/tcp_log, receiver/udp_log, receiver/vcenter, receiver/wavefront,
       receiver/windows_event_log, receiver/windowsperfcounters, receiver/zipkin, receiver/zookeeper]
components:
  receiver/active_directory_inv: {distributions: [sumologic]}
  receiver/telegraf: {distributions: [sumologic], stability: {metrics: alpha}}
  receiver/raw_k8s_events: {distributions: [sumologic], stability: {logs: alpha}}
  receiver/monitoringjob: {distributions: [sumologic], stability: {logs: alpha}}
  processor/source: {distributions: [sumologic], stability: {traces: alpha, metrics: alpha, logs: alpha}}
  processor/sumologic_syslog: {distributions: [sumologic], stability: {logs: alpha}}
  processor/metric_frequency: {distributions: [sumologic], stability: {metrics: alpha}}
  processor/k8s_tagger: {distributions: [sumologic], stability: {traces: alpha, metrics: alpha, logs: alpha}}
  # Sumo Logic has its own extension under upstream's name.
  extension/opamp:
    schema:
      constraints:
        - when: written("server") && written("remote_configuration_directory")
          at: remote_configuration_directory
          message: remote_configuration_directory is a setting of Sumo Logic's opamp extension, which has no server
      properties:
        remote_configuration_directory: {type: string, distributions: [sumologic]}
        accepts_remote_configuration: &switch {type: boolean, distributions: [sumologic]}
        disable_tag_replacement: *switch
        reports_health: *switch
        endpoint: &ofTheClient
          distributions: [sumologic]
          constraints:
            - when: written(parent, key) && written(parent, "server")
              message: '{key} belongs under ws or http in server'
        auth: *ofTheClient
        headers: *ofTheClient
        tls: *ofTheClient
        timeout: {type: string, format: duration, distributions: [sumologic]}
  processor/cascading_filter:
    distributions: [sumologic]
    stability: {traces: beta}
    schema:
      type: object
      properties:
        collector_instances: {type: integer, minimum: 0, default: 1}
        decision_wait: {type: string, format: duration, default: 30s}
        num_traces: {type: integer, minimum: 0, default: 100000}
        history_size: {type: integer, minimum: 0, optional: pointer}
        expected_new_traces_per_sec: {type: integer, minimum: 0}
        spans_per_second: {type: integer}
        prior_spans_rate: {type: integer, optional: pointer}
        probabilistic_filtering_ratio: {type: number, optional: pointer}
        probabilistic_filtering_rate: {type: integer, optional: pointer}
        policies: {type: array, items: {$ref: sumologic.AcceptFilter}}
        trace_accept_filters: {type: array, items: {$ref: sumologic.AcceptFilter}}
        trace_reject_filters: {type: array, items: {$ref: sumologic.RejectFilter}}
definitions:
  sumologic.Filter:
    type: object
    properties:
      name: {type: string}
      numeric_attribute:
        type: object
        optional: pointer
        properties: {key: {type: string}, min_value: {type: integer}, max_value: {type: integer}}
      string_attribute: {$ref: sumologic.StringMatch, optional: pointer}
      attributes:
        type: array
        items:
          type: object
          allOf: [{$ref: sumologic.StringMatch}]
          properties:
            ranges:
              type: array
              items:
                type: object
                properties: {min: {type: integer}, max: {type: integer}}
  sumologic.StringMatch:
    type: object
    properties:
      key: {type: string}
      values: {type: array, items: {type: string}}
      use_regex: {type: boolean}
    checks:
      - {use: regexp, at: values, when: use_regex, stage: create}
  sumologic.AcceptFilter:
    type: object
    allOf: [{$ref: sumologic.Filter}]
    properties:
      spans_per_second: {type: integer}
      invert_match: {type: boolean}
      properties:
        type: object
        properties:
          name_pattern: {type: string, optional: pointer, checks: [{use: regexp, stage: create}]}
          min_duration: {type: string, format: duration, optional: pointer}
          min_number_of_spans: {type: integer, optional: pointer}
          min_number_of_errors: {type: integer, optional: pointer}
        constraints:
          - {when: min_duration < 0, at: min_duration, stage: create, message: min_duration cannot be negative}
          - {when: min_number_of_spans < 1, at: min_number_of_spans, stage: create, message: min_number_of_spans must be at least 1}
  sumologic.RejectFilter:
    type: object
    allOf: [{$ref: sumologic.Filter}]
    properties:
      name_pattern: {type: string, optional: pointer, checks: [{use: regexp, stage: create}]}
      status_code: {type: string, optional: pointer, checks: [{use: one-of, values: [Error, Ok, Unset], stage: create}]}
