# Exporters that speak an open protocol, or to a broker.
components:
  exporter/carbon:
    schema:
      checks:
        - {use: host-port, at: endpoint}
        - {use: range, at: max_idle_conns, min: 0}
  exporter/pulsar:
    schema:
      checks:
        - {use: one-of, at: encoding, values: [otlp_proto, otlp_json, jaeger_proto, jaeger_json], stage: create, signals: [traces], readFrom: v0.139.0}
        - {use: one-of, at: encoding, values: [otlp_proto, otlp_json], stage: create, signals: [metrics, logs], readFrom: v0.139.0}
  exporter/rabbitmq:
    schema:
      properties:
        connection:
          required: [endpoint]
          properties:
            auth:
              properties:
                plain: {required: [username]}
  exporter/stef:
    schema:
      - required: [endpoint]
        checks:
          - {use: grpc-endpoint, until: v0.142.0}
          - {use: one-of, at: compression, values: ['', zstd], readFrom: v0.148.0}
      - until: v0.149.0
        constraints:
          - when: endpoint startsWith "unix://" && !isInteger(last(split(endpoint, ":")))
            at: endpoint
            message: the stef exporter cannot send to a Unix socket
        properties:
          # As an enum it goes before gRPC's own refusal, which comes only at the start.
          compression: {enum: ['', zstd]}
  exporter/syslog:
    schema:
      - required: [endpoint]
        checks:
          - {use: one-of, at: network, values: [tcp, udp, unix], ignoreCase: true, readFrom: v0.148.0}
          - {use: one-of, at: protocol, values: [rfc5424, rfc3164]}
          - {use: range, at: port, min: 1, max: 65535, when: 'lower(network) in ["tcp", "udp"]'}
        constraints:
          - when: enable_octet_counting && protocol != "rfc5424"
            at: enable_octet_counting
            message: enable_octet_counting works only with the protocol rfc5424
      # Writing the block switches it on, where that took `enabled: true`.
      - since: v0.148.0
        default: {sending_queue: {$off: true, enabled: null}}
        properties:
          sending_queue: {optional: block}
  exporter/zipkin:
    schema:
      required: [endpoint]
      checks: [{use: one-of, at: format, values: [json, proto], stage: create, readFrom: v0.148.0}]
definitions:
  pulsarexporter.BatchBuilderType: {open: false, enum: [default, key_based]}
  pulsarexporter.CompressionType: {open: false, enum: [none, lz4, zlib, zstd]}
  pulsarexporter.CompressionLevel: {open: false, enum: [default, faster, better]}
  pulsarexporter.HashingScheme: {open: false, enum: [java_string_hash, murmur3_32hash]}
