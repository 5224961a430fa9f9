# Types that are deprecated or gone. The catalog knows when, and also knows the names that have a newer one.
renames: [processor/experimental_metricsgeneration, receiver/awslambda]

components:
  - type: exporter/logging
    becomes: debug
    settings:
      - key: loglevel
        to: verbosity
        values: &levels {debug: detailed, info: normal, warn: basic, error: basic, dpanic: basic, panic: basic, fatal: basic}
      # Before v0.71.0, a key in the wrong case was accepted.
      - {key: logLevel, to: verbosity, values: *levels}
  - type: exporter/jaeger
    becomes: otlp
    caveat: Jaeger must take OTLP over gRPC at the endpoint, by default on port 4317
    settings:
      - {key: endpoint, endings: {':14250': ':4317'}}
  - type: exporter/jaeger_thrift
    becomes: otlphttp
    caveat: Jaeger must take OTLP over HTTP at the endpoint, by default on port 4318
    settings:
      - {key: endpoint, endings: {':14268/api/traces': ':4318', /api/traces: ''}}
  - type: exporter/loki
    becomes: otlphttp
    caveat: Loki must be 3.0 or later, and takes labels from resource attributes, not from the loki.* hints
    settings:
      - {key: endpoint, endings: {/loki/api/v1/push: /otlp}}
      - {key: tenant_id, to: 'headers::X-Scope-OrgID'}
      - {key: default_labels_enabled, drop: true}
  - type: exporter/opencensus
    becomes: otlp
    caveat: the next hop must take OTLP over gRPC at the endpoint
    settings:
      - {key: endpoint, endings: {':55678': ':4317'}}
      - {key: num_workers, drop: true}
  - type: receiver/opencensus
    becomes: otlp
    caveat: the port now takes OTLP over gRPC, so its senders must change too
    defaults: {'protocols::grpc::endpoint': 'localhost:55678'}
    settings:
      - {key: endpoint, to: 'protocols::grpc::endpoint'}
      - {key: transport, to: 'protocols::grpc::transport'}
      - {key: tls, to: 'protocols::grpc::tls'}
      - {key: auth, to: 'protocols::grpc::auth'}
      - {key: keepalive, to: 'protocols::grpc::keepalive'}
      - {key: max_recv_msg_size_mib, to: 'protocols::grpc::max_recv_msg_size_mib'}
      - {key: max_concurrent_streams, to: 'protocols::grpc::max_concurrent_streams'}
      - {key: cors_allowed_origins, drop: true}
  - type: extension/memory_ballast
    drop: true
    caveat: set the environment variable GOMEMLIMIT to about 80% of the memory limit
  - type: processor/routing
    by: routing-connector
    caveat: the connector gives data only to the first route that matches, where the processor gave it to all
