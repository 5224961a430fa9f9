components:
  extension/basicauth:
    schema:
      constraints:
        - when: htpasswd != nil && client_auth != nil
          at: client_auth
          message: one basicauth extension is for a server (htpasswd) or for a client (client_auth), not for both
          hint: define two, as basicauth/server and basicauth/client
        - when: htpasswd == nil && client_auth == nil
          at: client_auth
          message: basicauth needs htpasswd, for a receiver, or client_auth, for an exporter
      properties:
        htpasswd:
          constraints:
            - when: secret_provider != nil && (file != "" || inline != "")
              at: secret_provider
              message: secret_provider cannot stand beside file or inline
            - when: file == "" && inline == "" && secret_provider == nil
              stage: create
              message: htpasswd needs file or inline
        client_auth:
          constraints:
            - when: secret_provider != nil && (username != "" || username_file != "" || password != "" || password_file != "")
              at: secret_provider
              message: secret_provider cannot stand beside a username or a password
            - when: secret_provider.username_key == "" || secret_provider.password_key == ""
              at: secret_provider
              message: for a client, secret_provider needs username_key and password_key
  extension/bearertokenauth:
    schema:
      constraints:
        - when: token == "" && len(tokens ?? []) == 0 && filename == ""
          at: token
          message: bearertokenauth needs token, tokens or filename
        - {when: 'token != "" && len(tokens) > 0', at: tokens, message: token and tokens cannot both be set}
        - when: (retry_on_failure.enabled || wait_for_token_file) && filename == ""
          at: filename
          message: retry_on_failure and wait_for_token_file need a filename to read
        - when: wait_for_token_file && !retry_on_failure.enabled
          at: wait_for_token_file
          message: wait_for_token_file needs retry_on_failure::enabled
  extension/oidc:
    schema:
      checks:
        - {use: unique, skipsEmpty: true, at: [issuer_url, 'providers::*::issuer_url']}
      constraints:
        # The settings at the top are one more provider, as soon as any of them is set.
        - when: >-
            issuer_url == "" && (audience != "" || ignore_audience || issuer_ca_path != "" || username_claim != "" || groups_claim != "")
          at: issuer_url
          message: oidc needs issuer_url
        - when: issuer_url != "" && audience == "" && !ignore_audience
          at: audience
          message: oidc needs audience, or ignore_audience
        - when: 'any(providers, .ignore_issuer) && (len(providers) > 1 || issuer_url != "")'
          at: providers
          message: ignore_issuer works only with a single provider
  extension/sigv4auth:
    schema:
      constraints:
        - when: (assume_role.web_identity_token_file ?? "") != "" && assume_role.arn == ""
          at: assume_role::arn
          message: web_identity_token_file needs arn, the role to assume
definitions:
  basicauthextension.SecretProviderConfig:
    required: [id]
  credentialsfile.RetryOnFailureConfig:
    constraints:
      - {when: enabled && max_retries < 0, at: max_retries, message: max_retries cannot be negative}
      - {when: enabled && interval <= 0, at: interval, message: interval must be above zero}
  oidcauthextension.ProviderCfg:
    required: [issuer_url]
    constraints:
      - {when: 'audience == "" && !ignore_audience', at: audience, message: 'a provider needs audience, or ignore_audience'}
