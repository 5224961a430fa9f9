definitions:
  # sqlquery.MetricCfg has their values.
  sqlquery.MetricType: {constraints: []}
  sqlquery.MetricValueType: {constraints: []}
  sqlquery.MetricAggregation: {constraints: []}
  sqlquery.Config:
    required: [driver, queries]
    checks:
      - {use: one-of, at: driver, values: ['', hdb, mysql, oracle, postgres, snowflake, sqlserver, tds], since: v0.139.0, until: v0.149.0, readFrom: v0.139.0}
      - {use: one-of, at: driver, values: ['', clickhouse, hdb, mysql, oracle, postgres, snowflake, sqlserver, tds], since: v0.149.0, readFrom: v0.139.0}
      - use: at-most-one
        groups:
          [[datasource, host], [datasource, port], [datasource, database], [datasource, username], [datasource, password],
           [datasource, additional_params]]
      - {use: not-empty, keys: [database], when: datasource == "" && (host ?? "") != ""}
    constraints:
      - {when: datasource == "" && (host ?? "") == "", at: datasource, message: the receiver needs datasource or host}
      - {when: datasource == "" && host != "" && port == 0 && driver != "sqlserver", at: port, message: host needs a port}
  sqlquery.Query:
    required: [sql]
    constraints:
      - {when: len(logs) == 0 && len(metrics) == 0, message: a query needs metrics or logs to make of its rows}
  sqlquery.LogsCfg:
    required: [body_column]
  sqlquery.MetricCfg:
    required: [metric_name, value_column]
    checks:
      - {use: one-of, at: data_type, values: ['', gauge, sum], readFrom: v0.139.0}
      - {use: one-of, at: value_type, values: ['', int, double]}
      - {use: one-of, at: aggregation, values: ['', cumulative, delta]}
    constraints:
      - {when: data_type == "gauge" && aggregation != "", at: aggregation, message: a gauge has no aggregation}
