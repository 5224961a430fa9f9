memcached:
  rule:
    host_observer: >-
      type == "hostport" and (any([process_name, command], {# matches "(?i)^[^ ]*memcache"})
      or process_name == "" and port == 11211) and not (process_name contains "export")
    docker_observer: >-
      type == "container" and any([name, image, command], {# matches "(?i)^[^ ]*memcache"})
      and not (image contains "exporter")
    k8s_observer: >-
      type == "port" and any([name, pod.name], {# matches "(?i)memcache"})
      and not (name matches "metrics|exporter|envoy|linkerd")
  config:
    default:
      endpoint: '`endpoint`'
      # The receiver has no default for this, and is refused without it.
      transport: tcp
  status:
    metrics:
      successful:
        - strict: memcached.bytes
          message: memcached gives its statistics
    statements:
      partial:
        - regexp: ^CLIENT_ERROR unauthenticated
          message: memcached asks for a login, which the receiver cannot give; start it without --auth-file
      failed:
        - regexp: without an answer|connection reset by peer
          message: it closes the connection, as memcached does with SASL or TLS, neither of which the receiver has
