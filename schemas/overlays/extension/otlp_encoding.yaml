components:
  extension/otlp_encoding:
    schema:
      checks:
        - {use: one-of, at: protocol, values: [otlp_proto, otlp_json]}
