redis:
  rule:
    host_observer: >-
      type == "hostport" and (any([process_name, command], {# matches "(?i)^[^ ]*(redis|valkey)"})
      or process_name == "" and port == 6379) and not (process_name contains "export")
    docker_observer: >-
      type == "container" and any([name, image, command], {# matches "(?i)^[^ ]*(redis|valkey)"})
      and not (image contains "exporter")
    k8s_observer: >-
      type == "port" and any([name, pod.name], {# matches "(?i)(redis|valkey)"})
      and not (name matches "metrics|exporter|envoy|linkerd")
  config:
    default:
      endpoint: '`endpoint`'
  status:
    metrics:
      successful:
        - strict: redis.uptime
          message: Redis gives its statistics
    statements:
      partial:
        - regexp: ^NOAUTH
          message: Redis needs a password, and a username too if it has several users
          append_pattern: true
          ask:
            password: <password>
        - regexp: ^WRONGPASS|^ERR invalid password
          message: Redis refuses the login; its own user is called default
          append_pattern: true
          ask:
            username: <username>
            password: <password>
        - regexp: ^ERR Client sent AUTH
          message: this Redis has no password, and refuses to be given one
          ask:
            password: ''
        - regexp: ^NOPERM
          message: the user may not run INFO
          append_pattern: true
          server: |
            ACL SETUSER {username} +info
        - regexp: ^DENIED
          message: Redis is in protected mode, and takes only local clients until it has a password
          ask:
            password: <password>
          server: |
            CONFIG SET requirepass <password>
        - regexp: ^ERR unknown command .INFO
          message: the INFO command is renamed or switched off; take its rename-command out of redis.conf
        - regexp: ^(LOADING|BUSY|MASTERDOWN|ERR max number of clients)
          message: Redis is not ready; try again later
          append_pattern: true
      failed:
        - regexp: connection reset by peer|Socket closed unexpectedly
          message: it closes the connection, as Redis does on a port that needs TLS
          ask:
            tls::insecure: false
