# By component and signal: the least settings that contrib v0.139.0 accepts, then changes to them. Each change stands
# under the path that is refused for it, or under `accepted`. A change replaces whole top-level keys; `~` removes one.
exporter/otelarrow traces:
  valid: {endpoint: 'localhost:4317'}
  accepted: [{endpoint: ~, metadata_keys: [a]}]
  endpoint: [{endpoint: ~}]
exporter/loadbalancing traces:
  valid: {resolver: {static: {hostnames: [localhost]}}}
  accepted: [{protocol: {otlp: {timeout: 1s}}}]
  protocol::otlp::endpoint: [{protocol: {otlp: {endpoint: localhost}}}, {protocol: {otlp: {endpoint: ~}}}]
receiver/otelarrow traces:
  valid: {}
  protocols::arrow::zstd::max_window_size_mib: [{protocols: {arrow: {zstd: {max_window_size_mib: 3932161}}}}]
exporter/elasticsearch logs:
  valid: {endpoint: 'http://localhost:9200'}
  accepted: [{flush: {bytes: 2000000}}, {flush: {bytes: 10}, sending_queue: {batch: {max_size: 0}}}]
  flush::bytes: [{flush: {bytes: 10}}]
  flush::interval: [{flush: {interval: 0s}}]
  num_workers: [{num_workers: 0}]
  suppress_conflict_errors: [{suppress_conflict_errors: true}]
extension/headers_setter traces:
  valid: {headers: [{key: A, value: b}]}
  additional_auth: [{additional_auth: oauth2client}]
receiver/hostmetrics logs:
  valid: {scrapers: {network: {include: {interfaces: [eth0]}}}}
receiver/hostmetrics metrics:
  valid: {scrapers: {cpu: {}}}
  scrapers::network::include::match_type: [{scrapers: {network: {include: {interfaces: [eth0]}}}}]
extension/docker_observer traces:
  valid: {}
  accepted: [{api_version: '1.24'}, {api_version: '1.100'}, {api_version: '2'}]
  api_version: [{api_version: word}, {api_version: 3.2.0}, {api_version: '1.3'}, {api_version: 1.44}]
  endpoint: [{endpoint: ''}]
receiver/docker_stats metrics:
  valid: {}
  api_version: [{api_version: '1.24'}]
  timeuot: [{timeuot: 1s}]
receiver/k8sobjects logs:
  valid: {objects: [{name: pods}]}
  accepted: [{include_initial_state: true, objects: [{name: pods, mode: watch, exclude_watch_type: [DELETED]}]}]
  objects::0::mode: [{objects: [{name: pods, mode: poll}]}, {include_initial_state: true}]
  objects::0::exclude_watch_type: [{objects: [{name: pods, exclude_watch_type: [DELETED]}]}]
  error_mode: [{error_mode: skip}]

exporter/datadog metrics:
  valid: {api: {key: abc}}
  accepted:
    - {hostname: web-1.example}
    - {metrics: {histograms: {mode: nobuckets, send_count_sum_metrics: true}}}
    - {only_metadata: true, host_metadata: {hostname_source: first_resource}}
  api::key: [{api: ~}, {api: {key: ' '}}]
  hostname: [{hostname: localhost}, {hostname: web_1}]
  endpoint: [{endpoint: 'http://localhost'}]
  headers: [{headers: {a: b}}]
  tags: [{tags: [a]}]
  only_metadata: [{only_metadata: true}]
  host_metadata::reporter_period: [{host_metadata: {reporter_period: 1m}}]
  logs::endpoint: [{logs: {endpoint: ''}}]
  metrics::histograms::mode:
    [{metrics: {histograms: {mode: nobuckets}}}, {metrics: {histograms: {mode: buckets}}}, {metrics: {histograms: {mode: ~}}}]
  metrics::sums::initial_cumulative_monotonic_value:
    - {metrics: {sums: {cumulative_monotonic_mode: raw_value, initial_cumulative_monotonic_value: keep}}}
  traces::ignore_resources::0: [{traces: {ignore_resources: ['*']}}]
  traces::span_name_remappings::a: [{traces: {span_name_remappings: {a: ''}}}]
  traces::peer_service_aggregation: [{traces: {peer_service_aggregation: true, peer_tags_aggregation: true}}]
connector/datadog traces:
  valid: {}
  traces::trace_buffer: [{traces: {trace_buffer: -1}}]
extension/datadog traces:
  valid: {api: {key: abc}}
  api::key: [{api: ~}]
receiver/datadog traces:
  valid: {}
  intake::behavior: [{intake: {behavior: drop}}]
exporter/signalfx metrics:
  valid: {access_token: a, realm: us0}
  accepted:
    - {realm: ~, ingest_url: 'http://localhost', api_url: 'http://localhost'}
    - {anything: 1}
    - {exclude_metrics: [{metric_names: ['/^a.*/', 'b*'], dimensions: {c: [d], e: f}}]}
  access_token: [{access_token: ~}]
  realm: [{realm: ~, ingest_url: 'http://localhost'}]
  exclude_properties::0::property_name: [{exclude_properties: [{property_name: '!/(/'}]}]
  exclude_metrics::0: [{exclude_metrics: [{}]}]
  exclude_metrics::0::metric_names::0: [{exclude_metrics: [{metric_names: ['/(/']}]}]
  exclude_metrics::0::dimensions::a: [{exclude_metrics: [{dimensions: {a: 1}}]}, {exclude_metrics: [{dimensions: {a: []}}]}]

exporter/awsemf metrics:
  valid: {}
  accepted: [{log_retention: 30, tags: {team: a b}}]
  log_retention: [{log_retention: 10}]
  metric_declarations: [{metric_declarations: [~]}]
  metric_declarations::0::metric_name_selectors::0: [{metric_declarations: [{metric_name_selectors: ['*']}]}]
  tags: [{tags: {}}]
  tags::a: [{tags: {a: ''}}, {tags: {a: b!}}]
exporter/awscloudwatchlogs logs:
  valid: {log_group_name: a, log_stream_name: b}
  accepted: [{log_group_name: '/ecs/{ClusterName}/{TaskId}'}]
  log_group_name: [{log_group_name: ~}, {log_group_name: '/ecs/{Cluster}'}]
receiver/awscloudwatch logs:
  valid: {region: eu-west-1}
  accepted: [{logs: {groups: {named: {a: {}}}}}]
  region: [{region: ~}]
  logs::poll_interval: [{logs: {poll_interval: 10ms}}]
  logs::groups::named::a::names: [{logs: {groups: {named: {a: {names: b}}}}}]
  logs::start_from: [{logs: {start_from: yesterday}}]
  logs::groups::named: [{logs: {groups: {autodiscover: {limit: 1}, named: {a: {}}}}}]
receiver/awsfirehose metrics:
  valid: {}
  encoding: [{record_type: cwmetrics, encoding: a}]
receiver/awss3 logs:
  valid: {s3downloader: {s3_bucket: a}, starttime: '2025-01-01 10:00', endtime: '2025-01-02 10:00'}
  accepted: [{starttime: ~, endtime: ~, sqs: {queue_url: 'http://localhost', region: a}}]
  endtime: [{endtime: ~}, {endtime: tomorrow}]
extension/awslogs_encoding logs:
  valid: {format: vpc_flow_log}
  format: [{format: ~}]
extension/awscloudwatchmetricstreams_encoding metrics:
  valid: {format: opentelemetry1.0}
  format: [{format: xml}]
exporter/azureblob logs:
  valid: {auth: {type: connection_string, connection_string: a}}
  url: [{auth: {type: system_managed_identity}}]
  auth::client_id: [{url: 'http://localhost', auth: {type: user_managed_identity}}]
exporter/azuredataexplorer logs:
  valid: {cluster_uri: 'http://localhost', managed_identity_id: system}
  '': [{managed_identity_id: ~}, {use_azure_auth: true}]
  managed_identity_id: [{managed_identity_id: mine}]
receiver/azureblob logs:
  valid: {connection_string: a}
  connection_string: [{connection_string: ~}]
  cloud: [{cloud: Mars}]
receiver/azureeventhub logs:
  valid: {connection: 'Endpoint=sb://a.localhost/;SharedAccessKeyName=a;SharedAccessKey=b;EntityPath=c'}
  connection: [{connection: ~}, {connection: word}]
  '': [{poll_rate: 5}]
  offset: [{offset: '1'}]
receiver/azuremonitor metrics:
  valid: {subscription_ids: [a], tenant_id: a, client_id: a, client_secret: a}
  accepted: [{client_secret: ~, credentials: managed_identity}]
  client_secret: [{client_secret: ~}]
extension/azureauth logs:
  valid: {use_default: true}
  '': [{use_default: ~}]
  service_principal::client_secret: [{service_principal: {tenant_id: a, client_id: a}}]
exporter/googlecloud traces:
  valid: {}
  trace::compression: [{trace: {compression: gzip}}]
  metric::resource_filters::0::regex: [{metric: {resource_filters: [{regex: '*'}]}}]
  trace::attribute_mappings::1::key: [{trace: {attribute_mappings: [{key: a, replacement: b}, {key: a, replacement: c}]}}]
exporter/googlecloudpubsub traces:
  valid: {topic: projects/a/topics/b}
  topic: [{topic: b}, {topic: projects/A/topics/b}]
exporter/googlemanagedprometheus metrics:
  valid: {}
  metric::resource_filters::0::regex: [{metric: {resource_filters: [{regex: '[a'}]}}]
  metric::compression: [{metric: {compression: zstd}}]
receiver/googlecloudpubsub traces:
  valid: {subscription: projects/a/subscriptions/b}
  subscription: [{subscription: b}, {subscription: projects/A/subscriptions/b}]
receiver/googlecloudmonitoring metrics:
  valid: {metrics_list: [{metric_name: a}]}
  collection_interval: [{collection_interval: 30s}]
  metrics_list::0::metric_name: [{metrics_list: [{}]}]
receiver/googlecloudspanner metrics:
  valid: {projects: [{project_id: a, instances: [{instance_id: b, databases: [c]}]}]}
  projects::0::instances: [{projects: [{project_id: a}]}]
extension/googleclientauth traces:
  valid: {}
  audience: [{token_type: id_token}]
extension/googlecloudlogentry_encoding logs:
  valid: {}
  handle_json_payload_as: [{handle_json_payload_as: protobuf}]

exporter/clickhouse logs:
  valid: {endpoint: 'tcp://localhost:9000'}
  accepted: [{endpoint: 'clickhouse://127.0.0.1:9000,127.0.0.2:9000?dial_timeout=10s'}]
  endpoint: [{endpoint: ~}, {endpoint: 'localhost:9000'}]
exporter/doris logs:
  valid: {endpoint: 'http://localhost:8030', mysql_endpoint: 'localhost:9030'}
  accepted: [{mysql_endpoint: ~, create_schema: false}]
  mysql_endpoint: [{mysql_endpoint: ~}]
  table::logs: [{table: {logs: my-logs}}]
exporter/influxdb metrics:
  valid: {endpoint: 'http://localhost:8086'}
  headers::a: [{headers: {a: [b]}}]
  metrics_schema: [{metrics_schema: v1}]
  span_dimensions::1: [{span_dimensions: [a, a]}]
exporter/opensearch logs:
  valid: {http: {endpoint: 'http://localhost:9200'}}
  accepted: [{logs_index: 'a-%{b}', logs_index_time_format: yyyy.MM.dd}]
  http::endpoint: [{http: ~}]
  logs_index_time_format: [{logs_index_time_format: '%Y'}]
  bulk_action: [{bulk_action: update}]
exporter/tinybird logs:
  valid: {endpoint: 'http://localhost', token: a}
  logs::datasource: [{logs: {datasource: a-b}}]
exporter/alibabacloud_logservice logs:
  valid: {endpoint: localhost, project: a, logstore: b}
  project: [{project: ~}]
exporter/bmchelix metrics:
  valid: {endpoint: 'http://localhost', api_key: a}
  timeout: [{timeout: 0s}]
exporter/coralogix logs:
  valid: {domain: localhost, private_key: a, application_name: b}
  accepted: [{domain: ~, logs: {endpoint: 'localhost:443'}}]
  domain: [{domain: ~}, {domain: ~, traces: {endpoint: 'localhost:443'}}]
  private_key: [{private_key: ~}]
exporter/dataset logs:
  valid: {dataset_url: 'http://localhost', api_key: a}
  accepted: [{buffer: {max_lifetime: 10s}}]
  api_key: [{api_key: ~}]
  buffer::max_lifetime: [{buffer: {max_lifetime: 11s}}]
exporter/faro logs:
  valid: {endpoint: 'http://localhost'}
  endpoint: [{endpoint: ~}]
exporter/logicmonitor logs:
  valid: {endpoint: 'http://localhost'}
  accepted: [{logs: {resource_mapping_op: OR}}]
  logs::resource_mapping_op: [{logs: {resource_mapping_op: ~}}, {logs: {resource_mapping_op: xor}}]
  endpoint: [{endpoint: localhost}]
exporter/logzio logs:
  valid: {account_token: a, endpoint: 'http://localhost'}
  region: [{endpoint: ~}]
exporter/mezmo logs:
  valid: {ingest_url: 'http://localhost'}
  ingest_url: [{ingest_url: /a}]
exporter/sapm traces:
  valid: {endpoint: 'http://localhost'}
  compression: [{compression: lz4}]
exporter/sentry traces:
  valid: {}
  environment: [{environment: None}]
exporter/sumologic logs:
  valid: {endpoint: 'http://localhost'}
  timeout: [{timeout: 1m}]
  compress_encoding: [{compress_encoding: gzip}]
  metric_format: [{metric_format: carbon2}]
exporter/tencentcloud_logservice logs:
  valid: {region: a, logset: b, topic: c}
  topic: [{topic: ~}]
exporter/carbon metrics:
  valid: {endpoint: '127.0.0.1:2003'}
  endpoint: [{endpoint: 127.0.0.1}]
exporter/pulsar logs:
  valid: {}
  producer::compression_type: [{producer: {compression_type: gzip}}]
  producer::compression_level: [{producer: {compression_level: ~}}]
  encoding: [{encoding: jaeger_json}]
exporter/rabbitmq logs:
  valid: {connection: {endpoint: 'amqp://localhost', auth: {plain: {username: a}}}}
  connection::auth::plain::username: [{connection: {endpoint: 'amqp://localhost'}}]
exporter/stef metrics:
  valid: {endpoint: 'localhost:4320'}
  endpoint: [{endpoint: localhost}, {endpoint: 'unix:///run.sock'}, {endpoint: 'unix://run.sock'}]
  compression: [{compression: deflate}]
exporter/syslog logs:
  valid: {endpoint: localhost}
  accepted: [{network: UDP}]
  port: [{port: 0}]
  enable_octet_counting: [{protocol: rfc3164, enable_octet_counting: true}]
exporter/zipkin traces:
  valid: {endpoint: 'http://localhost:9411'}
  format: [{format: thrift}]

extension/asapclient traces:
  valid: {key_id: a, ttl: 1m, audience: [a], issuer: a, private_key: a}
  ttl: [{ttl: ~}, {ttl: -1s}]
extension/oauth2client traces:
  valid: {client_id: a, client_secret: b, token_url: 'http://localhost'}
  accepted: [{client_secret: ~, client_secret_file: /a}]
  client_secret: [{client_secret: ~}]
extension/opamp traces:
  valid: {server: {ws: {endpoint: 'ws://localhost'}}}
  accepted: [{instance_uid: 01BX5ZZKBKACTAV9WEVGEMMVRZ}, {instance_uid: 018fee23-4a51-7303-a441-73faed7d9deb}]
  server: [{server: ~}]
  server::http::endpoint: [{server: {http: {polling_interval: 1s}}}]
  instance_uid: [{instance_uid: mine}]
  tls: [{tls: {insecure: true}}]
extension/db_storage traces:
  valid: {driver: sqlite3, datasource: a.db}
  driver: [{driver: postgres}, {driver: ~}]
extension/cgroupruntime traces:
  valid: {}
  gomemlimit::ratio: [{gomemlimit: {ratio: 80}}]
extension/jaegerremotesampling traces:
  valid: {source: {file: a.json}}
  source: [{source: ~}]
extension/jaeger_encoding traces:
  valid: {}
  protocol: [{protocol: thrift}]
extension/json_log_encoding logs:
  valid: {}
  mode: [{mode: all}]
extension/text_encoding logs:
  valid: {}
  encoding: [{encoding: klingon}]
extension/zipkin_encoding traces:
  valid: {}
  version: [{version: v3}]

connector/exceptions traces metrics:
  valid: {}
  dimensions::0::name: [{dimensions: [{name: service.name}]}]
connector/grafanacloud traces metrics:
  valid: {}
  metrics_flush_interval: [{metrics_flush_interval: 1s}]
processor/logdedup logs:
  valid: {}
  accepted: [{exclude_fields: [body.time, attributes.a], timezone: Europe/Paris}]
  exclude_fields::0: [{exclude_fields: [body]}, {exclude_fields: [resource.a]}]
  exclude_fields: [{include_fields: [body.a], exclude_fields: [body.b]}]
  timezone: [{timezone: Paris}]
processor/interval metrics:
  valid: {}
  interval: [{interval: 0s}]
processor/schema logs:
  valid: {targets: ['http://localhost/schemas/1.26.0']}
  targets: [{targets: ~}, {targets: ['http://localhost/1.0.0', 'http://localhost/1.1.0']}]
  targets::0: [{targets: ['http://localhost/schemas/latest']}, {targets: [schemas/1.0.0]}]
processor/isolationforest logs:
  valid: {}
  threshold: [{threshold: 2}]
  training_window: [{training_window: 1d}]
processor/geoip logs:
  valid: {providers: {maxmind: {database_path: a.mmdb}}}
  providers: [{providers: ~}]
  providers::maxmind::database_path: [{providers: {maxmind: {}}}]
  providers::other: [{providers: {other: {}}}]
  context: [{context: span}]

receiver/aerospike metrics:
  valid: {}
  endpoint: [{endpoint: ':3000'}, {endpoint: 'localhost:70000'}]
  password: [{username: a}]
receiver/couchdb metrics:
  valid: {username: a, password: b}
  password: [{password: ~}]
receiver/elasticsearch metrics:
  valid: {}
  username: [{password: a}]
  endpoint: [{endpoint: 'localhost:9200'}]
receiver/memcached metrics:
  valid: {transport: tcp}
  transport: [{transport: ~}]
receiver/mongodb metrics:
  valid: {}
  hosts::0::endpoint: [{hosts: [{}]}]
  tls::ca_pem: [{tls: {insecure: true, ca_pem: a}}]
  password: [{username: a}]
receiver/mongodbatlas logs:
  valid: {logs: {enabled: true, projects: [{name: a}]}}
  '': [{logs: ~}]
  logs::projects: [{logs: {enabled: true}}, {logs: {enabled: true, projects: [~]}}]
  alerts::secret: [{alerts: {enabled: true, endpoint: 'localhost:7706'}}]
receiver/oracledb metrics:
  valid: {datasource: 'oracle://localhost/a'}
  accepted: [{datasource: ~, endpoint: 'localhost:1521', username: a, password: b, service: c}]
  service: [{datasource: ~, endpoint: 'localhost:1521', username: a, password: b}]
  top_query_collection::top_query_count: [{top_query_collection: {max_query_sample_count: 10}}]
receiver/snowflake metrics:
  valid: {username: a, password: b, account: c, warehouse: d}
  warehouse: [{warehouse: ~}]
receiver/sqlserver metrics:
  valid: {}
  accepted: [{server: localhost, port: 1433, username: a, password: b}]
  port: [{server: localhost, username: a, password: b}]
  username: [{datasource: a, username: b}]
receiver/sqlquery metrics:
  valid: {driver: postgres, datasource: a, queries: [{sql: a, metrics: [{metric_name: a, value_column: b}]}]}
  accepted: [{datasource: ~, host: localhost, port: 5432, database: a}]
  driver: [{driver: postgresql}]
  datasource: [{datasource: ~}]
  host: [{host: localhost}]
  queries::0: [{queries: [{sql: a}]}]
  queries::0::metrics::0::aggregation:
    - {queries: [{sql: a, metrics: [{metric_name: a, value_column: b, data_type: gauge, aggregation: delta}]}]}
receiver/zookeeper metrics:
  valid: {}
  endpoint: [{endpoint: localhost}]
receiver/apache metrics:
  valid: {}
  endpoint: [{endpoint: 'http://localhost/server-status'}, {endpoint: 'localhost/server-status?auto'}]
receiver/rabbitmq metrics:
  valid: {username: a, password: b}
  username: [{username: ~}]
receiver/vcenter metrics:
  valid: {endpoint: 'https://localhost', username: a, password: b}
  endpoint: [{endpoint: localhost}]
receiver/chrony metrics:
  valid: {endpoint: 'udp://localhost:323'}
  endpoint: [{endpoint: 'localhost:323'}]
receiver/cloudfoundry metrics:
  valid: {rlp_gateway: {endpoint: 'http://localhost'}, uaa: {endpoint: 'http://localhost', username: a, password: b}}
  uaa::password: [{uaa: {endpoint: 'http://localhost', username: a}}]
receiver/kafkametrics metrics:
  valid: {scrapers: [brokers]}
  accepted: [{group_match: '*'}]
  scrapers::0: [{scrapers: [broker]}]
  group_match: [{scrapers: [consumers], group_match: '*'}]
receiver/ntp metrics:
  valid: {endpoint: 'localhost:123'}
  collection_interval: [{collection_interval: 1m}]
receiver/solace traces:
  valid: {queue: a, auth: {sasl_plain: {username: a, password: b}}}
  auth: [{auth: ~}]
receiver/splunkenterprise metrics:
  valid: {indexer: {endpoint: 'https://localhost', auth: {authenticator: basicauth}}}
  indexer::auth: [{indexer: {endpoint: 'https://localhost'}}]
receiver/httpcheck metrics:
  valid: {targets: [{endpoint: 'http://localhost'}]}
  targets: [{targets: ~}]
  targets::0::endpoint: [{targets: [{method: GET}]}, {targets: [{endpoint: localhost}]}]
  targets::0::endpoints::0: [{targets: [{endpoints: ['']}]}]
receiver/sshcheck metrics:
  valid: {endpoint: 'localhost:22', username: a, password: b}
  password: [{password: ~}]
receiver/tcpcheck metrics:
  valid: {targets: [{endpoint: 'localhost:80'}]}
  targets::0::endpoint: [{targets: [{endpoint: 'http://localhost:80'}]}]
receiver/tlscheck metrics:
  valid: {targets: [{endpoint: 'localhost:443'}]}
  targets::0::endpoint: [{targets: [{}]}]
receiver/carbon metrics:
  valid: {}
  accepted: [{parser: {type: regex, config: {rules: [{regexp: '(?P<key_a>.*)', type: gauge}]}}}]
  parser::type: [{parser: {type: json}}]
  parser::config::rules: [{parser: {type: regex}}]
  parser::config::rules::0::regexp: [{parser: {type: regex, config: {rules: [{regexp: '(?P<a>.*)'}]}}}]
  parser::config: [{parser: {type: ~, config: {name_separator: a}}}]
receiver/cloudflare logs:
  valid: {logs: {endpoint: 'localhost:12345'}}
  logs::endpoint: [{logs: ~}]
receiver/libhoney traces:
  valid: {http: {endpoint: 'localhost:8088'}}
  http::traces_url_paths::0: [{http: {traces_url_paths: ['::1']}}]
  http: [{http: ~}]
receiver/loki logs:
  valid: {protocols: {http: ~}}
  protocols: [{protocols: ~}]
receiver/skywalking traces:
  valid: {protocols: {grpc: ~}}
  protocols::http::endpoint: [{protocols: {http: {endpoint: localhost}}}]
receiver/signalfx metrics:
  valid: {}
  endpoint: [{endpoint: 'localhost:0'}]
receiver/netflow logs:
  valid: {}
  workers: [{workers: 0}]
receiver/webhookevent logs:
  valid: {endpoint: 'localhost:8088'}
  read_timeout: [{read_timeout: 20s}]
  write_timeout: [{write_timeout: ''}]
  required_header::value: [{required_header: {key: a}}]
receiver/github metrics:
  valid: {scrapers: {scraper: {github_org: a, metrics: {vcs.ref.count: {enabled: false}}}}}
  scrapers: [{scrapers: ~}]
  scrapers::scraper::github_orgs: [{scrapers: {scraper: {github_orgs: a}}}]
  webhook::read_timeout: [{webhook: {read_timeout: 20s}}]
receiver/gitlab traces:
  valid: {}
  webhook::required_headers::X-Gitlab-Event: [{webhook: {required_headers: {X-Gitlab-Event: a}}}]
receiver/snmp metrics:
  valid:
    attributes: {row: {oid: '1.2'}, way: {enum: [in, out]}}
    metrics: {a: {unit: By, gauge: {value_type: int}, column_oids: [{oid: '1.3', attributes: [{name: row}]}]}}
  endpoint: [{endpoint: localhost}]
  user: [{version: v3}]
  metrics::a::column_oids::0: [{metrics: {a: {unit: By, gauge: {value_type: int}, column_oids: [{oid: '1.3'}]}}}]
  metrics::a::scalar_oids::0::attributes::0::value:
    - {metrics: {a: {unit: By, gauge: {value_type: int}, scalar_oids: [{oid: '1.0', attributes: [{name: way, value: up}]}]}}}
receiver/receiver_creator metrics:
  valid: {receivers: {redis: {rule: type == "port", resource_attributes: {a: ''}}}}
  receivers::redis::resource_attributes: [{receivers: {redis: {rule: type == "port", resource_attributes: {a: ~}}}}]
extension/ecs_observer metrics:
  valid: {cluster_name: a, docker_labels: [{port_label: b}]}
  services::0::metrics_ports: [{services: [{name_pattern: a, metrics_ports: [1, 1]}]}]
  docker_labels::0::metrics_ports: [{docker_labels: [{port_label: b, metrics_ports: [1]}]}]
exporter/splunk_hec logs:
  valid: {endpoint: 'http://localhost', token: a}
  batcher::sizer: [{batcher: {enabled: true}}]
