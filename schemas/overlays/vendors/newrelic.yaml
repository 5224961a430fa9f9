distributions:
  # The build that has distributed_cache publishes no manifest: it is taken to have all of contrib.
  newrelic: {extends: contrib}
# Their manifest gives modules, not types, so both spellings are accepted.
components:
  receiver/nrmysql: {names: [nrmysqlreceiver], distributions: [newrelic]}
  receiver/nroracledb: {names: [nroracledbreceiver], distributions: [newrelic]}
  receiver/nrpostgresql: {names: [nrpostgresqlreceiver], distributions: [newrelic]}
  receiver/nrsqlserver: {names: [nrsqlserverreceiver], distributions: [newrelic]}
  processor/adaptivetelemetry: {names: [adaptivetelemetryprocessor], distributions: [newrelic]}
