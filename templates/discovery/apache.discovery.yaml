apache:
  rule:
    host_observer: >-
      type == "hostport" and (any([process_name, command], {# matches "(?i)^[^ ]*(apache2|httpd)"})
      or process_name == "" and port in [80, 443]) and not (process_name contains "export")
    docker_observer: >-
      type == "container" and any([name, image, command], {# matches "(?i)^[^ ]*(apache2|httpd)"})
      and not (image contains "exporter")
    k8s_observer: >-
      type == "port" and any([name, pod.name], {# matches "(?i)(apache2|httpd)"})
      and not (name matches "metrics|exporter|envoy|linkerd")
  config:
    default:
      endpoint: http://`endpoint`/server-status?auto
  fallbacks:
    - when: '^GET http:.*: HTTP 400'
      config:
        endpoint: https://`endpoint`/server-status?auto
  status:
    metrics:
      successful:
        - strict: apache.workers
          message: Apache gives its status page
    statements:
      partial:
        - regexp: HTTP 401
          message: the status page needs a login
          append_pattern: true
          ask:
            headers::Authorization: Basic <base64 of username:password>
        - regexp: 'HTTP \d+|not a status page'
          message: Apache shows no status page to this host; load mod_status (a2enmod status), add this and reload, or set endpoint
          append_pattern: true
          server: |
            <Location "/server-status">
              SetHandler server-status
              Require local
            </Location>
        - regexp: does not end in \?auto
          message: the receiver takes only an endpoint that ends in ?auto
