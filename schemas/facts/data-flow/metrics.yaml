definitions:
  spanmetricsconnector.Dimension:
    properties:
      name: {facts: {dimension: {unlimited: '!written(root, "aggregation_cardinality_limit") || root.aggregation_cardinality_limit == 0'}}}
  exceptionsconnector.Dimension:
    properties:
      name: {facts: {dimension: {unlimited: '"metrics" in pipelineSignals'}}}
  countconnector.AttributeConfig: &keyed
    properties:
      key: &dimension {facts: {dimension: {unlimited: true}}}
  sumconnector.AttributeConfig: *keyed
  signaltometricsconnector/config.Attribute: *keyed

components:
  receiver/statsd: {facts: {emits: {delta: {when: true}}}}
  receiver/datadog: {facts: {emits: {delta: {when: true}}}}
  receiver/prometheus: &scrapes {facts: {emits: {cumulative: {when: true, histograms: true}}}}
  receiver/prometheus_simple: *scrapes

  connector/count: &counts {facts: {emits: {delta: {when: true, only: true}}}}
  connector/sum: *counts
  connector/signaltometrics:
    facts:
      emits:
        delta:
          when: any([spans, datapoints, logs, profiles], any(#, .gauge == nil))
  connector/spanmetrics:
    facts:
      emits:
        delta: {when: aggregation_temporality == "AGGREGATION_TEMPORALITY_DELTA", only: true}
        cumulative:
          when: aggregation_temporality != "AGGREGATION_TEMPORALITY_DELTA"
          histograms: '!histogram.disable'
      writesSeries:
        namedBy: [namespace, dimensions, calls_dimensions, exclude_dimensions]
        perInstance: gate("connector.spanmetrics.includeCollectorInstanceID") && "collector.instance.id" not in exclude_dimensions
  connector/servicegraph:
    facts:
      emits: {cumulative: {when: true, histograms: true}}
      writesSeries: {namedBy: [dimensions]}
    schema:
      properties:
        dimensions: {items: *dimension}

  processor/cumulativetodelta: {facts: {converts: cumulative, emits: {delta: {when: true}}}}
  processor/deltatocumulative: {facts: {converts: delta}}
  processor/deltatorate: {facts: {converts: delta}}
  processor/transform: {facts: {convertsWith: [temporality, histogram, convert_]}}

  exporter/prometheusremotewrite:
    facts: {discards: {temporality: delta, remedy: deltatocumulative}}
  exporter/elasticsearch:
    facts: {discards: {temporality: cumulative, onlyHistograms: true, remedy: cumulativetodelta}}
