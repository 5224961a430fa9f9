# Settings of contrib types that no reading has. Keys and types are from their source between v0.152.0 and v0.153.0,
# and later keys from the history. Their factories were not read, nor any Validate but those that are ported here.
components:
  processor/logstransform:
    schema:
      type: object
      readFrom: v0.152.0
      allOf: [{$ref: adapter.BaseConfig}]
      checks: [{use: not-empty, keys: [operators], stage: create}]
  processor/drain:
    schema:
      type: object
      readFrom: v0.152.0
      defaultsUnread: true
      properties:
        tree_depth: {type: integer}
        merge_threshold: {type: number}
        max_node_children: {type: integer}
        max_clusters: {type: integer}
        extra_delimiters: &strings {type: array, items: {type: string}}
        body_field: {type: string}
        template_attribute: {type: string}
        seed_templates: *strings
        seed_logs: *strings
        warmup_min_clusters: {type: integer}
        storage: {type: string, format: component-id, optional: pointer, since: v0.153.0, facts: {extension: {role: storage}}}
        save_interval: {type: string, format: duration, since: v0.153.0}
        extract_parameters: {type: boolean, since: v0.157.0, until: v0.158.0}
        params_attribute: {type: string, since: v0.157.0, until: v0.158.0}
        emit_wildcards: {type: boolean, since: v0.158.0}
        masking_rules: {type: array, items: {type: object, additionalProperties: {}}, since: v0.158.0}
        parameter_key_prefix: {type: string, since: v0.158.0}
        wildcards_attribute: {type: string, since: v0.158.0}
      checks:
        - {use: range, at: tree_depth, min: 3}
        - {use: range, at: merge_threshold, min: 0, max: 1}
        - {use: range, at: [warmup_min_clusters, save_interval], min: 0}
      constraints:
        - {when: save_interval > 0 && storage == nil, at: save_interval, message: save_interval needs a storage to save to}
  connector/slowsql:
    schema:
      type: object
      readFrom: v0.152.0
      defaultsUnread: true
      properties:
        threshold: {type: string, format: duration}
        db_system: *strings
        dimensions:
          type: array
          items:
            type: object
            readFrom: v0.152.0
            properties: {name: {type: string}, default: {type: string, optional: pointer}}
  exporter/alertmanager:
    schema:
      type: object
      readFrom: v0.152.0
      defaultsUnread: true
      allOf: [{$ref: confighttp.ClientConfig}]
      properties:
        sending_queue: &queue {$ref: exporterhelper/queuebatch.Config, optional: block}
        retry_on_failure: &retry {$ref: configretry.BackOffConfig}
        generator_url: {type: string}
        severity: {type: string}
        severity_attribute: {type: string}
        api_version: {type: string}
        event_labels: *strings
  exporter/google_cloud_storage:
    schema:
      type: object
      readFrom: v0.152.0
      defaultsUnread: true
      properties:
        encoding: {type: string, format: component-id, optional: pointer, facts: {extension: {}}}
        bucket:
          type: object
          readFrom: v0.152.0
          properties:
            name: {type: string}
            project_id: {type: string}
            region: {type: string}
            file_prefix: {type: string}
            reuse_if_exists: {type: boolean}
            compression: {$ref: configcompression.Type, since: v0.146.0}
            partition:
              since: v0.144.0
              type: object
              readFrom: v0.152.0
              properties: {format: {type: string}, prefix: {type: string}}
        timeout: {type: string, format: duration, since: v0.153.0}
        sending_queue: {<<: *queue, since: v0.153.0}
        retry_on_failure: {<<: *retry, since: v0.153.0}
        resource_attrs_to_gcs: {type: object, additionalProperties: {}, since: v0.155.0}
        universe_domain: {type: string, since: v0.155.0}
  extension/remotetap:
    schema:
      type: object
      readFrom: v0.152.0
      defaultsUnread: true
      allOf: [{$ref: confighttp.ServerConfig}]
  extension/avro_log_encoding:
    schema:
      type: object
      readFrom: v0.152.0
      required: [schema]
      properties:
        schema: {type: string}
  receiver/osquery:
    schema:
      type: object
      readFrom: v0.152.0
      defaultsUnread: true
      allOf: &scrapes [{$ref: scraperhelper.ControllerConfig}]
      properties:
        extensions_socket: {type: string}
        queries: *strings
  receiver/icmpcheckreceiver:
    schema:
      type: object
      readFrom: v0.152.0
      defaultsUnread: true
      allOf: *scrapes
      required: [targets]
      properties:
        targets:
          type: array
          defaultsUnread: false
          items:
            type: object
            readFrom: v0.152.0
            required: [host]
            properties:
              host: {type: string}
              ping_count: {type: integer}
              ping_timeout: {type: string, format: duration}
              ping_interval: {type: string, format: duration}
        metrics:
          type: object
          readFrom: v0.158.0
          properties:
            ping.loss.ratio: &switch {type: object, properties: {enabled: {type: boolean}}, additionalProperties: {}}
            ping.rtt.avg: *switch
            ping.rtt.max: *switch
            ping.rtt.min: *switch
            ping.rtt.stddev: *switch
        resource_attributes:
          type: object
          readFrom: v0.158.0
          properties: {net.peer.ip: *switch, net.peer.name: *switch}
  receiver/systemd:
    schema:
      type: object
      readFrom: v0.152.0
      defaultsUnread: true
      allOf: *scrapes
      properties:
        scope: {type: string}
        units: *strings
        metrics:
          type: object
          readFrom: v0.158.0
          properties:
            systemd.unit.state: *switch
            systemd.unit.cpu.time: {<<: *switch, until: v0.143.0}
            systemd.service.cpu.time: {<<: *switch, since: v0.143.0}
            systemd.service.restarts: {<<: *switch, since: v0.143.0}
        resource_attributes:
          type: object
          readFrom: v0.158.0
          properties: {systemd.unit.name: *switch}
  receiver/windows_service:
    schema:
      type: object
      readFrom: v0.152.0
      defaultsUnread: true
      allOf: *scrapes
      properties:
        include_services: *strings
        exclude_services: *strings
        metrics:
          type: object
          readFrom: v0.158.0
          properties: {windows.service.status: *switch}
  receiver/pprof:
    # It had other settings before.
    schema:
      since: v0.153.0
      type: object
      readFrom: v0.153.0
      defaultsUnread: true
      properties:
        remote:
          type: object
          readFrom: v0.153.0
          optional: block
          allOf: [{$ref: scraperhelper.ControllerConfig}, {$ref: confighttp.ClientConfig}]
        file:
          type: object
          readFrom: v0.153.0
          optional: block
          allOf: *scrapes
          properties:
            include: {type: string}
        self:
          type: object
          readFrom: v0.153.0
          optional: block
          allOf: *scrapes
          properties:
            block_profile_fraction: {type: integer}
            mutex_profile_fraction: {type: integer}
        server:
          type: object
          readFrom: v0.153.0
          optional: block
          allOf: [{$ref: confighttp.ServerConfig}]
