# When it is created, the receiver writes its config out and has Prometheus read it again. v0.139.0 writes secrets
# without quotes, and crashes on those that are written although they are empty.
definitions:
  common/config.Secret:
    since: v0.139.0
    until: v0.140.0
    checks: [{ use: prometheus-secret, stage: create }]
  common/config.OAuth2:
    since: v0.139.0
    until: v0.140.0
    constraints:
      - when: client_secret == "" && root.target_allocator == nil
        at: client_secret
        stage: create
        message: this release crashes on an oauth2 block without client_secret
        hint: set client_secret, or use a newer Collector
  discovery/scaleway.SDConfig:
    since: v0.139.0
    until: v0.140.0
    constraints:
      - when: secret_key == ""
        at: secret_key
        stage: create
        message: this release crashes on Scaleway discovery without secret_key
        hint: set secret_key, or use a newer Collector
  discovery/openstack.SDConfig:
    since: v0.139.0
    until: v0.140.0
    constraints:
      - when: password == "" || application_credential_secret == ""
        stage: create
        message: this release crashes on OpenStack discovery without both password and application_credential_secret
        hint: use a newer Collector
