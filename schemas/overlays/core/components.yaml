components:
  receiver/otlp:
    schema:
      constraints:
        - when: protocols.grpc == nil && protocols.http == nil
          at: protocols
          message: '{key} listens on no protocol'
          hint: 'write grpc:, http: or both under protocols'

  processor/batch:
    schema:
      constraints:
        - when: send_batch_max_size > 0 && send_batch_max_size < send_batch_size
          at: send_batch_max_size
          message: send_batch_max_size {send_batch_max_size} is below send_batch_size {send_batch_size}
          hint: raise it, lower send_batch_size, or write 0 for no limit
        - {when: timeout < 0, at: timeout, message: timeout cannot be negative, hint: write 0s to send at once}
      properties:
        metadata_keys:
          checks: [{use: unique, ignoreCase: true}]

  exporter/otlp:
    schema:
      constraints:
        - when: endpoint in ["", "http://", "https://", "dns://", "dns:///"]
          at: endpoint
          message: '{key} needs an endpoint'
          hint: set endpoint to host:port
      checks: [{use: grpc-endpoint, until: v0.142.0}]

  exporter/otlphttp:
    schema:
      constraints:
        - when: endpoint + traces_endpoint + metrics_endpoint + logs_endpoint + (profiles_endpoint ?? "") == ""
          at: endpoint
          message: '{key} needs an endpoint'
          hint: set endpoint to a URL such as https://host:4318
      checks: [{use: otlp-http-urls, stage: create}]

  exporter/debug:
    schema:
      constraints:
        - when: lower(string(verbosity)) not in ["basic", "normal", "detailed", "", "0", "1", "2"]
          at: verbosity
          message: debug has no verbosity {verbosity}
          hint: use basic, normal or detailed; to print nothing, use the nop exporter
        - since: v0.146.0
          when: use_internal_logger && written("output_paths") && !isNull("output_paths")
          at: output_paths
          message: output_paths has no effect on the Collector's own logger
          hint: 'add use_internal_logger: false'
        - since: v0.146.0
          when: use_internal_logger == false && written("output_paths") && !isNull("output_paths") && len(output_paths) == 0
          at: output_paths
          message: output_paths cannot be empty
          hint: name stdout, stderr or a file, or remove it
      properties:
        output_paths:
          items:
            constraints:
              - stage: create
                when: '!(self startsWith "/") && (url(self) == nil || url(self).scheme not in ["", "file"]) && self[1:2] != ":"'
                message: the Collector cannot write to {self}
                hint: name stdout, stderr or a file

  extension/zpages:
    schema:
      required: [endpoint]

definitions:
  otlphttpexporter.EncodingType:
    open: false
    enum: [proto, json]

  otlpreceiver.SanitizedURLPath:
    open: false
    constraints:
      - {stage: decode, when: url(self) == nil, message: '{key} {self} is not the path of a URL'}

  # The processor and the extension share it.
  memorylimiter.Config:
    constraints:
      - when: check_interval <= 0
        at: check_interval
        message: '{key} needs a check_interval above 0s'
        hint: 1s suits most Collectors
      - when: limit_mib == 0 && limit_percentage == 0
        at: limit_mib
        message: '{key} needs a limit'
        hint: set limit_mib or limit_percentage
      - when: limit_percentage > 100
        at: limit_percentage
        message: limit_percentage {limit_percentage} is above 100
      - when: spike_limit_percentage > 100
        at: spike_limit_percentage
        message: spike_limit_percentage {spike_limit_percentage} is above 100
      - when: limit_mib > 0 && spike_limit_mib >= limit_mib
        at: spike_limit_mib
        message: spike_limit_mib {spike_limit_mib} is not below limit_mib {limit_mib}
        hint: it is the headroom under the limit, usually a fifth of it
      - when: limit_percentage > 0 && spike_limit_percentage >= limit_percentage
        at: spike_limit_percentage
        message: spike_limit_percentage {spike_limit_percentage} is not below limit_percentage {limit_percentage}
        hint: it is the headroom under the limit, usually a fifth of it
      - since: v0.121.0
        when: min_gc_interval_when_soft_limited < min_gc_interval_when_hard_limited
        at: min_gc_interval_when_soft_limited
        message: >-
          min_gc_interval_when_soft_limited {min_gc_interval_when_soft_limited} is shorter than
          min_gc_interval_when_hard_limited {min_gc_interval_when_hard_limited}
      - since: v0.156.0
        when: max_gc_interval_when_soft_limited < 0
        at: max_gc_interval_when_soft_limited
        message: max_gc_interval_when_soft_limited cannot be negative
      - since: v0.156.0
        when: max_gc_interval_when_hard_limited < 0
        at: max_gc_interval_when_hard_limited
        message: max_gc_interval_when_hard_limited cannot be negative
      - since: v0.156.0
        when: max_gc_interval_when_soft_limited > 0 && max_gc_interval_when_soft_limited < min_gc_interval_when_soft_limited
        at: max_gc_interval_when_soft_limited
        message: >-
          max_gc_interval_when_soft_limited {max_gc_interval_when_soft_limited} is shorter than
          min_gc_interval_when_soft_limited {min_gc_interval_when_soft_limited}
      - since: v0.156.0
        when: max_gc_interval_when_hard_limited > 0 && max_gc_interval_when_hard_limited < min_gc_interval_when_hard_limited
        at: max_gc_interval_when_hard_limited
        message: >-
          max_gc_interval_when_hard_limited {max_gc_interval_when_hard_limited} is shorter than
          min_gc_interval_when_hard_limited {min_gc_interval_when_hard_limited}
      - since: v0.156.0
        when: max_gc_interval_when_soft_limited > 0 && max_gc_interval_when_soft_limited < max_gc_interval_when_hard_limited
        at: max_gc_interval_when_soft_limited
        message: >-
          max_gc_interval_when_soft_limited {max_gc_interval_when_soft_limited} is shorter than
          max_gc_interval_when_hard_limited {max_gc_interval_when_hard_limited}
