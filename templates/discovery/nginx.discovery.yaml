nginx:
  rule:
    host_observer: >-
      type == "hostport" and (any([process_name, command], {# matches "(?i)^[^ ]*(nginx|openresty)"})
      or process_name == "" and port in [80, 443]) and not (process_name contains "export")
    docker_observer: >-
      type == "container" and any([name, image, command], {# matches "(?i)^[^ ]*(nginx|openresty)"})
      and not (image contains "exporter")
    k8s_observer: >-
      type == "port" and any([name, pod.name], {# matches "(?i)(nginx|openresty)"})
      and not (name matches "metrics|exporter|envoy|linkerd")
  config:
    default:
      endpoint: http://`endpoint`/nginx_status
  fallbacks:
    - when: &http-elsewhere '^GET http:.*: (HTTP (3..|403|404|5..)|not a status page)'
      config:
        endpoint: http://`endpoint`/status
    - when: *http-elsewhere
      config:
        endpoint: http://`endpoint`/stub_status
    - when: *http-elsewhere
      config:
        endpoint: http://`endpoint`/basic_status
    - when: '^GET http:.*: HTTP 400'
      config:
        endpoint: https://`endpoint`/nginx_status
    - when: &https-elsewhere '^GET https:.*: (HTTP (3..|403|404|5..)|not a status page)'
      config:
        endpoint: https://`endpoint`/status
    - when: *https-elsewhere
      config:
        endpoint: https://`endpoint`/stub_status
    - when: *https-elsewhere
      config:
        endpoint: https://`endpoint`/basic_status
  status:
    metrics:
      successful:
        - strict: nginx.requests
          message: NGINX gives its status page
    statements:
      partial:
        - regexp: HTTP 401
          message: the status page needs a login
          append_pattern: true
          ask:
            headers::Authorization: Basic <base64 of username:password>
        - regexp: 'HTTP \d+|not a status page'
          message: NGINX shows no status page to this host; add this to the server block of that port and reload, or set endpoint
          append_pattern: true
          server: |
            location = /nginx_status {
              stub_status;
              allow 127.0.0.1;
              allow ::1;
              deny all;
            }
