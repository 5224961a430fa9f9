components:
  extension/jaeger_encoding:
    schema:
      checks: [{use: one-of, at: protocol, values: [protobuf, json], readFrom: v0.139.0}]
  extension/json_log_encoding:
    schema:
      checks: [{use: one-of, at: mode, values: [body, body_with_inline_attributes], readFrom: v0.139.0, since: v0.139.0}]
  # It has no config to decode into, so any map passes.
  extension/skywalking_encoding:
    schema: {type: object, additionalProperties: {}}
  extension/text_encoding:
    schema:
      properties:
        encoding: {checks: [{use: encoding}]}
        unmarshaling_separator: {checks: [{use: regexp}]}
  extension/zipkin_encoding:
    schema:
      checks:
        - {use: one-of, at: protocol, values: [zipkin_proto, zipkin_json, zipkin_thrift], readFrom: v0.139.0}
        - {use: one-of, at: version, values: [v1, v2]}
