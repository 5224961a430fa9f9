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
  receiver/aerospike:
    schema:
      required: [endpoint]
      checks:
        - {use: host-port, at: endpoint, needsHost: true, minPort: 0}
        - &bothOrNeither {use: not-empty, keys: [username, password], when: username != "" || password != ""}
        - {use: not-empty, keys: [tlsname], when: tls != nil}
  receiver/couchdb:
    schema:
      required: [username, password]
      checks: [{use: url, at: endpoint}]
  receiver/elasticsearch:
    schema:
      required: [endpoint]
      checks:
        - {use: url, at: endpoint, http: true, example: 'http://localhost:9200'}
        - *bothOrNeither
  receiver/memcached:
    schema:
      constraints:
        - when: '!written("transport")'
          at: transport
          since: v0.139.0
          until: v0.140.0
          message: the memcached receiver has no default transport in this release
          hint: 'write transport: tcp'
  receiver/mongodb:
    schema:
      required: [hosts]
      checks:
        - {use: not-empty, keys: [username, password], when: '(username != "" || password != "") && !written("auth_mechanism")'}
      properties:
        hosts:
          items: {required: [endpoint]}
        # Its Validate loads them.
        tls: {properties: {ca_pem: {checks: [{use: pem, since: v0.139.0, until: v0.140.0}]}}}
  receiver/oracledb:
    schema:
      checks:
        - {use: url, at: datasource, example: 'oracle://user:password@host:1521/service'}
        - {use: not-empty, keys: [endpoint, username, password, service], when: datasource == ""}
        - {use: host-port, at: endpoint, needsHost: true, minPort: 0, when: datasource == ""}
      properties:
        top_query_collection:
          checks:
            - {use: range, at: max_query_sample_count, min: 1, max: 10000}
            - {use: range, at: top_query_count, min: 1, max: 200}
          constraints: &topOfSamples
            - when: top_query_count > max_query_sample_count
              at: top_query_count
              message: top_query_count {top_query_count} is above max_query_sample_count {max_query_sample_count}
  receiver/riak:
    schema:
      required: [username, password]
      checks: [{use: url, at: endpoint}]
  receiver/saphana:
    schema: {required: [username, password]}
  receiver/snowflake:
    schema: {required: [username, password, account, warehouse]}
  receiver/sqlserver:
    schema:
      checks:
        - use: at-most-one
          groups: [[datasource, server], [datasource, port], [datasource, username], [datasource, password]]
        - use: not-empty
          keys: [server, username, password]
          when: datasource == "" && (server != "" || username != "" || password != "" || port != 0)
      constraints:
        - {when: datasource == "" && server != "" && port == 0, at: port, message: a direct connection needs port}
      properties:
        top_query_collection:
          checks:
            - {use: range, at: max_query_sample_count, max: 10000}
            - {use: range, at: collection_interval, min: 0}
          constraints: *topOfSamples
  receiver/zookeeper:
    schema:
      required: [endpoint]
      checks: [{use: host-port, at: endpoint, since: v0.139.0}]
