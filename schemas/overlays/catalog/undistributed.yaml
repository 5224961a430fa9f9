# Types of the contrib repository that the history lacks, mostly as no official distribution ships them. Their names
# are from their metadata.yaml. Signals are given only where they follow from what the component is for.
components:
  connector/metricsaslogs:
    distributions: []
    module: github.com/open-telemetry/opentelemetry-collector-contrib/connector/metricsaslogsconnector
    stability: {metrics_to_logs: alpha}
  connector/slowsql:
    distributions: []
    module: github.com/open-telemetry/opentelemetry-collector-contrib/connector/slowsqlconnector
    stability: {traces_to_logs: development}
  exporter/alertmanager:
    distributions: []
    module: github.com/open-telemetry/opentelemetry-collector-contrib/exporter/alertmanagerexporter
  processor/logstransform:
    distributions: []
    module: github.com/open-telemetry/opentelemetry-collector-contrib/processor/logstransformprocessor
    stability: {logs: development}
  processor/lookup:
    distributions: []
    module: github.com/open-telemetry/opentelemetry-collector-contrib/processor/lookupprocessor
  receiver/googlecloudpubsubpush:
    distributions: []
    module: github.com/open-telemetry/opentelemetry-collector-contrib/receiver/googlecloudpubsubpushreceiver
  receiver/huaweicloudcesreceiver:
    distributions: []
    module: github.com/open-telemetry/opentelemetry-collector-contrib/receiver/huaweicloudcesreceiver
    stability: {metrics: development}
  receiver/osquery:
    distributions: []
    module: github.com/open-telemetry/opentelemetry-collector-contrib/receiver/osqueryreceiver
  receiver/redfish:
    distributions: []
    module: github.com/open-telemetry/opentelemetry-collector-contrib/receiver/redfishreceiver
  extension/avro_log_encoding:
    distributions: []
    module: github.com/open-telemetry/opentelemetry-collector-contrib/extension/encoding/avrologencodingextension
  extension/cfgarden_observer:
    distributions: []
    module: github.com/open-telemetry/opentelemetry-collector-contrib/extension/observer/cfgardenobserver
  extension/remotetap:
    distributions: []
    module: github.com/open-telemetry/opentelemetry-collector-contrib/extension/remotetapextension
  extension/solarwindsapmsettings:
    distributions: []
    module: github.com/open-telemetry/opentelemetry-collector-contrib/extension/solarwindsapmsettingsextension
  extension/aws_iam_dbauth:
    distributions: [contrib]
    since: v0.159.0
    module: github.com/open-telemetry/opentelemetry-collector-contrib/extension/dbauth/awsiamdbauthextension
