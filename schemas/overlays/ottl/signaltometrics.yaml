definitions:
  signaltometricsconnector/config.Config:
    open: false
    constraints:
      - when: len(spans) + len(datapoints) + len(logs) + len(profiles) == 0
        message: "{key} defines no metric"
        hint: add one under spans, datapoints, logs or profiles
    properties:
      spans:
        checks:
          - {use: ottl, functions: signaltometrics, contexts: [span], at: '*::conditions'}
          - use: ottl
            functions: signaltometrics
            contexts: [span]
            form: value
            at: &values
              - '*::sum::value'
              - '*::gauge::value'
              - '*::histogram::value'
              - '*::histogram::count'
              - '*::exponential_histogram::value'
              - '*::exponential_histogram::count'
              - '*::attributes::*::keys_expression'
              - '*::include_resource_attributes::*::keys_expression'
      datapoints:
        checks:
          - {use: ottl, functions: signaltometrics, contexts: [datapoint], at: '*::conditions'}
          - {use: ottl, functions: signaltometrics, contexts: [datapoint], at: *values, form: value}
      logs:
        checks:
          - {use: ottl, functions: signaltometrics, contexts: [log], at: '*::conditions'}
          - {use: ottl, functions: signaltometrics, contexts: [log], at: *values, form: value}
      profiles:
        checks:
          - {use: ottl, functions: signaltometrics, contexts: [profile], at: '*::conditions'}
          - {use: ottl, functions: signaltometrics, contexts: [profile], at: *values, form: value}

  signaltometricsconnector/config.MetricInfo:
    required: [name]
    constraints:
      - when: histogram == nil && exponential_histogram == nil && self.sum == nil && gauge == nil
        message: "{key} does not say what kind of metric it is"
        hint: set one of sum, gauge, histogram and exponential_histogram
      - when: count([histogram, exponential_histogram, self.sum, gauge], {# != nil}) > 1
        message: "{key} is more than one kind of metric"
        hint: keep one of sum, gauge, histogram and exponential_histogram
    properties:
      attributes:
        constraints:
          - &repeated
            when: let names = filter(map(value, .key), {# != ""}); len(uniq(names)) < len(names)
            message: "{key} has the same key twice"
        items:
          checks: [{use: attribute-value, at: default_value}]
          constraints:
            - &neither
              when: self.key == "" && isZero("keys_expression")
              at: key
              message: an attribute needs a key
            - &both
              when: self.key != "" && !isZero("keys_expression")
              at: keys_expression
              message: an attribute takes key or keys_expression, not both
            - &optionalWithDefault
              when: optional && !isZero("default_value")
              at: optional
              message: an attribute with a default_value cannot also be optional
      # v0.139.0 does not look at these.
      include_resource_attributes:
        constraints: [{<<: *repeated, since: v0.165.0}]
        items:
          checks: [{use: attribute-value, at: default_value, since: v0.165.0}]
          constraints: [{<<: *neither, since: v0.165.0}, *both, {<<: *optionalWithDefault, since: v0.165.0}]
  signaltometricsconnector/config.Sum:
    required: [value]
  signaltometricsconnector/config.Histogram:
    required: [value]
  signaltometricsconnector/config.ExponentialHistogram:
    required: [value]
    constraints:
      - when: max_size != 0 && (max_size < 2 || max_size > 16384)
        at: max_size
        message: max_size {max_size} is not between 2 and 16384
  signaltometricsconnector/config.Gauge:
    required: [value]
    constraints:
      - when: value contains "ExtractGrokPatterns" && !(value matches `ExtractGrokPatterns\([^)]*\)\s*\[[^\]]+\]`)
        at: value
        message: a gauge must pick one key of ExtractGrokPatterns, whose arguments can then hold no ")"
        hint: write ExtractGrokPatterns(…)["name"]
