receivers:
  mysql:
    endpoint: ${var:endpoint}
    username: ${var:username}
    password: ${var:password}
    database: ${var:database}
    collection_interval: ${var:collection_interval}
    tls:
      insecure: ${var:insecure}
      ca_file: ${var:ca_file}

pipelines:
  metrics:
    receiver: mysql
---
description: Buffer pool, locks, threads and operations of a MySQL or MariaDB server.
parameters:
  endpoint: {type: string, default: 'localhost:3306', help: The server's host and port.}
  username: {type: string, default: otel, help: 'A user that has PROCESS, and SELECT on performance_schema.'}
  password: {type: string, secret: true, help: That user's password., example: '${env:MYSQL_PASSWORD}'}
  database: {type: string, default: null, help: 'The database to connect to. Without it, all are read.'}
  insecure: {type: boolean, default: true, help: Whether to connect without TLS.}
  ca_file: {type: string, default: null, help: 'With TLS, the certificate authority to trust.'}
  collection_interval: {type: duration, default: 30s, help: How often to read.}
