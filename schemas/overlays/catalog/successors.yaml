# What to write in place of a type that is gone or going. `use` is a type of the same kind; the history says when.
components:
  exporter/logging:
    successor: {use: debug, note: 'its loglevel is now verbosity: basic, normal or detailed'}
  exporter/jaeger:
    successor: {use: otlp, note: 'Jaeger takes OTLP over gRPC, on port 4317'}
  exporter/jaeger_thrift:
    successor: {use: otlphttp, note: 'Jaeger takes OTLP over HTTP, on port 4318'}
  exporter/loki:
    successor: {use: otlphttp, note: 'Loki 3 takes OTLP, at the path /otlp'}
  exporter/opencensus:
    successor: {use: otlp}
  exporter/sapm:
    successor: {use: otlphttp}
  exporter/dynatrace:
    successor: {use: otlphttp}
  exporter/instana:
    successor: {use: otlp}
  receiver/opencensus:
    successor: {use: otlp}
  receiver/sapm:
    successor: {use: otlp}
  receiver/signalfx:
    successor: {use: otlp}
  receiver/file:
    successor: {use: otlpjsonfile}
  receiver/jmx:
    successor: {note: 'run the JMX gatherer as a process of its own, and receive its metrics with otlp'}
  processor/spanmetrics:
    successor: {note: 'use the spanmetrics connector, from a traces pipeline to a metrics pipeline'}
  processor/servicegraph:
    successor: {note: 'use the servicegraph connector, from a traces pipeline to a metrics pipeline'}
  processor/routing:
    successor: {note: 'use the routing connector, with one pipeline for each route'}
  processor/datadog:
    successor: {note: use the datadog connector}
  extension/memory_ballast:
    successor: {note: 'delete it, and set the environment variable GOMEMLIMIT to about 80% of the memory limit'}
  extension/kafkatopics_observer:
    successor: {note: 'give the kafka receiver a pattern of topics'}
