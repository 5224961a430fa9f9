receivers:
  apache:
    endpoint: ${var:endpoint}
    collection_interval: ${var:collection_interval}

pipelines:
  metrics:
    receiver: apache
---
description: Requests, traffic and workers of an Apache HTTP Server.
parameters:
  endpoint:
    type: string
    default: http://localhost:80/server-status?auto
    help: The URL of mod_status, ending in ?auto.
  collection_interval: {type: duration, default: 30s, help: How often to read.}
