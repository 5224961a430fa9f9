definitions:
  countconnector.Config:
    open: false
    properties:
      spans:
        checks: [{use: ottl, at: '*::conditions', contexts: [span]}]
      spanevents:
        checks: [{use: ottl, at: '*::conditions', contexts: [spanevent]}]
      metrics:
        checks: [{use: ottl, at: '*::conditions', contexts: [metric]}]
        additionalProperties:
          constraints: &noAttributes
            - when: len(attributes) > 0
              at: attributes
              message: metrics cannot be split by attributes, which only their data points have
              hint: move this entry to datapoints
      datapoints:
        checks: [{use: ottl, at: '*::conditions', contexts: [datapoint]}]
      logs:
        checks: [{use: ottl, at: '*::conditions', contexts: [log]}]
      profiles:
        checks: [{use: ottl, at: '*::conditions', contexts: [profile]}]
  countconnector.MetricInfo:
    constraints: &needsName
      - when: key == ""
        message: a metric needs a name
  countconnector.AttributeConfig:
    checks: [{use: attribute-value, at: default_value}]
    required: [key]

  sumconnector.Config:
    properties:
      spans:
        checks: [{use: ottl, at: '*::conditions', contexts: [span]}]
      spanevents:
        checks: [{use: ottl, at: '*::conditions', contexts: [spanevent]}]
      metrics:
        checks: [{use: ottl, at: '*::conditions', contexts: [metric]}]
        additionalProperties:
          constraints: *noAttributes
      datapoints:
        checks: [{use: ottl, at: '*::conditions', contexts: [datapoint]}]
      logs:
        checks: [{use: ottl, at: '*::conditions', contexts: [log]}]
  sumconnector.MetricInfo:
    required: [source_attribute]
    constraints: *needsName
  sumconnector.AttributeConfig:
    required: [key]
