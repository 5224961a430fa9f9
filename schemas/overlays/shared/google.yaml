components:
  exporter/googlecloud:
    schema:
      checks:
        - {use: regexp, at: 'metric::resource_filters::*::regex'}
        - {use: one-of, at: ['metric::compression', 'log::compression'], values: ['', gzip], readFrom: v0.139.0}
      constraints:
        - {when: trace.compression != "", at: 'trace::compression', message: traces cannot be compressed}
      properties:
        trace:
          properties:
            attribute_mappings:
              checks: [{use: unique, at: '*::key'}, {use: unique, at: '*::replacement'}]
  exporter/googlemanagedprometheus:
    schema:
      checks:
        - {use: regexp, at: 'metric::resource_filters::*::regex'}
        - {use: one-of, at: 'metric::compression', values: ['', gzip], readFrom: v0.139.0}
  exporter/googlecloudpubsub:
    schema:
      checks:
        - {use: one-of, at: compression, values: ['', gzip], readFrom: v0.139.0}
        - {use: one-of, at: 'watermark::behavior', values: ['', earliest, current]}
      constraints:
        # Which project ids it takes may widen, so only the form is judged.
        - when: '!(topic startsWith "projects/" && topic contains "/topics/")'
          at: topic
          message: the exporter needs a topic as projects/PROJECT/topics/NAME
        - when: '!(topic matches "^projects/[a-z][a-z0-9-]*/topics/")'
          at: topic
          since: v0.139.0
          until: v0.140.0
          message: &projectId a project's id starts with a letter, and has only small letters, digits and hyphens
      properties:
        ordering:
          checks: [{use: not-empty, keys: [from_resource_attribute], when: enabled}]
  receiver/googlecloudpubsub:
    schema:
      checks:
        - {use: one-of, at: compression, values: ['', gzip], stage: create, readFrom: v0.139.0}
      constraints:
        - when: '!(subscription contains "projects/" && subscription contains "/subscriptions/")'
          at: subscription
          stage: create
          message: the receiver needs a subscription as projects/PROJECT/subscriptions/NAME
        - when: '!(subscription matches "projects/[a-z][a-z0-9-]*/subscriptions/")'
          at: subscription
          stage: create
          since: v0.139.0
          until: v0.140.0
          message: *projectId
  receiver/googlecloudmonitoring:
    schema:
      required: [metrics_list]
      checks: [{use: range, at: collection_interval, min: 1m}]
  receiver/googlecloudspanner:
    schema:
      required: [projects]
      checks:
        - {use: range, at: collection_interval, min: 1m}
        - {use: range, at: top_metrics_query_max_rows, min: 1, max: 100}
        - {use: range, at: cardinality_total_limit, min: 0}
  extension/googleclientauth:
    schema:
      checks:
        - {use: one-of, at: token_type, values: [access_token, id_token], readFrom: v0.139.0, since: v0.139.0}
        - {use: not-empty, keys: [audience], when: token_type == "id_token"}
  extension/googlecloudlogentry_encoding:
    schema:
      checks:
        - {use: one-of, at: handle_json_payload_as, values: [json, text], readFrom: v0.139.0}
        - {use: one-of, at: handle_proto_payload_as, values: [json, text, protobuf], readFrom: v0.139.0}
definitions:
  googlecloudmonitoringreceiver.MetricConfig:
    checks: [{use: at-most-one, groups: [[metric_name, metric_descriptor_filter]]}]
    constraints:
      - when: metric_name == "" && (metric_descriptor_filter ?? "") == ""
        at: metric_name
        message: a metric needs metric_name or metric_descriptor_filter
  googlecloudspannerreceiver.Project:
    required: [project_id, instances]
  googlecloudspannerreceiver.Instance:
    required: [instance_id, databases]
    constraints:
      - {when: '"" in databases', at: databases, message: a database's name cannot be empty}
