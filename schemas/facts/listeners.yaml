# What binds a port. src/catalog/facts/startup.ts describes the keys.
definitions:
  confighttp.ServerConfig: {facts: {listener: {protocol: http}}}
  configgrpc.ServerConfig: {facts: {listener: {protocol: grpc}}}
  input/tcp.BaseConfig: {facts: {listener: {protocol: text, address: listen_address, transports: [tcp]}}}
  input/udp.BaseConfig: {facts: {listener: {protocol: text, address: listen_address, transports: [udp]}}}

  otelconf/v0.3.0.Prometheus:
    facts: {listener: {protocol: http, serves: metrics, split: {host: host, port: port}}}
  migration.MetricsConfigV030:
    until: v0.128.0
    facts: {listener: {protocol: http, serves: metrics, address: address}}

  proxy.Config: {facts: {listener: {protocol: http}}}

components:
  receiver/otlp:
    schema:
      properties:
        protocols:
          properties:
            grpc: &otlp {facts: {listener: {serves: otlp}}}
            http: *otlp
  receiver/otelarrow:
    schema: {properties: {protocols: {properties: {grpc: *otlp}}}}
  receiver/jaeger:
    schema:
      properties:
        protocols:
          properties:
            grpc: &jaeger {facts: {listener: {serves: jaeger}}}
            thrift_http: *jaeger
            thrift_binary: &thrift {facts: {listener: {protocol: thrift, serves: jaeger, transports: [udp]}}}
            thrift_compact: *thrift
  receiver/zipkin:
    schema: {facts: {listener: {serves: zipkin}}}
  receiver/statsd:
    schema: {facts: {listener: {protocol: statsd}}}
  receiver/carbon:
    schema: {facts: {listener: {protocol: carbon}}}
  receiver/wavefront:
    schema: {facts: {listener: {protocol: wavefront}}}
  receiver/fluent_forward:
    # UDP is for heartbeats.
    schema: {facts: {listener: {protocol: fluent-forward, transports: [tcp, udp], socketPrefixes: [/, 'unix://']}}}
  receiver/syslog:
    schema:
      properties:
        tcp: &syslog {facts: {listener: {protocol: syslog}}}
        udp: *syslog
  receiver/netflow:
    # Its sockets may share a port with each other.
    schema:
      facts: {tolerant: true, listener: {protocol: netflow, transports: [udp], split: {host: hostname, port: port}}}
  receiver/awsxray:
    schema:
      facts: {listener: {protocol: xray}}
      properties:
        # It binds in the background, and drops the error.
        proxy_server: {facts: {tolerant: true}}
  receiver/cloudflare:
    schema: {properties: {logs: {facts: {listener: {protocol: http}}}}}
  receiver/mongodb_atlas:
    schema:
      properties:
        alerts:
          facts:
            listener: {protocol: http}
            used: {signals: [logs], settings: {'alerts::enabled': true, 'alerts::mode': listen}}
  receiver/github:
    schema: &webhook-for-traces {properties: {webhook: {facts: {used: {signals: [traces]}}}}}
  receiver/gitlab:
    schema: *webhook-for-traces
  receiver/loki:
    schema:
      properties:
        protocols:
          properties:
            grpc: &if-written {facts: {used: {written: true}}}
            http: *if-written
  receiver/skywalking:
    schema:
      properties:
        protocols:
          properties:
            grpc: {facts: {used: {written: true}, listener: {ignoresHost: true}}}
            http: {facts: {used: {written: true}}}
  receiver/prometheus:
    schema:
      properties:
        api_server: {facts: {tolerant: true, used: {settings: {'api_server::enabled': true}}}}

  processor/remotetap:
    schema: {facts: {listener: {serves: debug}}}

  exporter/prometheus:
    schema: {facts: {listener: {serves: metrics}}}

  extension/health_check:
    schema:
      facts: &health {listener: {serves: health}}
      properties:
        endpoint: {facts: {used: {unless: [http, grpc]}}}
        http: {facts: *health}
        grpc: {facts: *health}
  extension/healthcheckv2:
    schema:
      facts: *health
      properties:
        endpoint: &first-version {facts: {used: {settings: {use_v2: false}}}}
        auth: *first-version
        middlewares: *first-version
        http: &second-version {facts: {<<: *health, used: {settings: {use_v2: true}}}}
        grpc: *second-version
  extension/pprof:
    facts: {singleton: true}
    schema: {facts: {listener: {protocol: http, serves: debug}}}
  extension/zpages:
    schema: {facts: {listener: {serves: debug}}}
  extension/datadog:
    schema: {properties: {http: {facts: {tolerant: true}}}}
