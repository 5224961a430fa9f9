receivers:
  nginx:
    endpoint: ${var:endpoint}
    collection_interval: ${var:collection_interval}

processors:
  # The receiver does not say which server it has read.
  resource:
    attributes:
      - {key: service.instance.id, value: '${var:instance}', action: insert}

pipelines:
  metrics:
    receiver: nginx
    processors: [resource]
---
description: Requests and connections of an nginx server.
parameters:
  endpoint: {type: string, default: 'http://localhost:80/status', help: The URL of a location that has stub_status.}
  instance: {type: string, default: nginx, help: A name that tells this server from others.}
  collection_interval: {type: duration, default: 30s, help: How often to read.}
