# Changes in behaviour that the catalog cannot show.
movedToLocalhost: [otlp, jaeger, zipkin, loki, skywalking, splunk_hec, signalfx, influxdb, awsxray, awsfirehose, remotetap, health_check, awsproxy, jaegerremotesampling]

defaults:
  - {release: v0.77.0, in: [exporter/otlp, exporter/otlphttp], key: 'sending_queue::queue_size', message: 'the queue holds 1000 batches, not 5000'}
  - {release: v0.90.0, in: exporter/debug, key: verbosity, message: 'the verbosity is basic, not normal'}
  - {release: v0.103.0, in: exporter/debug, key: sampling_thereafter, message: 'every message is printed, not a sample of them'}
  - {release: v0.122.0, in: telemetry, key: 'metrics::level', when: basic, message: "this level leaves out the batch processor's metrics"}
  - {release: v0.125.0, in: receiver/kubeletstats, key: 'metrics::k8s.pod.cpu.usage', message: 'the *.cpu.usage metrics are emitted in place of *.cpu.utilization'}
  - {release: v0.149.0, in: telemetry, message: "the Collector's own series have no service_name, service_version or service_instance_id label: only target_info has"}
