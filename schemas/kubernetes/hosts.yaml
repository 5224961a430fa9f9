# Where configs live, and what runs them. The shape is `Hosts` in src/kubernetes/tables.ts.

# Settings that are laid over a config of which we know nothing. `*` is any key.
overrides:
  helm:
    - config
    - alternateConfig
    - opentelemetry-collector.config
    - opentelemetry-collector.alternateConfig
    # opentelemetry-kube-stack
    - defaultCRConfig.config
    - collectors.*.config
    # Sumo Logic
    - otelcol.config
    - '*.config.merge'
    - '*.config.override'
    - metadata.*.config.merge
    - metadata.*.config.override
    - tracesSampler.config
    - tracesGateway.config
    - otelcolInstrumentation.config
    # Splunk
    - agent.config
    - gateway.config
    - clusterReceiver.config
  # Merged by the Collector itself, so a null removes nothing.
  collector:
    - otel_config_overrides

# An image's distribution, by the end of its name. A bare `opentelemetry-collector` could be anyone's build.
# These tag their images with the Collector's release.
images:
  otel/opentelemetry-collector: core
  opentelemetry-collector-releases/opentelemetry-collector: core
  opentelemetry-collector-contrib: contrib
  otelcol-contrib: contrib
  opentelemetry-collector-k8s: k8s
  otelcol-k8s: k8s
  otel/opentelemetry-collector-otlp: otlp
  opentelemetry-collector-releases/opentelemetry-collector-otlp: otlp

# Set in a container without its manifest saying so: by the runtime, the kubelet, or a cloud's identity webhook.
ambientVariables: ^(HOSTNAME|HOME|PATH|KUBERNETES_(SERVICE|PORT)\w*|\w+_SERVICE_(HOST|PORT)\w*|\w+_PORT_\d+_\w+|AWS_(DEFAULT_REGION|REGION|ROLE_ARN|WEB_IDENTITY\w+|CONTAINER\w+|STS\w+)|AZURE_(CLIENT_ID|TENANT_ID|FEDERATED\w+|AUTHORITY_HOST))$

# The OpenTelemetry Operator (0.158.0).
operator:
  variables: [POD_NAME, SHARD, GOMEMLIMIT, GOMAXPROCS, HTTP_PROXY, HTTPS_PROXY, NO_PROXY, http_proxy, https_proxy, no_proxy]
  sidecarVariables:
    - OTEL_CONFIG
    - OTEL_RESOURCE_ATTRIBUTES
    - OTEL_RESOURCE_ATTRIBUTES_POD_NAME
    - OTEL_RESOURCE_ATTRIBUTES_POD_UID
    - OTEL_RESOURCE_ATTRIBUTES_NODE_NAME
  # By the type of a receiver.
  receiverVariables: {kubeletstats: [K8S_NODE_NAME], kubelet_stats: [K8S_NODE_NAME]}
  # A running component with no endpoint gets 0.0.0.0 and this port. A map gives the port of each protocol.
  ports:
    receivers:
      otlp: {grpc: 4317, http: 4318}
      jaeger: {grpc: 14250, thrift_http: 14268, thrift_compact: 6831, thrift_binary: 6832}
      skywalking: {grpc: 11800, http: 12800}
      loki: {grpc: 9095, http: 3100}
      awsxray: 2000
      carbon: 2003
      collectd: 8081
      fluent_forward: 8006
      fluentforward: 8006
      influxdb: 8086
      sapm: 7276
      signalfx: 9943
      splunk_hec: 8088
      statsd: 8125
      wavefront: 2003
      zipkin: 9411
    exporters: {prometheus: 8888}
    extensions: {health_check: 13133}
  metricsReader: {pull: {exporter: {prometheus: {host: 0.0.0.0, port: 8888}}}}
  targetAllocator: {endpoint: 'http://{{ name }}-targetallocator:80', interval: 30s, collector_id: '${POD_NAME}'}
