# The prometheus receiver, and Prometheus's own config. Prometheus checks most of it while it decodes.
definitions:
  prometheusreceiver.Config:
    constraints:
      - when: target_allocator == nil && len(config?.scrape_configs ?? []) + len(config?.scrape_config_files ?? []) == 0
        at: config::scrape_configs
        message: the receiver has nothing to scrape
        hint: add a job under config::scrape_configs, or a target_allocator
  prometheusreceiver.APIServer:
    constraints:
      - when: enabled && server_config.endpoint == ""
        at: server_config::endpoint
        message: api_server needs server_config::endpoint
  prometheusreceiver/targetallocator.Config:
    required: [collector_id, endpoint]
    constraints:
      - when: requestUri(endpoint) == nil
        at: endpoint
        message: endpoint {endpoint} is not a URL
        hint: write it as http://host:port
      - when: collector_id contains "${"
        at: collector_id
        message: collector_id holds a ${…} that was not expanded
      - when: interval <= 0
        since: v0.165.0
        at: interval
        message: target_allocator needs an interval above zero
        hint: 'set interval: 30s'
  # These two are read by a YAML library that ignores unknown keys.
  prometheusreceiver/targetallocator.PromHTTPSDConfig:
    open: false
    ignoresUnknown: true
    properties:
      <<: &lenient
        basic_auth: { ignoresUnknown: true }
        oauth2: { ignoresUnknown: true, properties: { tls_config: { ignoresUnknown: true } } }
        tls_config: { ignoresUnknown: true }
      # The receiver overwrites it.
      url: { type: null }
  prometheusreceiver/targetallocator.PromHTTPClientConfig:
    open: false
    ignoresUnknown: true
    allOf: [{ $ref: common/config.HTTPClientConfig }]
    properties: *lenient

  prometheusreceiver.PromConfig:
    open: false
    checks:
      - { use: prometheus-jobs, stage: decode, until: v0.139.0 }
      - { use: prometheus-jobs, stage: decode, since: v0.139.0, until: v0.140.0, legacyRefusesGroups: true }
      - { use: prometheus-jobs, stage: decode, since: v0.140.0 }
    properties:
      remote_write: &unsupported
        items: { replace: true }
        constraints:
          - when: len(self) > 0
            message: '{key} is a part of Prometheus that the receiver does not have'
            hint: 'remove it: the receiver only scrapes'
      remote_read: *unsupported
      rule_files: *unsupported
      scrape_config_files:
        items:
          constraints:
            - when: self contains "*" && lastIndexOf(self, "/") > indexOf(self, "*")
              stage: decode
              message: '{key} has a * in a directory, and may have one only in the name of the file'
            - when: lastIndexOf(self, "[") > lastIndexOf(self, "]") && self not contains "\\"
              message: '{key} is a glob that has a [ without its ]'
  prometheus/config.AlertingConfig:
    open: false
    properties:
      alertmanagers: *unsupported
      alert_relabel_configs: *unsupported

  prometheus/config.GlobalConfig:
    open: false
    properties:
      scrape_protocols: &protocols
        constraints:
          - when: len(uniq(self)) < len(self)
            stage: decode
            message: scrape_protocols names a protocol twice
        checks: [{ use: prometheus-protocols, stage: decode }]
  prometheus/config.ScrapeConfig:
    open: false
    properties:
      scrape_protocols: *protocols
  prometheus/config.ScrapeProtocol:
    - enum: ['', PrometheusProto, PrometheusText0.0.4, PrometheusText1.0.0, OpenMetricsText0.0.1, OpenMetricsText1.0.0]
    - since: v0.140.0
      enum: ['', PrometheusProto, PrometheusText0.0.4, PrometheusText1.0.0, OpenMetricsText0.0.1, OpenMetricsText1.0.0, OpenMetricsText2.0.0]
  discovery/targetgroup.Group: { open: false }

  # prometheus-jobs checks each action's settings, as they depend on the job's naming scheme.
  relabel.Config:
    open: false
    default: { regex: (.*) }
  relabel.Action:
    open: false
    ignoreCase: true
    enum: [replace, keep, drop, keepequal, dropequal, hashmod, labelmap, labeldrop, labelkeep, lowercase, uppercase]
  relabel.Regexp:
    open: false
    checks: [{ use: prometheus-regexp, stage: decode }]

  common/model.Duration:
    open: false
    checks: [{ use: prometheus-duration, stage: decode }]
  units.Base2Bytes@yaml:
    open: false
    checks: [{ use: prometheus-size, stage: decode }]
  common/model.ValidationScheme: { open: false, enum: ['', legacy, utf8] }
  common/model.LabelName: { open: false }
  common/model.LabelSet: &labels
    open: false
    constraints: [{ when: '"" in self', stage: decode, message: a label name cannot be empty }]
  labels.Labels: *labels

  # The receiver makes no use of what follows, and still refuses mistakes in it.
  prometheus/config.LogLevel: { open: false, ignoreCase: true, enum: ['', debug, info, warn, error] }
  prometheus/config.TSDBConfig: { open: false }
  prometheus/config.ChunkEncodingConfig:
    properties:
      floats: { enum: ['', xor, xor2] }
  prometheus/config.TSDBRetentionConfig:
    open: false
    properties:
      percentage: { minimum: 0, maximum: 100 }
      size:
        constraints: [{ when: self startsWith "-", stage: decode, message: size cannot be negative }]
  prometheus/config.TracingClientType: { open: false, enum: [grpc, http] }
  prometheus/config.TracingConfig:
    open: false
    checks: [{ use: not-empty, keys: [endpoint], stage: decode }]
    properties:
      compression: { enum: ['', gzip] }
      headers:
        additionalProperties:
          constraints:
            - when: >-
                lower(key) in ["authorization", "host", "content-encoding", "content-length", "content-type",
                "user-agent", "connection", "keep-alive", "proxy-authenticate", "proxy-authorization",
                "www-authenticate", "accept-encoding"]
              stage: decode
              message: Prometheus sets the header {key} itself
  prometheus/config.OTLPConfig:
    open: false
    constraints:
      - when: translation_strategy in ["NoTranslation", "NoUTF8EscapingWithSuffixes"] && parent.global.metric_name_validation_scheme == "legacy"
        at: translation_strategy
        stage: decode
        message: 'translation_strategy {translation_strategy} cannot be used with metric_name_validation_scheme: legacy'
      - when: promote_all_resource_attributes && len(promote_resource_attributes) > 0
        at: promote_resource_attributes
        stage: decode
        message: promote_resource_attributes cannot be used with promote_all_resource_attributes
      - when: '!promote_all_resource_attributes && len(ignore_resource_attributes) > 0'
        at: ignore_resource_attributes
        stage: decode
        message: ignore_resource_attributes needs promote_all_resource_attributes
    properties:
      translation_strategy:
        enum: ['', UnderscoreEscapingWithSuffixes, UnderscoreEscapingWithoutSuffixes, NoUTF8EscapingWithSuffixes, NoTranslation]
      promote_resource_attributes: &attributeNames
        constraints:
          - when: 'let names = map(self, trim(#)); "" in names || len(uniq(names)) < len(names)'
            stage: decode
            message: '{key} has a name that is empty or repeated'
      ignore_resource_attributes: *attributeNames
