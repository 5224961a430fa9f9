components:
  connector/failover:
    schema:
      required: [priority_levels]
      properties:
        priority_levels:
          items:
            checks: [{use: output-pipelines, stage: create}]
      constraints:
        - {when: retry_interval <= 0, at: retry_interval, message: 'retry_interval {retry_interval} must be above zero'}
