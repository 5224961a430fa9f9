# The HTTP client settings that a Prometheus job shares with its service discovery.
definitions:
  common/config.Secret: { open: false, secret: true }
  common/config.TLSVersion: { open: false, enum: [TLS10, TLS11, TLS12, TLS13] }
  common/config.URL:
    open: false
    constraints: [{ when: url(self) == nil, stage: decode, message: '{key} {self} is not a URL' }]

  common/config.HTTPClientConfig:
    open: false
    checks:
      - use: at-most-one
        stage: decode
        groups: [[basic_auth, authorization, oauth2, bearer_token, bearer_token_file]]
  common/config.BasicAuth:
    open: false
    checks:
      - use: at-most-one
        stage: decode
        groups: [[username, username_file, username_ref], [password, password_file, password_ref]]
  common/config.Authorization:
    checks: [{ use: at-most-one, stage: decode, groups: [[credentials, credentials_file, credentials_ref]] }]
    constraints:
      - when: lower(trim(self["type"])) == "basic"
        at: type
        stage: decode
        message: authorization cannot be of the type Basic
        hint: use basic_auth
  common/config.OAuth2:
    open: false
    checks:
      - { use: not-empty, keys: [client_id, token_url], stage: decode }
      - use: at-most-one
        stage: decode
        when: grant_type != "urn:ietf:params:oauth:grant-type:jwt-bearer"
        groups: [[client_secret, client_secret_file, client_secret_ref]]
      - use: at-most-one
        stage: decode
        when: grant_type == "urn:ietf:params:oauth:grant-type:jwt-bearer"
        groups: [[client_certificate_key, client_certificate_key_file, client_certificate_key_ref]]
    constraints:
      - when: grant_type == "urn:ietf:params:oauth:grant-type:jwt-bearer" && signature_algorithm not in ["", "RS256", "RS384", "RS512"]
        at: signature_algorithm
        stage: decode
        message: signature_algorithm {signature_algorithm} is not one of RS256, RS384, RS512
  common/config.TLSConfig:
    open: false
    checks:
      - use: at-most-one
        stage: decode
        groups: [[ca, ca_file, ca_ref], [cert, cert_file, cert_ref], [key, key_file, key_ref]]
    constraints:
      - when: (cert != "" || cert_file != "" || cert_ref != "") && key + key_file + key_ref == ""
        at: key_file
        stage: decode
        message: a client certificate needs key_file or key
      - when: (key != "" || key_file != "" || key_ref != "") && cert + cert_file + cert_ref == ""
        at: cert_file
        stage: decode
        message: a client key needs cert_file or cert
  common/config.ProxyConfig:
    checks:
      - use: at-most-one
        stage: decode
        groups: [[proxy_from_environment, proxy_url], [proxy_from_environment, no_proxy]]
    constraints:
      - when: len(proxy_connect_header) > 0 && !proxy_from_environment && proxy_url == ""
        at: proxy_connect_header
        stage: decode
        message: proxy_connect_header needs proxy_url or proxy_from_environment
      - when: no_proxy != "" && !proxy_from_environment && !written("proxy_url")
        at: no_proxy
        stage: decode
        message: no_proxy needs proxy_url
  common/config.Headers:
    additionalProperties:
      constraints:
        - when: >-
            lower(key) in ["authorization", "host", "content-encoding", "content-length", "content-type", "user-agent",
            "connection", "keep-alive", "proxy-authenticate", "proxy-authorization", "www-authenticate",
            "accept-encoding", "x-prometheus-remote-write-version", "x-prometheus-remote-read-version",
            "x-prometheus-scrape-timeout-seconds", "x-amz-date", "x-amz-security-token", "x-amz-content-sha256"]
          stage: decode
          message: Prometheus sets the header {key} itself
          hint: remove it; credentials go in authorization or basic_auth
