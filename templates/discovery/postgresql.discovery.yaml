postgresql:
  rule:
    host_observer: >-
      type == "hostport" and (any([process_name, command], {# matches "(?i)^[^ ]*(postgres|postmaster)"})
      or process_name == "" and port == 5432) and not (process_name contains "export")
    docker_observer: >-
      type == "container" and any([name, image, command], {# matches "(?i)^[^ ]*(postgres|postmaster)"})
      and not (image contains "exporter")
    k8s_observer: >-
      type == "port" and any([name, pod.name], {# matches "(?i)(postgres|postmaster)"})
      and not (name matches "metrics|exporter|envoy|linkerd")
  config:
    default:
      endpoint: '`endpoint`'
  fallbacks:
    - when: SSL is not enabled
      config:
        tls::insecure: true
  status:
    metrics:
      successful:
        - strict: postgresql.commits
          message: PostgreSQL gives its statistics
    statements:
      partial:
        - regexp: ^missing
          message: PostgreSQL needs a username and a password
          ask:
            username: <username>
            password: <password>
          server: &create-user |
            CREATE USER "{username}" WITH PASSWORD '<password>';
            GRANT pg_monitor TO "{username}";
        - regexp: authentication failed for user|role .* (does not exist|is not permitted to log in)
          message: PostgreSQL refuses the login
          append_pattern: true
          ask:
            username: <username>
            password: <password>
          server: *create-user
        - regexp: 'pg_hba.conf .*host "(?P<client>[\d.]*)"'
          message: &hba pg_hba.conf does not let this user in from here; add this line to it, and reload
          append_pattern: true
          server: |
            host all "{username}" {client}/32 scram-sha-256
        - regexp: 'pg_hba.conf .*host "(?P<client>[^"]*)"'
          message: *hba
          append_pattern: true
          server: |
            host all "{username}" {client}/128 scram-sha-256
        - regexp: permission denied for database "(?P<name>.*)"
          message: the user may not connect to a database; grant that, or list it in exclude_databases
          append_pattern: true
          server: |
            GRANT CONNECT ON DATABASE "{name}" TO "{username}";
        - regexp: permission denied for (view|table|relation) (?P<name>\w+)
          message: the user may not read the statistics
          append_pattern: true
          server: |
            GRANT SELECT ON {name} TO "{username}";
        - regexp: database .* does not exist
          message: a database is missing; the receiver needs "postgres" and all that are listed in databases
          append_pattern: true
        - regexp: SSL is not enabled
          message: PostgreSQL has no TLS, which the settings ask for
          ask:
            tls::insecure: true
        - regexp: '^pq: '
          message: PostgreSQL refuses
          append_pattern: true
