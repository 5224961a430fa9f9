# New Relic's build of tail_sampling keeps traces in Redis. Its source is not public: this follows its documentation.
components:
  processor/tail_sampling:
    schema:
      properties:
        distributed_cache: {$ref: newrelic.DistributedCache, optional: pointer, distributions: [newrelic]}
        decision_wait:
          facts:
            ignored:
              when: distributed_cache != nil
              reason: with distributed_cache, trace_window_expiration decides when a trace is evaluated
              hint: remove it, and set distributed_cache::trace_window_expiration
definitions:
  newrelic.DistributedCache:
    type: object
    properties:
      connection: {$ref: newrelic.RedisConnection}
      processor_name: {type: string}
      data_compression:
        anyOf:
          - {type: string, enum: ['', none, snappy, zstd, lz4], default: none}
          - type: object
            properties:
              format: {type: string, enum: ['', none, snappy, zstd, lz4], default: none}
      trace_window_expiration: {type: string, format: duration, default: 30s}
      # Left out, it is trace_window_expiration.
      in_flight_timeout: {type: string, format: duration}
      traces_ttl: {type: string, format: duration, default: 5m}
      cache_ttl: {type: string, format: duration, default: 30m}
      max_retries: {type: integer, default: 2}
      recover_interval: {type: string, format: duration, default: 5s}
      evaluation_interval: {type: string, format: duration, default: 1s}
      max_traces_per_batch: {type: integer, default: 1000}
      rate_limiter: {type: boolean}
      partitions: {type: integer, default: 6}
      partition_workers: {type: integer, default: 6}
      partition_buffer_max_traces: {type: integer, default: 10000}
      hashing_strategy: {type: string, enum: ['', rendezvous, consistent], default: rendezvous}
      ingestion_workers: {type: integer, default: 6}
      ingestion_buffer_size: {type: integer, default: 10000}
      ingestion_channel_timeout: {type: string, format: duration, default: 500ms}
      ingestion_response_timeout: {type: string, format: duration, default: 10s}
  newrelic.RedisConnection:
    type: object
    required: [address]
    properties:
      address: {type: string}
      password: {type: string, secret: true}
      dial_timeout: {type: string, format: duration, default: 2s}
      read_timeout: {type: string, format: duration, default: 500ms}
      write_timeout: {type: string, format: duration, default: 500ms}
      pool_timeout: {type: string, format: duration, default: 3s}
      pool_size: {type: integer, default: 20}
      min_idle_conns: {type: integer, default: 5}
      max_idle_conns: {type: integer, default: 10}
      conn_max_idle_time: {type: string, format: duration, default: 1m}
      conn_max_lifetime: {type: string, format: duration, default: 30m}
      max_retries: {type: integer, default: 3}
      min_retry_backoff: {type: string, format: duration, default: 100ms}
      max_retry_backoff: {type: string, format: duration, default: 1.5s}
      max_redirects: {type: integer, default: 5}
      replica:
        type: object
        properties:
          read_only_replicas: {type: boolean, default: true}
          route_by_latency: {type: boolean}
          route_randomly: {type: boolean}
    constraints:
      - when: >-
          any(split(address, ","), {
            let server = url(trim(#));
            server == nil || server.scheme not in ["redis", "rediss"] || server.opaque != ""
              || (server.path not in ["", "/"] && !isInteger(trimPrefix(server.path, "/")))
              || (server.port != "" && int(server.port) > 65535)
          })
        at: address
        message: address is not a Redis URL, nor several of them with commas between
        hint: write redis://host:6379/0, or rediss://… for TLS
