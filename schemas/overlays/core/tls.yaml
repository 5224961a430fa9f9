definitions:
  configtls.Config:
    constraints:
      - when: ca_file != "" && ca_pem != ""
        at: ca_pem
        message: ca_file and ca_pem both give the certificate authority
        hint: keep one of them
      - since: v0.136.0
        when: cert_file != "" && cert_pem != ""
        at: cert_pem
        message: cert_file and cert_pem both give the certificate
        hint: keep one of them
      - since: v0.136.0
        when: key_file != "" && key_pem != ""
        at: key_pem
        message: key_file and key_pem both give the private key
        hint: keep one of them
      - since: v0.136.0
        when: (cert_file != "" || cert_pem != "") && key_file == "" && key_pem == ""
        at: key_file
        message: '{key} has a certificate without its private key'
        hint: set key_file or key_pem; to trust a server's certificate, use ca_file instead
      - since: v0.136.0
        when: (key_file != "" || key_pem != "") && cert_file == "" && cert_pem == ""
        at: cert_file
        message: '{key} has a private key without its certificate'
        hint: set cert_file or cert_pem
      - when: min_version not in ["", "1.0", "1.1", "1.2", "1.3"]
        at: min_version
        message: min_version {min_version} is not a TLS version
        hint: write "1.0", "1.1", "1.2" or "1.3", with the quotes
      - when: max_version not in ["", "1.0", "1.1", "1.2", "1.3"]
        at: max_version
        message: max_version {max_version} is not a TLS version
        hint: write "1.0", "1.1", "1.2" or "1.3", with the quotes
      - when: max_version != "" && min_version != "" && max_version < min_version
        at: max_version
        message: max_version {max_version} is below min_version {min_version}
      - when: max_version in ["1.0", "1.1"] && min_version == ""
        at: max_version
        message: max_version {max_version} is below min_version, which is "1.2" by default
        hint: raise it, or set min_version too
    properties:
      # With `insecure`, a client may never build its TLS settings.
      curve_preferences:
        items:
          constraints:
            - stage: start
              when: parent.insecure != true && self not in ["P256", "P384", "P521", "X25519", "X25519MLKEM768"]
              message: there is no curve {self}
              hint: use P256, P384, P521, X25519 or X25519MLKEM768
      cipher_suites:
        checks: [{use: cipher-suites, stage: start, when: parent.insecure != true}]

  configtls.ServerConfig:
    constraints:
      - since: v0.136.0
        when: cert_file == "" && cert_pem == "" && key_file == "" && key_pem == ""
        message: a server's tls needs a certificate and its private key
        hint: set cert_file and key_file, or remove tls to serve without it
