receivers:
  prometheus:
    config:
      scrape_configs:
        - job_name: couchbase
          scheme: ${var:scheme}
          scrape_interval: ${var:collection_interval}
          static_configs:
            - targets: ${var:endpoints}
          basic_auth:
            username: ${var:username}
            password: ${var:password}
          # A node has thousands of series.
          metric_relabel_configs:
            - {action: keep, source_labels: [__name__], regex: '${var:metrics}'}

processors:
  resource:
    attributes:
      - {key: db.system.name, value: couchbase, action: insert}

pipelines:
  metrics:
    receiver: prometheus
    processors: [resource]
---
description: Operations, items and memory of the buckets of a Couchbase cluster, version 7 or later.
parameters:
  endpoints: {type: list, default: ['localhost:8091'], help: The host and port of each node.}
  scheme: {type: string, default: http, choices: [http, https], help: 'With https, the usual port is 18091.'}
  username: {type: string, default: otel, help: A user that has the role external_stats_reader.}
  password: {type: string, secret: true, help: That user's password., example: '${env:COUCHBASE_PASSWORD}'}
  metrics:
    type: string
    default: kv_(ops|.*curr_items|.*mem.*|.*oom_errors|.*ejects|num_vbuckets)
    help: A pattern for the names of the metrics to keep.
  collection_interval: {type: duration, default: 30s, help: How often to read.}
