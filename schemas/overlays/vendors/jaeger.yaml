distributions:
  # Jaeger v2 is a Collector. It is taken to have all of contrib, so that no type is refused in error.
  jaeger: {extends: contrib}
components:
  exporter/jaeger_storage_exporter: {distributions: [jaeger], stability: {traces: beta}}
  processor/adaptive_sampling: {distributions: [jaeger], stability: {traces: beta}}
  extension/jaeger_storage: {distributions: [jaeger]}
  extension/jaeger_query: {distributions: [jaeger]}
  extension/remote_sampling: {distributions: [jaeger]}
  extension/remote_storage: {distributions: [jaeger]}
  extension/expvar: {distributions: [jaeger]}
