# A gateway that samples a web shop's traces. Try it on the sample beside it:
#   otelcfg simulate gateway.yaml --traces traces.jsonl.gz
receivers:
  otlp:
    protocols:
      grpc:
        endpoint: ${env:POD_IP}:4317

processors:
  memory_limiter:
    check_interval: 1s
    limit_percentage: 80
    spike_limit_percentage: 20
  tail_sampling:
    decision_wait: 30s
    policies:
      # Probes say nothing about users.
      - name: health-checks
        type: drop
        drop:
          drop_sub_policy:
            - name: route
              type: string_attribute
              string_attribute: { key: http.route, values: [/healthz] }
      - name: errors
        type: status_code
        status_code: { status_codes: [ERROR] }
      - name: slow
        type: latency
        latency: { threshold_ms: 250 }
      - name: premium-customers
        type: string_attribute
        string_attribute: { key: customer.tier, values: [premium] }
      - name: baseline
        type: probabilistic
        probabilistic: { sampling_percentage: 15 }
  batch:

exporters:
  otlp_grpc:
    endpoint: ${env:BACKEND_ENDPOINT}

service:
  pipelines:
    traces:
      receivers: [otlp]
      processors: [memory_limiter, tail_sampling, batch]
      exporters: [otlp_grpc]
