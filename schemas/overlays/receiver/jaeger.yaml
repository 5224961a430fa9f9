components:
  receiver/jaeger:
    schema:
      constraints:
        - when: protocols.grpc == nil && protocols.thrift_http == nil && protocols.thrift_binary == nil && protocols.thrift_compact == nil
          at: protocols
          message: the jaeger receiver has no protocol to listen on
          hint: add grpc, thrift_http, thrift_binary or thrift_compact under protocols
        - when: remote_sampling != nil
          at: remote_sampling
          since: v0.139.0
          message: the jaeger receiver no longer serves sampling strategies
          hint: use the jaegerremotesampling extension
      properties:
        protocols:
          properties:
            grpc: &hasPort
              constraints:
                - when: let port = hostPort(endpoint)?.port ?? ""; !isInteger(port) || int(port) < 1 || int(port) > 65535
                  at: endpoint
                  message: endpoint {endpoint} must be host:port, with a port from 1 to 65535
            thrift_http: *hasPort
            thrift_binary: *hasPort
            thrift_compact: *hasPort
