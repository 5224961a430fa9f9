functions:
  - {name: Base64Decode, becomes: Decode, append: '"base64"', deprecated: by v0.139.0, removed: by v0.165.0}
  - {name: convert_gauge_to_sum, context: {from: datapoint, to: metric}, removed: v0.113.0}
  - {name: convert_sum_to_gauge, context: {from: datapoint, to: metric}, removed: v0.113.0}
  - {name: keep_keys, listFrom: 1, removed: by v0.100.0}

paths:
  - path: span.kind.deprecated_string
    becomes: kind.string
    values:
      SPAN_KIND_UNSPECIFIED: Unspecified
      SPAN_KIND_INTERNAL: Internal
      SPAN_KIND_SERVER: Server
      SPAN_KIND_CLIENT: Client
      SPAN_KIND_PRODUCER: Producer
      SPAN_KIND_CONSUMER: Consumer
