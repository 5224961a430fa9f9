# Exporters to databases and search engines.
components:
  exporter/clickhouse:
    schema:
      required: [endpoint]
      checks:
        - {use: url, at: endpoint, needsHost: true, example: 'tcp://clickhouse:9000'}
      properties:
        json: {type: boolean, since: v0.148.0}
        profiles_table_name: {type: string, default: otel_profiles, since: v0.156.0}
        database_engine: {$ref: clickhouseexporter.DatabaseEngine, maybeSince: v0.159.0, since: v0.165.0}
  exporter/doris:
    schema:
      required: [endpoint]
      checks:
        - {use: not-empty, keys: [mysql_endpoint], when: create_schema}
        - {use: range, at: [history_days, create_history_days], min: 0, when: create_schema}
        - {use: range, at: replication_num, min: 1, when: create_schema}
      constraints:
        - when: create_schema && history_days > 0 && create_history_days > history_days
          at: create_history_days
          message: create_history_days {create_history_days} is above history_days {history_days}
      properties:
        timezone: {checks: [{use: time-zone}]}
        database: &identifier
          constraints:
            - {when: '!(self matches `^\w+$`)', message: '{key} {value} must be made of letters, digits and underscores'}
        table:
          properties: {logs: *identifier, traces: *identifier, metrics: *identifier}
  exporter/influxdb:
    schema:
      checks:
        - {use: one-of, at: precision, values: [ns, us, ms, s], when: written("precision")}
        - use: one-of
          at: metrics_schema
          values: [telegraf-prometheus-v1, telegraf-prometheus-v2, otel-v1]
          stage: create
          signals: [metrics]
          readFrom: v0.139.0
      properties:
        span_dimensions: {checks: [{use: unique}]}
        log_record_dimensions: {checks: [{use: unique}]}
  exporter/opensearch:
    schema:
      required: [dataset, namespace]
      checks:
        - {use: one-of, at: bulk_action, values: [create, index], readFrom: v0.139.0}
        - {use: one-of, at: 'mapping::mode', values: [ss4o, ecs, flatten_attributes, bodymap], readFrom: v0.139.0}
      properties:
        http: {required: [endpoint]}
        logs_index: &index
          constraints:
            - {when: 'len(split(self, "%{")) > 2', since: v0.139.0, until: v0.140.0, message: '{key} can have only one placeholder'}
        traces_index: *index
        logs_index_time_format: &timeFormat
          constraints:
            - when: self != "" && !(self matches `^(yy|MM|dd|HH|mm|ss|[-._+])*$`)
              message: '{key} {value} can have only yyyy, yy, MM, dd, HH, mm, ss and the signs - . _ +'
        traces_index_time_format: *timeFormat
  exporter/tinybird:
    schema:
      required: [endpoint, token]
      checks: [{use: url, at: endpoint, http: true, needsHost: true}]
definitions:
  clickhouseexporter.DatabaseEngine:
    type: object
    properties: {name: {type: string}, params: {type: string}}
  tinybirdexporter.SignalConfig:
    constraints:
      - when: '!(datasource matches `^\w+$`)'
        at: datasource
        message: '{key} needs a datasource, made of letters, digits and underscores'
