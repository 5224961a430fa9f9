# Receivers that listen for another product's protocol.
components:
  receiver/carbon:
    schema:
      checks:
        - {use: range, at: tcp_idle_timeout, min: 0}
        - {use: not-empty, keys: [endpoint], stage: create}
  receiver/wavefront:
    schema:
      checks: [{use: range, at: tcp_idle_timeout, min: 0}]
  receiver/cloudflare:
    schema:
      properties:
        logs:
          required: [endpoint]
          checks:
            - {use: host-port, at: endpoint}
            - {use: one-of, at: timestamp_format, values: ['', unix, unixnano, rfc3339], readFrom: v0.139.0}
          properties:
            tls: {required: [cert_file, key_file]}
  receiver/faro:
    schema: {open: false, required: [endpoint]}
  receiver/libhoney:
    schema:
      open: false
      constraints:
        - {when: http == nil, at: http, since: v0.139.0, until: v0.140.0, message: the libhoney receiver needs http}
      checks: [{use: url, at: 'http::traces_url_paths', stage: decode}]
  receiver/loki:
    schema:
      open: false
      default: &offUntilWritten {protocols: {grpc: {$off: true}, http: {$off: true}}}
      constraints: &needsProtocol
        # With no settings at all, the code that turns the protocols off does not run.
        - when: protocols.grpc == nil && protocols.http == nil && !isNull(self)
          at: protocols
          message: the receiver has no protocol to listen on
          hint: add grpc or http under protocols
  receiver/skywalking:
    schema:
      open: false
      default: *offUntilWritten
      constraints: *needsProtocol
      properties:
        protocols:
          properties:
            grpc: &hasPort
              required: [endpoint]
              checks: [{use: host-port, at: endpoint, minPort: 1}]
            http: *hasPort
  receiver/signalfx:
    schema: *hasPort
  receiver/splunk_hec:
    schema:
      checks: [{use: not-empty, keys: [endpoint], stage: create}]
  receiver/netflow:
    schema:
      checks:
        - {use: one-of, at: scheme, values: [netflow, sflow], readFrom: v0.139.0}
        - {use: range, at: [sockets, workers, port], above: 0}
  receiver/webhookevent:
    schema:
      required: [endpoint]
      checks:
        - {use: at-most-one, groups: [[split_logs_at_newline, split_logs_at_json_boundary]]}
        - {use: regexp, at: header_attribute_regex}
      properties:
        required_header:
          checks: [{use: not-empty, keys: [key, value], when: key != "" || value != ""}]
        read_timeout: &shortTimeout
          constraints:
            - when: type(self) == "string" && self != "" && (!isDuration(self) || duration(self) > duration("10s"))
              message: '{key} {value} must be a duration of at most 10s'
            # The embedded HTTP server reads the same key, as a duration.
            - {when: self == "", stage: decode, since: v0.139.0, until: v0.140.0, message: '{key} cannot be empty'}
        write_timeout: *shortTimeout
definitions:
  carbonreceiver/protocol.Config:
    open: false
    properties:
      type: {enum: [plaintext, regex]}
      config:
        replace: true
        type: object
        properties:
          name_separator: {type: string}
          rules:
            type: array
            items:
              type: object
              properties:
                regexp: {type: string, checks: [{use: regexp, stage: create}]}
                name_prefix: {type: string}
                labels: {type: object, additionalProperties: {type: string}}
                type: {type: string, checks: [{use: one-of, values: ['', gauge, cumulative], stage: create}]}
              constraints:
                - when: 'any(split(replace(regexp, "(?P<", "(?<"), "(?<")[1:], !(# startsWith "key_" || # startsWith "name_"))'
                  at: regexp
                  stage: create
                  message: a group's name must start with key_ or name_
    constraints:
      - {when: 'self.type == "regex" && len(config.rules) == 0', at: 'config::rules', stage: create, message: the regex parser needs rules}
      - when: self.type in ["plaintext", ""] && (written("config::rules") || written("config::name_separator"))
        at: config
        stage: decode
        message: the plaintext parser has no settings
        hint: 'write type: regex'
