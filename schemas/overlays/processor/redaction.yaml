components:
  processor/redaction:
    schema:
      checks:
        - {use: regexp, at: [blocked_values, blocked_key_patterns, allowed_values, ignored_key_patterns], stage: create}
      constraints:
        - when: lower(hash_function) == "hmac-sha256" && len(hmac_key) < 32
          at: hmac_key
          message: hmac-sha256 needs an hmac_key of at least 32 bytes
        - when: lower(hash_function) == "hmac-sha512" && len(hmac_key) < 64
          at: hmac_key
          message: hmac-sha512 needs an hmac_key of at least 64 bytes
        - when: (masking_string ?? "") != "" && hash_function != ""
          at: masking_string
          message: a value is either masked or hashed, so masking_string cannot stand beside hash_function
definitions:
  redactionprocessor.HashFunction:
    - {open: false, ignoreCase: true, enum: ['', md5, sha1, sha3, hmac-sha256, hmac-sha512]}
    - {until: v0.140.0, enum: ['', md5, sha1, sha3]}
