receivers:
  redis:
    endpoint: ${var:endpoint}
    username: ${var:username}
    password: ${var:password}
    collection_interval: ${var:collection_interval}
    tls:
      insecure: ${var:insecure}
    # Without these, two servers would write the same series.
    resource_attributes:
      server.address: {enabled: true}
      server.port: {enabled: true}

pipelines:
  metrics:
    receiver: redis
---
description: Memory, clients, keys and commands of a Redis or Valkey server.
parameters:
  endpoint: {type: string, default: 'localhost:6379', help: The server's host and port.}
  username: {type: string, default: null, help: An ACL user that may run INFO.}
  password: {type: string, default: null, secret: true, help: That user's or the server's password., example: '${env:REDIS_PASSWORD}'}
  insecure: {type: boolean, default: true, help: Whether to connect without TLS.}
  collection_interval: {type: duration, default: 30s, help: How often to read.}
