definitions:
  configcompression.Type:
    - {open: false, enum: [gzip, zlib, deflate, snappy, x-snappy-framed, zstd, lz4, none, '']}
    - {until: v0.126.0, enum: [gzip, zlib, deflate, snappy, zstd, lz4, none, '']}
    - {until: v0.112.0, enum: [gzip, zlib, deflate, snappy, zstd, none, '']}

  configopaque.MapList:
    - open: false
      anyOf:
        - {type: object, additionalProperties: {type: string, secret: true}}
        - since: v0.139.0
          type: array
          items: {$ref: configopaque.Pair}
          checks: [{use: unique, at: '*::name'}]

  confignet.TransportType:
    - {open: false, enum: [tcp, tcp4, tcp6, udp, udp4, udp6, ip, ip4, ip6, unix, unixgram, unixpacket, npipe, '']}
    - {until: v0.151.0, enum: [tcp, tcp4, tcp6, udp, udp4, udp6, ip, ip4, ip6, unix, unixgram, unixpacket, '']}

  confignet.AddrConfig:
    constraints:
      # Only where it is written: a component that was read at an older release lacks the defaults of newer keys.
      - when: written("transport") && transport == ""
        at: transport
        message: transport cannot be empty
        hint: remove it, or write a transport such as tcp
      - since: v0.151.0
        when: >-
          transport == "npipe" && (len(endpoint) > 256 || !(lower(endpoint) matches `^\\\\.+?\\pipe\\[^\\]+$`))
        at: endpoint
        message: endpoint {endpoint} is not the path of a named pipe
        hint: write \\.\pipe\name, in at most 256 characters

  configgrpc.ClientConfig:
    checks: [{use: grpc-endpoint, since: v0.142.0, when: endpoint != ""}]
    constraints:
      # gRPC knows the balancers whose packages a build happens to link. These are contrib's. It ignored case before v1.82.
      - &unknown-balancer
        since: v0.111.0
        when: >-
          written("balancer_name") && (
            let name = isAtLeast("v0.156.0") ? balancer_name : lower(balancer_name);
            name not in ["", "pick_first", "pick_first_leaf", "round_robin", "grpclb", "weighted_round_robin"]
            && !(name endsWith "_experimental")
          )
        at: balancer_name
        message: gRPC has no balancer {balancer_name}
        hint: use round_robin or pick_first
      - {<<: *unknown-balancer, since: v0.100.0, until: v0.111.0, stage: start}
      - &dialer-needs-gate
        gate: -pkg.configmiddleware.CustomTCPRouting
        when: dialer_middleware != nil
        at: dialer_middleware
        message: dialer_middleware needs a feature gate
        hint: run the Collector, and otelcfg, with --feature-gates pkg.configmiddleware.CustomTCPRouting

  configgrpc.ServerConfig:
    - since: v0.109.0
      constraints:
        # The Collector looks at the sign of the size in bytes, which can overflow.
        - when: max_recv_msg_size_mib < 0 && max_recv_msg_size_mib >= -(2 ** 43)
          at: max_recv_msg_size_mib
          message: max_recv_msg_size_mib cannot be negative
        - when: max_recv_msg_size_mib >= 2 ** 43 && (max_recv_msg_size_mib < 2 ** 44 || max_recv_msg_size_mib >= 2 ** 63)
          at: max_recv_msg_size_mib
          message: max_recv_msg_size_mib {max_recv_msg_size_mib} is more bytes than the Collector can count
        - {when: read_buffer_size < 0, at: read_buffer_size, message: read_buffer_size cannot be negative}
        - {when: write_buffer_size < 0, at: write_buffer_size, message: write_buffer_size cannot be negative}

  confighttp.ClientConfig:
    constraints:
      - since: v0.118.0
        when: compression in ["gzip", "zlib", "deflate"] && (compression_params.level < -2 || compression_params.level > 9)
        at: compression_params::level
        message: '{compression} has no level {compression_params.level}'
        hint: use 1 (fastest) to 9 (smallest), or -1 for the default
      - since: v0.118.0
        when: compression in ["snappy", "x-snappy-framed", "lz4"] && compression_params.level != 0
        at: compression_params::level
        message: '{compression} has no levels'
        hint: remove level, or use gzip or zstd
      - *dialer-needs-gate
