distributions:
  splunk:
    providers: [env, file, yaml, http, https, include, vault, etcd2, zookeeper, splunk_secret, googlesecretmanager, secretsmanager]
    components:
      [connector/count, connector/forward, connector/routing, connector/span_metrics, connector/sum, exporter/awss3,
       exporter/debug, exporter/file, exporter/google_cloud_storage, exporter/kafka, exporter/load_balancing,
       exporter/nop, exporter/otlp_grpc, exporter/otlp_http, exporter/prometheus_remote_write, exporter/signalfx,
       exporter/splunk_hec, extension/ack, extension/aws_iam_dbauth, extension/basicauth, extension/bearertokenauth,
       extension/docker_observer, extension/ecs_observer, extension/file_storage,
       extension/google_cloud_logentry_encoding, extension/headers_setter, extension/health_check,
       extension/host_observer, extension/http_forwarder, extension/k8s_leader_elector, extension/k8s_observer,
       extension/oauth2client, extension/opamp, extension/pprof, extension/text_encoding, extension/zpages,
       processor/attributes, processor/batch, processor/cumulative_to_delta, processor/filter, processor/groupbyattrs,
       processor/k8s_attributes, processor/logstransform, processor/memory_limiter, processor/metrics_transform,
       processor/metricsgeneration, processor/probabilistic_sampler, processor/redaction, processor/resource,
       processor/resource_detection, processor/span, processor/tail_sampling, processor/transform,
       receiver/active_directory_ds, receiver/apache, receiver/apache_spark, receiver/aws_cloudwatch,
       receiver/awscontainerinsightreceiver, receiver/awsecscontainermetrics, receiver/azure_blob,
       receiver/azure_event_hub, receiver/azure_monitor, receiver/carbon, receiver/chrony, receiver/cisco_os,
       receiver/cloud_foundry, receiver/collectd, receiver/docker_stats, receiver/elasticsearch, receiver/file_log,
       receiver/file_stats, receiver/fluent_forward, receiver/googlecloudpubsub, receiver/haproxy,
       receiver/host_metrics, receiver/http_check, receiver/icmpcheckreceiver, receiver/iis, receiver/influxdb,
       receiver/jaeger, receiver/journald, receiver/k8s_cluster, receiver/k8s_events, receiver/k8s_objects,
       receiver/kafka, receiver/kafka_metrics, receiver/kubelet_stats, receiver/memcached, receiver/mongodb,
       receiver/mongodb_atlas, receiver/mysql, receiver/nginx, receiver/nop, receiver/ntp, receiver/oracledb,
       receiver/otlp, receiver/postgresql, receiver/prometheus, receiver/prometheus_remote_write,
       receiver/prometheus_simple, receiver/purefa, receiver/rabbitmq, receiver/receiver_creator, receiver/redis,
       receiver/saphana, receiver/snmp, receiver/snowflake, receiver/solace, receiver/splunk_enterprise,
       receiver/splunk_hec, receiver/sqlquery, receiver/sqlserver, receiver/ssh_check, receiver/statsd,
       receiver/syslog, receiver/systemd, receiver/tcp_check, receiver/tcp_log, receiver/tls_check, receiver/udp_log,
       receiver/vcenter, receiver/wavefront, receiver/windows_event_log, receiver/windows_service,
       receiver/windowsperfcounters, receiver/yang_grpc, receiver/zipkin, receiver/zookeeper]
components:
  receiver/smartagent: {distributions: [splunk], stability: {traces: alpha, metrics: alpha, logs: alpha}}
  receiver/lightprometheus: {distributions: [splunk], stability: {metrics: alpha}}
  receiver/scripted_inputs: {distributions: [splunk], stability: {logs: alpha}}
  receiver/dns_check: {distributions: [splunk], stability: {metrics: alpha}}
  receiver/gnmi: {distributions: [splunk], stability: {metrics: alpha}}
  receiver/signalfxgatewayprometheusremotewrite: {distributions: [splunk], stability: {metrics: alpha}}
  receiver/splunk_inputs: {distributions: [splunk], stability: {logs: alpha}}
  processor/timestamp: {distributions: [splunk], stability: {traces: alpha, metrics: alpha, logs: alpha}}
  processor/rolling_span_latency: {distributions: [splunk], stability: {traces: alpha}}
  extension/config_source_telemetry: {distributions: [splunk]}
  extension/smartagent: {distributions: [splunk]}
  receiver/discovery:
    distributions: [splunk]
    stability: {logs: development, metrics: development}
    # Both the present form and the earlier one, which had log_endpoints and a status in each entry.
    schema:
      type: object
      required: [watch_observers]
      properties:
        watch_observers: {type: array, items: {type: string, format: component-id}}
        embed_receiver_config: {type: boolean}
        log_endpoints: {type: boolean}
        correlation_ttl: {type: string, format: duration, default: 10m}
        receivers:
          type: object
          propertyNames: {type: string, format: component-id}
          additionalProperties:
            type: object
            properties:
              rule: {type: string, checks: [{use: expr, disabled: [type], stage: decode}]}
              config: {type: object, additionalProperties: {}}
              resource_attributes: {type: object, additionalProperties: {type: string}}
              status:
                type: object
                optional: pointer
                properties:
                  metrics: {$ref: splunk.StatusMatches}
                  statements: {$ref: splunk.StatusMatches}
                constraints:
                  - {when: 'isZero("metrics") && isZero("statements")', message: status needs metrics or statements to match}
            constraints:
              - when: split(key, "/")[0] == "receiver_creator"
                message: the discovery receiver cannot start a receiver_creator
definitions:
  otelcol.VendorSections:
    type: object
    properties:
      config_sources: {$ref: splunk.ConfigSources, distributions: [splunk]}
  splunk.ConfigSources:
    type: object
    keyedByType: true
    readFrom: v0.158.0
    propertyNames: {type: string, format: component-id}
    properties:
      env:
        type: object
        readFrom: v0.158.0
        properties:
          defaults: {type: object, additionalProperties: {}}
      include:
        type: object
        readFrom: v0.158.0
        properties:
          watch_files: {type: boolean}
          delete_files: {type: boolean, until: v0.149.0}
      etcd2:
        type: object
        readFrom: v0.158.0
        properties:
          endpoints: {type: array, items: {type: string}, default: ['http://localhost:2379']}
          auth:
            type: object
            optional: pointer
            properties: {username: {type: string}, password: {type: string, secret: true}}
        checks: [{use: url, at: endpoints, request: true}]
      zookeeper:
        type: object
        readFrom: v0.158.0
        properties:
          endpoints: {type: array, items: {type: string}, default: ['localhost:2181']}
          timeout: {type: string, format: duration, default: 10s}
      # Nothing is required, as the endpoint and the session key can come from Splunk's own variables.
      splunk_secret:
        type: object
        readFrom: v0.158.0
        properties:
          endpoint: {type: string}
          session_key: {type: string, secret: true}
          app: {type: string, default: '-'}
          user: {type: string, default: '-'}
          insecure_skip_verify: {type: boolean}
          timeout: {type: string, format: duration, default: 10s}
        checks: [{use: url, at: endpoint, request: true}, {use: range, at: timeout, min: 0s}]
      vault:
        type: object
        readFrom: v0.158.0
        required: [endpoint, path]
        properties:
          endpoint: {type: string}
          path: {type: string}
          poll_interval: {type: string, format: duration, default: 1m}
          auth: {$ref: splunk.VaultAuth, optional: pointer}
        checks: [{use: url, at: endpoint, request: true}, {use: range, at: poll_interval, above: 0s}]
        constraints:
          - {when: auth == nil, at: auth, message: the vault source needs auth, hint: 'set token, iam or gcp under auth'}
  splunk.VaultAuth:
    type: object
    properties:
      token: {type: string, optional: pointer, secret: true}
      iam:
        type: object
        optional: pointer
        properties:
          aws_access_key_id: {type: string}
          aws_secret_access_key: {type: string, secret: true}
          aws_security_token: {type: string, secret: true}
          header_value: {type: string}
          mount: {type: string}
          role: {type: string}
      gcp:
        type: object
        optional: pointer
        properties:
          role: {type: string}
          mount: {type: string}
          credentials: {type: string, secret: true}
          jwt_exp: {type: string, format: duration}
          service_account: {type: string}
          project: {type: string}
    constraints:
      - {when: token == "", at: token, message: token cannot be empty}
      - when: 'count([token, iam, gcp], # != nil) != 1'
        message: auth takes exactly one of token, iam and gcp
  splunk.StatusMatches:
    anyOf:
      - {type: array, items: {$ref: splunk.StatusMatch}}
      - type: object
        properties:
          successful: &matches {type: array, items: {$ref: splunk.StatusMatch}}
          partial: *matches
          failed: *matches
  splunk.StatusMatch:
    type: object
    properties:
      status: {type: string, enum: [successful, partial, failed]}
      message: {type: string}
      strict: {type: string}
      regexp: {type: string}
      expr: {type: string}
      first_only: {type: boolean}
      log_record:
        type: object
        properties:
          body: {type: string}
          severity_text: {type: string}
          append_pattern: {type: boolean}
          attributes: {type: object, additionalProperties: {type: string}}
    constraints:
      - when: 'count([strict, regexp, expr], # != "") != 1'
        message: a status match takes exactly one of strict, regexp and expr
