components:
  receiver/redis:
    schema:
      constraints:
        - when: hostPort(endpoint) == nil && transport != "unix"
          at: endpoint
          stage: create
          message: the redis receiver needs an endpoint as host:port
          hint: write it as in localhost:6379, without redis://
  receiver/mysql:
    schema: {open: false}
  receiver/postgresql:
    schema:
      required: [username]
      checks:
        - {use: one-of, at: transport, values: [tcp, unix]}
      constraints:
        - {when: 'password == "" && db_auth == nil', at: password, message: the postgresql receiver needs a password}
        - {when: hostPort(endpoint) == nil, at: endpoint, message: 'endpoint {endpoint} must be host:port, also for a Unix socket'}
        - {when: tls.server_name_override != "", at: 'tls::server_name_override', message: the PostgreSQL driver does not take server_name_override}
        - {when: tls.min_version != "", at: 'tls::min_version', message: the PostgreSQL driver does not take min_version}
        - {when: tls.max_version != "", at: 'tls::max_version', message: the PostgreSQL driver does not take max_version}
