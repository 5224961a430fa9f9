- id: otelcfg
  name: otelcfg lint
  description: Check OpenTelemetry Collector configs. Other YAML and JSON files are skipped.
  language: node
  entry: otelcfg lint --allow-empty
  types_or: [yaml, json]
  # One process, so that a group of merged files is checked once.
  require_serial: true
