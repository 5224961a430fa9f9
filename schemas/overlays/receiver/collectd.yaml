components:
  receiver/collectd:
    schema:
      checks:
        - {use: one-of, at: encoding, values: [json], ignoreCase: true}
