# Read at v0.139.0 and v0.156.0.
components:
  exporter/signalfx:
    schema:
      open: false
      required: [access_token]
      properties:
        default_properties:
          since: v0.142.0
          type: object
          additionalProperties:
            type: string
            constraints:
              - {when: self == "", since: v0.156.0, message: 'the property {key} needs a value'}
      checks:
        - {use: same-root-path, when: 'sync_host_metadata && (root_path ?? "") != ""'}
        - {use: range, at: timeout, min: 0}
        - {use: url, at: api_url, when: correlation.endpoint == "", stage: create, signals: [traces]}
      constraints:
        - when: realm == "" && (ingest_url == "" || api_url == "")
          at: realm
          message: the signalfx exporter needs realm, or both ingest_url and api_url
definitions:
  signalfxexporter/translation/dpfilters.StringFilter:
    open: false
    constraints:
      - &slashedPattern
        when: >-
          let text = trimPrefix(self, "!");
          len(text) > 2 && text startsWith "/" && text endsWith "/" && !isRegexp(text[1:-1])
        stage: decode
        message: '{value} is between slashes, and is not a regular expression that Go takes'
  signalfxexporter/translation/dpfilters.MetricFilter:
    properties:
      metric_name: &metricName
        constraints: [{<<: *slashedPattern, stage: create, signals: [metrics]}]
      metric_names: {items: *metricName}
      dimensions:
        additionalProperties:
          constraints:
            - when: type(self) not in ["string", "array"] || self == []
              stage: create
              signals: [metrics]
              message: the dimension {key} takes a string, or a list that is not empty
    constraints:
      - when: metric_name == "" && len(metric_names) == 0 && len(dimensions) == 0
        stage: create
        signals: [metrics]
        message: a filter needs metric_name, metric_names or dimensions
