components:
  processor/interval:
    schema:
      checks: [{use: range, at: interval, above: 0s}]
