# Changes in behaviour that the catalog cannot show.
movedToLocalhost: [otlp, jaeger, zipkin, loki, skywalking, splunk_hec, signalfx, influxdb, awsxray, awsfirehose, opencensus, sapm, remotetap, health_check, healthcheckv2, awsproxy, jaegerremotesampling]

defaults:
  - {release: v0.77.0, in: [exporter/otlp, exporter/otlphttp], key: 'sending_queue::queue_size', message: 'the queue holds 1000 batches, not 5000'}
  - {release: v0.90.0, in: exporter/debug, key: verbosity, message: 'the verbosity is basic, not normal'}
  - {release: v0.102.0, in: receiver/otlp, having: 'protocols::http', key: 'protocols::http::max_request_body_size', message: a request may have 20 MiB once it is decompressed}
  - {release: v0.103.0, in: exporter/debug, key: sampling_thereafter, message: 'every message is printed, not a sample of them'}
  - {release: v0.109.0, in: connector/spanmetrics, key: namespace, message: "the metrics' names start with traces.span.metrics"}
  - {release: v0.120.0, in: receiver/prometheus, message: 'it scrapes as Prometheus 3 does, so dots in names are no longer turned into underscores'}
  - {release: v0.122.0, in: telemetry, key: 'metrics::level', when: basic, message: "this level leaves out the batch processor's metrics"}
  - {release: v0.122.0, in: exporter/elasticsearch, key: 'mapping::mode', message: 'documents are in the otel mode, not none, and need a data stream'}
  - {release: v0.123.0, in: [exporter/kafka, receiver/kafkametrics], key: client_id, message: the client id is otel-collector}
  - {release: v0.125.0, in: receiver/kubeletstats, key: 'metrics::k8s.pod.cpu.usage', message: 'the *.cpu.usage metrics are emitted in place of *.cpu.utilization'}
  - {release: v0.126.0, in: receiver/prometheus, message: 'resources have server.address, server.port and url.scheme, and no longer net.host.name, net.host.port and http.scheme'}
  - {release: v0.140.0, in: receiver/prometheus, message: 'it no longer works out start times: the metric_start_time processor does'}
  - {release: v0.142.0, in: processor/cumulativetodelta, key: max_staleness, message: 'a series is forgotten after an hour without points, where it was kept for ever'}
  - {release: v0.142.0, in: receiver/docker_stats, key: api_version, message: 'it asks for version 1.44 of the Docker API, which old daemons lack'}
  - {release: v0.142.0, in: processor/resourcedetection, message: 'an error in a detector stops the Collector, where it was only logged'}
  - {release: v0.144.0, in: processor/tail_sampling, having: 'policies::*::*::invert_match', message: 'an inverted match no longer overrules the other policies: a drop policy does'}
  - {release: v0.145.0, in: exporter/otlp, key: balancer_name, message: 'it sends to all addresses of its host in turn, not to the first'}
  - {release: v0.148.0, in: receiver/windowseventlog, key: event_data_format, message: 'event_data is one map, not a list of maps'}
  - {release: v0.149.0, in: telemetry, message: "the Collector's own series have no service_name, service_version or service_instance_id label: only target_info has"}
  - {release: v0.152.0, in: connector/spanmetrics, message: 'each series has the attribute collector.instance.id'}
  - {release: v0.153.0, in: [processor/transform, processor/filter], key: error_mode, message: &ignores 'the default is "ignore", not "propagate"'}
  - {release: v0.155.0, in: processor/memory_limiter, message: "the names of its own metrics start with otelcol_processor_memory_limiter_"}
  - {release: v0.157.0, in: connector/routing, key: error_mode, message: *ignores}
  - {release: v0.157.0, in: receiver/hostmetrics, having: 'scrapers::cpu', key: 'scrapers::cpu::metrics::system.cpu.time::attributes', message: 'system.cpu.time and system.cpu.utilization cover all CPUs together, without the attribute cpu'}
  - {release: by v0.165.0, in: processor/k8sattributes, message: 'it sets container.image.tags and k8s.pod.label.*, in place of container.image.tag and k8s.pod.labels.*; annotations likewise'}
  - {release: by v0.165.0, in: [receiver/jaeger, receiver/zipkin], message: the tag http.status_code becomes the attribute http.response.status_code}
