receivers:
  postgresql:
    endpoint: ${var:endpoint}
    username: ${var:username}
    password: ${var:password}
    databases: ${var:databases}
    collection_interval: ${var:collection_interval}
    tls:
      insecure: ${var:insecure}
      # The receiver's own default accepts any certificate.
      insecure_skip_verify: false
      ca_file: ${var:ca_file}

pipelines:
  metrics:
    receiver: postgresql
---
description: Connections, transactions, tables and indexes of a PostgreSQL server.
parameters:
  endpoint: {type: string, default: 'localhost:5432', help: The server's host and port.}
  username: {type: string, default: otel, help: A user that has the role pg_monitor.}
  password: {type: string, secret: true, help: That user's password., example: '${env:POSTGRESQL_PASSWORD}'}
  databases: {type: list, default: null, help: 'The databases to read. Without it, all.'}
  insecure: {type: boolean, default: true, help: Whether to connect without TLS.}
  ca_file: {type: string, default: null, help: 'With TLS, the certificate authority to trust.'}
  collection_interval: {type: duration, default: 30s, help: How often to read.}
