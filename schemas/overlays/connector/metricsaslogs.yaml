# From the connector's documentation: its source is in no reading.
components:
  connector/metricsaslogs:
    schema:
      replace: true
      type: object
      readFrom: v0.149.0
      properties:
        include_resource_attributes: {type: boolean, default: true}
        include_scope_info: {type: boolean, default: true}
