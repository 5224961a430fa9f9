components:
  extension/health_check:
    schema:
      - constraints:
          - when: written("http")
            at: http
            gate: -extension.healthcheck.useComponentStatus
            since: v0.165.0
            message: http needs the feature gate extension.healthcheck.useComponentStatus
            hint: set endpoint instead, or give --feature-gates with it to the Collector, and to otelcfg
          - when: written("grpc") && !written("http")
            at: grpc
            gate: -extension.healthcheck.useComponentStatus
            since: v0.165.0
            message: grpc needs the feature gate extension.healthcheck.useComponentStatus
            hint: give --feature-gates with it to the Collector, and to otelcfg
      - until: v0.140.0
        required: [endpoint]
        constraints:
          - {when: '!(path startsWith "/")', at: path, message: 'path {path} must start with /'}
          - when: check_collector_pipeline.exporter_failure_threshold <= 0
            at: check_collector_pipeline::exporter_failure_threshold
            message: exporter_failure_threshold must be above zero
          - when: '!isDuration(check_collector_pipeline.interval)'
            at: check_collector_pipeline::interval
            message: interval {check_collector_pipeline.interval} is not a duration
  extension/pprof:
    schema:
      constraints:
        - {when: endpoint == "", at: endpoint, stage: create, message: pprof needs an endpoint to listen on}
definitions:
  healthcheck.Config:
    open: false
    default:
      http: {$off: true, endpoint: 'localhost:13133', transport: tcp, status: {enabled: true, path: /status}, config: {path: /config}}
      grpc: {$off: true, endpoint: 'localhost:13132', transport: tcp}
    constraints:
      - {when: '!use_v2 && endpoint == ""', at: endpoint, message: endpoint cannot be empty}
      - {when: '!use_v2 && !(path startsWith "/")', at: path, message: 'path {path} must start with /'}
      - {when: 'use_v2 && !written("http") && !written("grpc")', at: use_v2, message: use_v2 needs http or grpc}
      - {when: 'use_v2 && written("http") && http.endpoint == ""', at: 'http::endpoint', message: endpoint cannot be empty}
      - {when: 'use_v2 && written("grpc") && grpc.endpoint == ""', at: 'grpc::endpoint', message: endpoint cannot be empty}
      - when: use_v2 && http.status.enabled && !(http.status.path startsWith "/")
        at: http::status::path
        message: path {http.status.path} must start with /
      - when: use_v2 && http.config.enabled && !(http.config.path startsWith "/")
        at: http::config::path
        message: path {http.config.path} must start with /
