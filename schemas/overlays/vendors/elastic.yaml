distributions:
  # Elastic builds several Collectors. Together they are taken to have all of contrib.
  elastic: {extends: contrib}
components:
  receiver/loadgen: {distributions: [elastic], stability: {traces: alpha, metrics: alpha, logs: alpha, profiles: alpha}}
  receiver/elasticapmintake: {distributions: [elastic], stability: {traces: alpha, metrics: alpha, logs: alpha}}
  receiver/entity_analytics: {distributions: [elastic], stability: {logs: alpha}}
  receiver/akamai_siem: {distributions: [elastic], stability: {logs: alpha}}
  receiver/vercel: {distributions: [elastic], stability: {metrics: alpha, logs: alpha}}
  receiver/prometheusremotewritev1: {distributions: [elastic], stability: {metrics: alpha}}
  receiver/filebeatreceiver: {distributions: [elastic], stability: {logs: alpha}}
  receiver/metricbeatreceiver: {distributions: [elastic], stability: {logs: alpha}}
  processor/elasticapm: {distributions: [elastic], stability: {traces: alpha, metrics: alpha, logs: alpha}}
  processor/elasticinframetrics: {distributions: [elastic], stability: {metrics: alpha}}
  processor/elastictrace: {distributions: [elastic], stability: {traces: alpha}}
  processor/elasticmetadata: {distributions: [elastic]}
  processor/lsminterval: {distributions: [elastic], stability: {metrics: alpha}}
  processor/partitioning: {distributions: [elastic]}
  processor/ratelimit: {distributions: [elastic], stability: {traces: alpha, metrics: alpha, logs: alpha, profiles: alpha}}
  exporter/http: {distributions: [elastic], stability: {logs: alpha}}
  connector/elasticapm: {distributions: [elastic]}
  connector/dynamicrouting: {distributions: [elastic]}
  connector/profilingmetrics: {distributions: [elastic]}
  extension/apikeyauth: {distributions: [elastic]}
  extension/apmconfig: {distributions: [elastic]}
  extension/awscredentialsprovider: {distributions: [elastic]}
  extension/beats_encoding: {distributions: [elastic]}
  extension/clientaddrmiddleware: {distributions: [elastic]}
  extension/vercel_encoding: {distributions: [elastic]}
  receiver/integration:
    distributions: [elastic]
    stability: &all {traces: development, metrics: development, logs: development}
    schema:
      type: object
      required: [name]
      properties:
        name: {type: string}
        pipelines: {type: array, items: {type: string, format: pipeline-id}}
        parameters: &parameters {type: object, additionalProperties: {}}
  processor/integration:
    distributions: [elastic]
    stability: *all
    schema:
      type: object
      required: [name, pipeline]
      properties:
        name: {type: string}
        pipeline: {type: string, format: pipeline-id}
        parameters: *parameters
  extension/file_integrations:
    distributions: [elastic]
    stability: {extension: development}
    schema:
      type: object
      required: [path]
      properties:
        path: {type: string}
  extension/config_integrations:
    distributions: [elastic]
    stability: {extension: development}
    schema:
      type: object
      properties:
        integrations: {type: object, additionalProperties: {type: string}}
