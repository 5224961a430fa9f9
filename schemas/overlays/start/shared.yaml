# What shared blocks refuse only when a server or client is made from them.
definitions:
  confighttp.ServerConfig: &stream-server
    constraints:
      - stage: start
        when: transport startsWith "udp" || transport startsWith "ip"
        at: transport
        message: this server takes connections, and the transport {transport} has none
        hint: use tcp or unix
  configgrpc.ServerConfig: *stream-server

  configgrpc.ClientConfig:
    constraints:
      - stage: start
        when: compression not in ["", "none", "gzip", "snappy", "zstd"]
        at: compression
        message: gRPC has no compression {compression}
        hint: use gzip, snappy, zstd or none
  confighttp.ClientConfig:
    constraints:
      - stage: start
        when: proxy_url != "" && requestUri(proxy_url) == nil
        at: proxy_url
        message: proxy_url {proxy_url} is not a URL
        hint: write it with its scheme, as in http://proxy:3128

  configauth.Config:
    constraints:
      - stage: start
        when: authenticator == ""
        message: auth names no authenticator
        hint: set authenticator to an extension's id, or remove auth
  configmiddleware.Config:
    constraints:
      - {stage: start, when: id == "", message: this middleware names no extension, hint: set id}

  configtls.Config:
    properties:
      ca_pem: &pem
        # With `insecure`, a client may never build its TLS settings.
        checks: [{use: pem, stage: start, when: parent.insecure != true}]
      cert_pem: *pem
      key_pem: *pem

  migration.MetricsConfigV030: &telemetry-section
    checks: [{use: telemetry-sdk, stage: start, since: v0.139.0, when: written("readers") || written("processors")}]
  migration.TracesConfigV030: *telemetry-section
  migration.LogsConfigV030: *telemetry-section
