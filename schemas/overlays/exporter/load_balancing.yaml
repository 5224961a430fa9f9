components:
  exporter/load_balancing:
    schema:
      checks:
        - {use: one-of, at: routing_key, values: ['', traceID, service, attributes], stage: create, signals: [traces], readFrom: v0.156.0}
        - {use: one-of, at: routing_key, values: ['', service, resource, metric, streamID], stage: create, signals: [metrics], until: v0.140.0}
        - use: one-of
          at: routing_key
          values: ['', service, resource, metric, streamID, attributes]
          stage: create
          signals: [metrics]
          since: v0.140.0
          readFrom: v0.156.0
        - {use: one-of, at: routing_key, values: ['', service, traceID, resource, attributes], stage: create, signals: [logs], since: v0.156.0, readFrom: v0.156.0}
      constraints:
        - when: routing_key == "attributes" && len(routing_attributes) == 0
          at: routing_attributes
          since: v0.156.0
          message: the routing_key attributes needs routing_attributes
        - when: routing_key != "attributes" && len(routing_attributes) > 0
          at: routing_attributes
          since: v0.156.0
          message: routing_attributes works only with the routing_key attributes
      properties:
        protocol:
          properties:
            otlp:
              # Later, every gRPC client has this check.
              checks: [{use: grpc-endpoint, since: v0.139.0, until: v0.142.0}]
              constraints:
                - {when: endpoint == "", at: endpoint, since: v0.139.0, until: v0.140.0, message: endpoint cannot be empty, hint: remove it}
        resolver:
          constraints:
            - when: 'count([static, dns, k8s, aws_cloud_map], # != nil) > 1'
              stage: create
              message: resolver takes only one of static, dns, k8s and aws_cloud_map
            - when: 'none([static, dns, k8s, aws_cloud_map], # != nil)'
              stage: create
              message: the exporter needs a resolver to find its backends
              hint: add static, dns, k8s or aws_cloud_map under resolver
            - {when: len(static.hostnames) == 0, at: 'static::hostnames', stage: create, message: the static resolver needs hostnames}
            - {when: dns.hostname == "", at: 'dns::hostname', stage: create, message: the dns resolver needs a hostname}
            - {when: k8s.service == "", at: 'k8s::service', stage: create, message: the k8s resolver needs a service}
          properties:
            aws_cloud_map:
              checks: [{use: not-empty, keys: [namespace, service_name], stage: create}]
