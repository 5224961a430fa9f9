definitions:
  configgrpc.ClientConfig:
    properties:
      endpoint: {facts: {destination: {protocol: grpc}}}
  confighttp.ClientConfig:
    properties:
      endpoint: {facts: {destination: {protocol: http}}}
  configgrpc.ServerConfig:
    facts:
      server: {protocol: grpc, limit: {key: max_recv_msg_size_mib, unit: 1048576, defaultBytes: 4194304}}
  confighttp.ServerConfig:
    facts:
      server: {protocol: http, limit: {key: max_request_body_size, unit: 1, defaultBytes: 20971520}}
  exporterhelper/queuebatch.Config:
    facts: {queue: true}

  otlpexporter.Config:
    properties:
      endpoint: &otlp-grpc {facts: {destination: {protocol: grpc, otlp: true}}}
  otlphttpexporter.Config:
    properties:
      endpoint: {facts: {destination: {protocol: http, otlp: true, isUrl: true, addsSignalPath: true}}}
      traces_endpoint: {facts: {destination: {protocol: http, otlp: true, isUrl: true, signal: traces}}}
      metrics_endpoint: {facts: {destination: {protocol: http, otlp: true, isUrl: true, signal: metrics}}}
      logs_endpoint: {facts: {destination: {protocol: http, otlp: true, isUrl: true, signal: logs}}}
      profiles_endpoint: {facts: {destination: {protocol: http, otlp: true, isUrl: true, signal: profiles}}}
  otelarrowexporter.Config:
    properties:
      endpoint: *otlp-grpc
  otelarrowexporter.ArrowConfig:
    properties:
      max_stream_lifetime: {facts: {streamLifetime: '!disabled'}}
      zstd:
        facts:
          processWide: {by: level, when: '!disabled && root.compression == "zstd"'}

components:
  # Its own web API, through which no telemetry comes in.
  receiver/prometheus:
    schema: {properties: {api_server: {properties: {server_config: {facts: {server: null}}}}}}
  exporter/zipkin: &takes-a-url
    schema:
      properties:
        endpoint: {facts: {destination: {protocol: http, isUrl: true}}}
  exporter/prometheusremotewrite: *takes-a-url
  exporter/splunk_hec: *takes-a-url
  exporter/faro: *takes-a-url
  exporter/elasticsearch:
    schema:
      properties:
        endpoints:
          items: {facts: {destination: {protocol: http}}}
