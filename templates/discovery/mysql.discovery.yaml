# Port 33060 speaks the X Protocol, which the receiver does not.
mysql:
  rule:
    host_observer: >-
      type == "hostport" and (any([process_name, command], {# matches "(?i)^[^ ]*(mysql|mariadb)"})
      or process_name == "" and port == 3306) and not (process_name contains "export") and port != 33060
    docker_observer: >-
      type == "container" and any([name, image, command], {# matches "(?i)^[^ ]*(mysql|mariadb)"})
      and not (image contains "exporter") and port != 33060
    k8s_observer: >-
      type == "port" and any([name, pod.name], {# matches "(?i)(mysql|mariadb)"})
      and not (name matches "metrics|exporter|envoy|linkerd") and port != 33060
  config:
    default:
      endpoint: '`endpoint`'
  status:
    metrics:
      successful:
        - strict: mysql.uptime
          message: the server gives its statistics
    statements:
      partial:
        - regexp: ^missing
          message: the server needs a username and a password
          ask:
            username: <username>
            password: <password>
          server: &create-user |
            CREATE USER '{username}'@'%' IDENTIFIED BY '<password>';
            GRANT PROCESS ON *.* TO '{username}'@'%';
            GRANT SELECT ON performance_schema.* TO '{username}'@'%';
        - regexp: ^Error (1142|1227)\b.*, as (?P<user>.*)@(?P<client>[^@]*)$
          message: the user may not read the statistics
          append_pattern: true
          server: |
            GRANT PROCESS ON *.* TO '{user}'@'{client}';
            GRANT SELECT ON performance_schema.* TO '{user}'@'{client}';
        - regexp: ^Error (1044|1049)\b
          message: the database does not exist, or is closed to the user; with none named, all are read
          append_pattern: true
          ask:
            database: ''
        - regexp: ^Error (1045|1130|1698)\b
          message: the server refuses the login
          append_pattern: true
          ask:
            username: <username>
            password: <password>
          server: *create-user
        - regexp: ^Error 3159\b
          message: the server takes only connections with TLS
          ask:
            tls::insecure: false
        - regexp: does not support secure connection
          message: the server has no TLS, which the settings ask for
          ask:
            tls::insecure: true
        - regexp: ^Error \d+
          message: the server refuses
          append_pattern: true
