# What the security and advice rules go by. src/catalog/facts/practice.ts describes the keys.
definitions:
  configtls.Config:
    properties:
      ca_pem: &public {facts: {credential: false}}
      cert_pem: *public
  configtls.ClientConfig: &may-skip {properties: {insecure_skip_verify: &skips {facts: {skipsVerification: true}}}}
  common/config.TLSConfig: *may-skip
  cloudfoundryreceiver.LimitedTLSClientSetting: *may-skip
  simpleprometheusreceiver.tlsConfig: *may-skip
  ottl.ErrorMode: {facts: {errorMode: true}}

components:
  receiver/kubelet_stats: {schema: *may-skip}
  receiver/pulsar: &pulsar {schema: {properties: {tls_allow_insecure_connection: *skips}}}
  receiver/azure_monitor: {schema: {properties: {credentials: *public}}}

  processor/memory_limiter: &limiter {facts: {limitsMemory: true}}
  processor/remotetap: &debugging {facts: {forDebugging: true}}

  exporter/debug: *debugging
  exporter/logging: *debugging
  exporter/pulsar: *pulsar
  exporter/awscloudwatchlogs: &aws {schema: {properties: {no_verify_ssl: *skips}}}
  exporter/awsemf: *aws
  exporter/awsxray: *aws
  exporter/elasticsearch:
    schema:
      properties:
        telemetry:
          properties:
            log_request_body: {facts: {logs: every document that it sends}}
            log_response_body: {facts: {logs: "every response, which can quote a document"}}
            log_failed_docs_input: {facts: {logs: every document that is refused}}
  exporter/signalfx:
    schema:
      properties:
        log_data_points: {facts: {logs: every data point}}
        log_dimension_updates: {facts: {logs: every dimension update}}

  extension/memory_limiter: *limiter
  extension/basicauth:
    schema: {properties: {htpasswd: {properties: {inline: {facts: {credential: htpasswd}}}}}}
