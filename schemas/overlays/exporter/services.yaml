# Exporters to hosted services.
components:
  exporter/alibabacloud_logservice:
    schema:
      checks: [{use: not-empty, keys: [endpoint, project, logstore], stage: create}]
  exporter/bmchelix:
    schema:
      required: [endpoint, api_key]
      checks: [{use: range, at: timeout, above: 0}]
  exporter/coralogix:
    schema:
      - required: [private_key, application_name]
        checks:
          - {use: one-of, at: protocol, values: ['', grpc, http], readFrom: v0.139.0}
          - {use: range, at: ['rate_limiter::threshold', 'rate_limiter::duration'], above: 0, when: rate_limiter.enabled}
        constraints:
          - when: 'all([domain, traces.endpoint, metrics.endpoint, logs.endpoint, profiles?.endpoint ?? ""], # in ["", "https://", "http://"])'
            at: domain
            message: the coralogix exporter needs domain, or an endpoint for each signal
          - when: 'domain == "" && any(pipelineSignals, # != "profiles" && self[#].endpoint in ["", "https://", "http://"])'
            at: domain
            stage: create
            message: without domain, the exporter needs an endpoint for each signal that it gets
          - when: protocol == "http" && profiles.endpoint not in ["", "https://", "http://"]
            at: profiles::endpoint
            until: v0.140.0
            message: profiles cannot be sent with the protocol http
      # They are gRPC clients that also hold HTTP URLs. How the exporter gets those past gRPC's newer check is not known.
      - since: v0.142.0
        properties:
          traces: &eitherProtocol {unvalidated: true}
          metrics: *eitherProtocol
          logs: *eitherProtocol
          profiles: *eitherProtocol
          domain_settings: *eitherProtocol
  exporter/dataset:
    schema:
      open: false
      required: [api_key, dataset_url]
      checks:
        - {use: range, at: 'buffer::max_parallel_outgoing', min: 1, stage: create}
        - {use: range, at: 'buffer::retry_initial_interval', min: 50ms, stage: create}
        - {use: range, at: 'buffer::retry_max_interval', min: 1s, stage: create}
        - {use: range, at: 'buffer::retry_shutdown_timeout', min: 2s, stage: create}
      constraints:
        - when: buffer.max_lifetime * 3 > buffer.purge_older_than && written("buffer::max_lifetime")
          at: buffer::max_lifetime
          stage: create
          since: v0.139.0
          message: max_lifetime {buffer.max_lifetime} must be at most a third of purge_older_than {buffer.purge_older_than}
  exporter/faro:
    schema:
      open: false
      required: [endpoint]
      checks: [{use: url, at: endpoint, stage: create}]
  exporter/logicmonitor:
    schema:
      required: [endpoint]
      checks: [{use: url, at: endpoint, needsHost: true}]
  exporter/logzio:
    schema:
      required: [account_token]
      constraints:
        - when: endpoint == "" && region == "" && (custom_endpoint ?? "") == ""
          at: region
          stage: create
          message: the logzio exporter needs region or endpoint
  exporter/mezmo:
    schema:
      required: [ingest_url]
      checks: [{use: url, at: ingest_url, needsHost: true}]
  exporter/sapm:
    schema:
      required: [endpoint]
      checks:
        - {use: url, at: endpoint}
        - {use: one-of, at: compression, values: ['', gzip, zstd]}
  exporter/sentry:
    schema:
      constraints:
        - when: environment == "None" || len(environment) > 64
          at: environment
          until: v0.145.0
          message: environment can be neither None nor longer than 64 characters
  exporter/sumologic:
    schema:
      checks:
        - {use: url, at: endpoint}
        - {use: range, at: timeout, above: 0s, max: 55s, since: v0.139.0}
        - {use: one-of, at: compression, values: ['', gzip, deflate, zstd], since: v0.139.0, readFrom: v0.139.0}
        - {use: one-of, at: log_format, values: [otlp, json, text], readFrom: v0.139.0}
        - {use: one-of, at: metric_format, values: [otlp, prometheus], since: v0.139.0, readFrom: v0.139.0}
      constraints:
        - {when: compress_encoding != nil, at: compress_encoding, since: v0.139.0, message: compress_encoding no longer works, hint: use compression}
        - {when: endpoint == "" && auth == nil, at: endpoint, message: the sumologic exporter needs endpoint or auth}
  exporter/tencentcloud_logservice:
    schema: {required: [region, logset, topic]}
  connector/grafanacloud:
    schema:
      required: [host_identifiers]
      checks: [{use: range, at: metrics_flush_interval, min: 15s, max: 5m}]
definitions:
  logicmonitorexporter.MappingOperation: {open: false, enum: [and, or], ignoreCase: true}
