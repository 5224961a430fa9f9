receivers:
  oracledb:
    endpoint: ${var:endpoint}
    service: ${var:service}
    username: ${var:username}
    password: ${var:password}
    collection_interval: ${var:collection_interval}

pipelines:
  metrics:
    receiver: oracledb
---
description: Sessions, reads, parses and tablespaces of an Oracle database.
parameters:
  endpoint: {type: string, default: 'localhost:1521', help: The listener's host and port.}
  service: {type: string, help: The database's service name., example: FREEPDB1}
  username: {type: string, default: otel, help: A user that may select from the V$ and DBA_ views.}
  password: {type: string, secret: true, help: That user's password., example: '${env:ORACLEDB_PASSWORD}'}
  collection_interval: {type: duration, default: 30s, help: How often to read.}
