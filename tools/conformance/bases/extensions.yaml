extensions:
  zpages: {endpoint: 127.0.0.1:55679}
  memory_limiter: {check_interval: 1s, limit_mib: 512}
  basicauth: {client_auth: {username: writer, password: secret}}
  basicauth/server: {htpasswd: {inline: 'reader:secret'}}
  bearertokenauth: {scheme: Bearer, token: secret}
  otlp_encoding: {protocol: otlp_json}
  health_check: {endpoint: 127.0.0.1:13133, path: /health}
  healthcheckv2:
    use_v2: true
    http: {endpoint: 127.0.0.1:13133, status: {enabled: true, path: /status}}
    grpc: {endpoint: 127.0.0.1:13132}
  oidc: {providers: [{issuer_url: 'https://login.example.com', audience: collector}]}
  pprof: {endpoint: 127.0.0.1:1777, block_profile_fraction: 3}
  sigv4auth: {region: eu-west-1, service: aps}
  file_storage: {directory: ., timeout: 2s, compaction: {on_start: true, directory: .}}
  file_storage/made: {directory: state, create_directory: true, directory_permissions: '0700', compaction: {directory: .}}
