# Which settings name an extension, and what each extension can do. src/catalog/facts/startup.ts describes the keys.
definitions:
  # Where a block of its own holds one of these, the role is that block's business.
  configauth.Config: {properties: {authenticator: &any {facts: {extension: {}}}}}
  configmiddleware.Config: {properties: {id: *any}}

  confighttp.AuthConfig: &server-auth {properties: {authenticator: {facts: {extension: {role: server-auth}}}}}
  helper.AuthConfig: *server-auth
  confighttp.ServerConfig:
    properties:
      middlewares: {items: {properties: {id: {facts: {extension: {role: http-server-middleware}}}}}}
  configgrpc.ServerConfig:
    properties:
      auth: *server-auth
      middlewares: {items: {properties: {id: {facts: {extension: {role: grpc-server-middleware}}}}}}
  confighttp.ClientConfig:
    properties:
      auth: {properties: {authenticator: {facts: {extension: {role: http-client-auth}}}}}
      middlewares: {items: {properties: {id: {facts: {extension: {role: http-client-middleware}}}}}}
  configgrpc.ClientConfig:
    properties:
      auth: {properties: {authenticator: {facts: {extension: {role: grpc-client-auth}}}}}
      middlewares: {items: {properties: {id: {facts: {extension: {role: grpc-client-middleware}}}}}}

  exporterhelper/queuebatch.Config: &stores {properties: {storage: {facts: {extension: {role: storage}}}}}
  configkafka.SASLConfig:
    properties:
      oauthbearer_token_source: {facts: {extension: {}, used: {settings: {'auth::sasl::mechanism': OAUTHBEARER}}}}
  basicauthextension.SecretProviderConfig: {properties: {id: *any}}

components:
  receiver/file_log: {schema: *stores}
  receiver/journald: {schema: *stores}
  receiver/named_pipe: {schema: *stores}
  receiver/otlp_json_file: {schema: *stores}
  receiver/syslog: {schema: *stores}
  receiver/tcp_log: {schema: *stores}
  receiver/udp_log: {schema: *stores}
  receiver/windows_event_log: {schema: *stores}
  receiver/azure_event_hub: {schema: *stores}
  receiver/aws_cloudwatch:
    schema: &stores-logs {properties: {storage: {facts: {extension: {role: storage}, used: {signals: [logs]}}}}}
  receiver/mongodb_atlas: {schema: *stores-logs}
  receiver/sqlquery: {schema: *stores-logs}

  receiver/k8s_cluster:
    schema: &elects {properties: {k8s_leader_elector: {facts: {extension: {role: leader-elector}}}}}
  receiver/k8s_events: {schema: *elects}
  receiver/k8s_objects: {schema: *elects}
  receiver/receiver_creator:
    schema: &watches {properties: {watch_observers: {items: {facts: {extension: {role: observer}}}}}}
  receiver/discovery: {schema: *watches}
  receiver/splunk_hec:
    schema: {properties: {ack: {properties: {extension: {facts: {extension: {role: ack}}}}}}}
  receiver/azure_monitor:
    schema: {properties: {auth: {properties: {authenticator: {facts: {extension: {role: azure-credentials}}}}}}}
  receiver/awss3:
    schema:
      properties:
        encodings: {items: {properties: {extension: *any}}}
        notifications: {properties: {opampextension: {facts: {extension: {role: opamp}}}}}
  receiver/awsfirehose:
    schema:
      properties:
        encoding: {facts: {extension: {perSignal: decoder, builtIn: [cwlogs, cwmetrics, otlp_v1]}}}
  receiver/googlecloudpubsub:
    schema:
      properties:
        encoding:
          facts:
            extension:
              perSignal: decoder
              builtIn: [otlp_proto_trace, otlp_proto_metric, otlp_proto_log, cloud_logging, raw_text]
  receiver/kafka:
    schema:
      properties:
        group_rebalance_strategies:
          items: {facts: {extension: {builtIn: [range, roundrobin, sticky, cooperative-sticky]}}}
        traces:
          facts: {used: {signals: [traces]}}
          properties:
            encoding:
              facts:
                extension:
                  role: traces-decoder
                  builtIn: [otlp_proto, otlp_json, jaeger_proto, jaeger_json, zipkin_proto, zipkin_json, zipkin_thrift]
        metrics:
          facts: {used: {signals: [metrics]}}
          properties: {encoding: {facts: {extension: {role: metrics-decoder, builtIn: [otlp_proto, otlp_json]}}}}
        logs:
          facts: {used: {signals: [logs]}}
          properties:
            encoding:
              facts:
                extension:
                  role: logs-decoder
                  builtIn: [otlp_proto, otlp_json, raw, json, azure_resource_logs, text, text_*]
        profiles:
          facts: {used: {signals: [profiles]}}
          properties: {encoding: {facts: {extension: {role: profiles-decoder, builtIn: [otlp_proto, otlp_json]}}}}

  processor/tail_sampling:
    schema: {properties: {tail_storage: {facts: {extension: {role: tail-storage}}}}}

  exporter/kafka:
    schema:
      properties:
        record_partitioner: {properties: {extension: *any}}
        traces:
          facts: {used: {signals: [traces]}}
          properties:
            encoding:
              facts:
                extension:
                  role: traces-encoder
                  builtIn: [otlp_proto, otlp_json, jaeger_proto, jaeger_json, zipkin_proto, zipkin_json]
        metrics:
          facts: {used: {signals: [metrics]}}
          properties: {encoding: {facts: {extension: {role: metrics-encoder, builtIn: [otlp_proto, otlp_json]}}}}
        logs:
          facts: {used: {signals: [logs]}}
          properties: {encoding: {facts: {extension: {role: logs-encoder, builtIn: [otlp_proto, otlp_json, raw]}}}}
        profiles:
          facts: {used: {signals: [profiles]}}
          properties: {encoding: {facts: {extension: {role: profiles-encoder, builtIn: [otlp_proto, otlp_json]}}}}
  # These start with any extension, and find out when they first export.
  exporter/file: {schema: {properties: {encoding: *any}}}
  exporter/awss3: {schema: {properties: {encoding: *any}}}
  exporter/rabbitmq: {schema: {properties: {encoding_extension: *any}}}
  exporter/azure_blob:
    schema:
      properties:
        encodings:
          properties:
            logs: {facts: {extension: {role: logs-encoder}}}
            metrics: {facts: {extension: {role: metrics-encoder}}}
            traces: {facts: {extension: {role: traces-encoder}}}

  # Each has a client's settings, and either builds no client from them or goes on without one.
  receiver/jaeger: {schema: {properties: {remote_sampling: {facts: {used: false}}}}}
  receiver/http_check: {schema: {properties: {targets: &tolerant {facts: {tolerant: true}}}}}
  receiver/prometheus_simple: {schema: &own-client {properties: {auth: *tolerant, middlewares: *tolerant}}}
  receiver/purefa: {schema: *own-client}
  receiver/purefb: {schema: *own-client}
  processor/resource_detection: {schema: *own-client}
  exporter/datadog: {schema: *own-client}
  exporter/load_balancing: {schema: {properties: {protocol: *tolerant}}}
  exporter/signalfx: {schema: {properties: {correlation: {facts: {used: {signals: [traces]}}}}}}
  # With an endpoint it drops its default authenticator.
  exporter/sumologic: {schema: {properties: {auth: {facts: {used: {settings: {endpoint: ''}}}}}}}
  # Which of its blocks makes a client, and of which kind, depends on `domain` and `protocol`.
  exporter/coralogix:
    schema:
      properties: {domain_settings: *tolerant, logs: *tolerant, metrics: *tolerant, profiles: *tolerant, traces: *tolerant}

  extension/basicauth:
    facts: {credentialsNeedTls: true}
    schema:
      properties:
        htpasswd: {facts: {grantsRoles: [server-auth]}}
        client_auth: {facts: {grantsRoles: &client-auth [http-client-auth, grpc-client-auth]}}
  extension/bearertokenauth:
    facts: {roles: [server-auth, http-client-auth, grpc-client-auth], credentialsNeedTls: true}
  extension/oauth2client: &sends-token {facts: {roles: *client-auth, credentialsNeedTls: true}}
  extension/asapclient: *sends-token
  extension/googleclientauth: *sends-token
  extension/headers_setter:
    facts: {roles: *client-auth}
    schema: {properties: {additional_auth: *any}}
  extension/oidc: {facts: {roles: [server-auth]}}
  extension/sigv4auth: {facts: {roles: [http-client-auth]}}
  # At v0.139.0 neither serves gRPC clients. Later releases were not read, so that is not held against them.
  extension/azure_auth: {facts: {roles: [server-auth, http-client-auth, grpc-client-auth, azure-credentials]}}
  extension/sumologic: {facts: {roles: *client-auth}}

  extension/memory_limiter: {facts: {roles: [http-server-middleware, grpc-server-middleware]}}

  extension/file_storage: &storage {facts: {roles: [storage]}}
  extension/db_storage: *storage
  extension/redis_storage: *storage

  extension/host_observer: &observer {facts: {roles: [observer]}}
  extension/docker_observer: *observer
  extension/k8s_observer: *observer
  extension/kafkatopics_observer: *observer

  extension/otlp_encoding:
    facts:
      roles:
        [
          traces-encoder,
          traces-decoder,
          metrics-encoder,
          metrics-decoder,
          logs-encoder,
          logs-decoder,
          profiles-encoder,
          profiles-decoder,
        ]
  extension/text_encoding: &logs-codec {facts: {roles: [logs-encoder, logs-decoder]}}
  extension/json_log_encoding: *logs-codec
  extension/zipkin_encoding: {facts: {roles: [traces-encoder, traces-decoder]}}
  extension/jaeger_encoding: &reads-traces {facts: {roles: [traces-decoder]}}
  extension/skywalking_encoding: *reads-traces
  extension/aws_logs_encoding: &reads-logs {facts: {roles: [logs-decoder]}}
  extension/google_cloud_logentry_encoding: *reads-logs
  extension/awscloudwatchmetricstreams_encoding: {facts: {roles: [metrics-decoder]}}

  extension/k8s_leader_elector: {facts: {roles: [leader-elector]}}
  extension/ack:
    facts: {roles: [ack]}
    schema: {properties: {storage: {facts: {extension: {role: storage}, used: false}}}}
  extension/opamp:
    facts: {roles: [opamp]}
    schema:
      properties:
        server:
          properties:
            http: {properties: {auth: &opamp-auth {facts: {extension: {role: http-client-auth}}}}}
            ws: {properties: {auth: *opamp-auth}}

  extension/health_check: &no-role {facts: {roles: []}}
  extension/healthcheckv2: *no-role
  extension/pprof: *no-role
  extension/zpages: *no-role
  extension/awsproxy: *no-role
  extension/cgroup_runtime: *no-role
  # It writes a file for Prometheus, and tells receiver_creator nothing.
  extension/ecs_observer: *no-role
  extension/http_forwarder: *no-role
  extension/jaegerremotesampling: *no-role
  extension/datadog: {facts: {roles: []}, schema: *own-client}
