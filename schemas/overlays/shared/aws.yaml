components:
  # These two were read at v0.139.0 and v0.156.0.
  exporter/awsemf:
    schema:
      constraints:
        # The Collector crashes on it.
        - when: 'any(0..len(metric_declarations), isNull("metric_declarations::" + string(#)))'
          at: metric_declarations
          message: a metric declaration cannot be empty
      properties: &logGroup
        log_retention:
          constraints:
            - when: self not in [0, 1, 3, 5, 7, 14, 30, 60, 90, 120, 150, 180, 365, 400, 545, 731, 1827, 2192, 2557, 2922, 3288, 3653]
              message: the exporter does not take a log_retention of {value} days
              hint: use 1, 3, 5, 7, 14, 30, 60, 90, 120, 150, 180, 365, 400, 545, 731, 1827, 2192, 2557, 2922, 3288 or 3653, or 0 for ever
        tags:
          constraints:
            - when: written(parent, "tags") && !isNull(parent, "tags") && (len(self) < 1 || len(self) > 50)
              message: a log group takes from 1 to 50 tags
          additionalProperties:
            constraints:
              - when: '!(key matches `^[\p{L}\p{Z}\p{N}_.:/=+\-@]{1,128}$`)'
                message: a tag's name is 1 to 128 letters, digits, spaces or _.:/=+-@
              - when: '!(self matches `^[\p{L}\p{Z}\p{N}_.:/=+\-@]{1,256}$`)'
                message: a tag's value is 1 to 256 letters, digits, spaces or _.:/=+-@
  exporter/awscloudwatchlogs:
    schema:
      required: [log_group_name, log_stream_name]
      properties:
        <<: *logGroup
        log_group_name: &placeholders
          constraints:
            - since: v0.139.0
              when: >-
                any(split(self, "{")[1:], # contains "}" && split(#, "}")[0] not in ["ClusterName", "TaskId", "NodeName",
                "PodName", "ServiceName", "ContainerInstanceId", "TaskDefinitionFamily", "InstanceId", "FaasName", "FaasVersion"])
              message: '{key} {value} has a placeholder that the exporter does not know'
              hint: >-
                it knows ClusterName, TaskId, NodeName, PodName, ServiceName, ContainerInstanceId, TaskDefinitionFamily,
                InstanceId, FaasName and FaasVersion
        log_stream_name: *placeholders
  receiver/awscloudwatch:
    schema:
      open: false
      required: [region]
      checks:
        - {use: url, at: imds_endpoint, request: true}
        - {use: range, at: ['logs::max_events_per_request', 'logs::groups::autodiscover::limit'], above: 0}
        - {use: range, at: 'logs::poll_interval', min: 1s}
      constraints:
        - when: (logs.start_from ?? "") != "" && !(logs.start_from matches `^\d{4}-\d\d-\d\dT\d\d?:\d\d:\d\d([.,]\d+)?(Z|[-+]\d\d:\d\d)$`)
          at: logs::start_from
          message: start_from {logs.start_from} is not a time such as 2025-01-31T12:00:00Z
  receiver/awsfirehose:
    schema:
      required: [endpoint]
      checks: [{use: at-most-one, groups: [[record_type, encoding]]}]
  receiver/awss3:
    schema:
      properties:
        s3downloader:
          required: [s3_bucket]
          checks: [{use: one-of, at: s3_partition, values: [hour, minute], until: v0.142.0}]
        starttime: &time
          constraints:
            - when: self != "" && !(self matches `^\d{4}-\d\d-\d\d($| \d\d?:\d\d$|T)`)
              message: '{key} {value} is not a time such as 2025-01-31, "2025-01-31 12:00" or 2025-01-31T12:00:00Z'
        endtime: *time
        sqs:
          required: [queue_url, region]
          checks:
            - {use: range, at: wait_time_seconds, min: 0, max: 20}
            - {use: range, at: max_number_of_messages, min: 1, max: 10}
      checks:
        - {use: not-empty, keys: [starttime, endtime], when: sqs == nil}
      constraints:
        - {when: sqs != nil && starttime != "", at: starttime, message: &oneSource 'the receiver reads a span of time or follows sqs, not both'}
        - {when: sqs != nil && starttime == "" && endtime != "", at: endtime, message: *oneSource}
  extension/awslogs_encoding:
    schema:
      checks:
        - use: one-of
          at: format
          readFrom: v0.139.0
          values:
            [cloudwatch, vpcflow, s3access, waf, cloudtrail, elbaccess, networkfirewall, vpc_flow_log, elb_access_log,
             s3_access_log, cloudtrail_log, waf_log, cloudwatch_logs_subscription_filter]
        - {use: one-of, at: ['vpcflow::file_format', 'vpc_flow_log::file_format'], values: [plain-text, parquet], readFrom: v0.139.0}
  extension/awscloudwatchmetricstreams_encoding:
    schema:
      checks:
        - {use: one-of, at: format, values: [json, opentelemetry1.0], readFrom: v0.139.0}
definitions:
  # The Collector crashes on a bad pattern here.
  awsemfexporter.MetricDeclaration:
    checks: [{use: regexp, at: metric_name_selectors}]
  awscloudwatchreceiver.GroupConfig:
    constraints:
      - when: written("autodiscover") && !isNull("autodiscover") && len(named) > 0
        at: named
        message: log groups are named or found by autodiscover, not both
  # Lists of pointers, which the decoder does not make from a string with commas.
  awscloudwatchreceiver.StreamConfig:
    properties:
      names: &pointers {items: {goType: '*string'}}
      prefixes: *pointers
  awscloudwatchreceiver.AutodiscoverConfig:
    checks: [{use: at-most-one, groups: [[pattern, prefix]]}]
