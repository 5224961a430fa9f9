# What holds data back, picks among it, and reads or writes files.
definitions:
  fileconsumer.Config:
    properties:
      include: {facts: {readsFiles: true}}
      start_at: &rereads {facts: {rereadsAt: beginning}}
  routingconnector.Config:
    properties:
      default_pipelines: {facts: {defaultRoute: true}}
  relabel.Config:
    properties:
      replacement: &template {facts: {expandsGroups: true}}
      target_label: *template
  k8sattributesprocessor.FieldExtractConfig:
    properties:
      tag_name: *template
  metricstransformprocessor.transform:
    properties:
      new_name: *template

components:
  receiver/journald:
    schema: {properties: {start_at: *rereads}}
  receiver/windowseventlog:
    schema: {properties: {start_at: *rereads}}

  processor/batch:
    facts:
      leavesDataAlone: true
      batches:
        when: timeout > 0 && send_batch_size > 0
        size: send_batch_size
        maxSize: send_batch_max_size
        timeout: timeout
  processor/memory_limiter: &untouched {facts: {leavesDataAlone: true}}
  processor/filter: {facts: {selects: true, dropsMatches: true}}

  connector/forward: *untouched
  connector/routing: {facts: {selects: true}}

  exporter/file: {facts: {prints: {paths: path}}}
  exporter/debug:
    facts:
      prints:
        paths: output_paths
        toOwnLog: use_internal_logger != false
        onlyCounts: '!written("verbosity") || lower(verbosity) == "basic"'
