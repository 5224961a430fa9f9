components:
  extension/cgroupruntime:
    schema:
      checks: [{use: range, at: 'gomemlimit::ratio', above: 0, max: 1}]
  extension/db_storage:
    schema:
      required: [datasource, driver]
      checks:
        - {use: one-of, at: driver, values: ['', pgx, sqlite, sqlite3], since: v0.139.0, readFrom: v0.139.0}
  extension/jaegerremotesampling:
    schema:
      constraints:
        - {when: http == nil && grpc == nil, message: the extension needs http or grpc to serve on}
        - {when: source.file == "" && source.remote == nil, at: source, message: source needs file or remote}
        - {when: source.file != "" && source.remote != nil, at: 'source::remote', message: 'source takes file or remote, not both'}
