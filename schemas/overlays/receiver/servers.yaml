# Receivers that scrape a server, a broker or an appliance.
components:
  receiver/apache:
    schema:
      required: [endpoint]
      checks:
        - {use: url, at: endpoint, needsHost: true, example: 'http://localhost:8080/server-status?auto'}
      constraints:
        - when: url(endpoint).host != "" && url(endpoint).query != "auto"
          at: endpoint
          message: endpoint {endpoint} must end in ?auto, which asks for the status in a form for machines
  receiver/apachespark:
    schema: &anyUrl
      checks: [{use: url, at: endpoint}]
  receiver/flinkmetrics:
    schema: *anyUrl
  receiver/bigip:
    schema: &signsIn
      required: [username, password]
      checks: [{use: url, at: endpoint}]
  receiver/rabbitmq:
    schema: *signsIn
  receiver/nsxt:
    schema: &signsInOverHttp
      required: [endpoint, username, password]
      checks: [{use: url, at: endpoint, http: true}]
  receiver/vcenter:
    schema: *signsInOverHttp
  receiver/chrony:
    schema:
      checks: [{use: range, at: timeout, above: 0s}]
      constraints:
        - when: >-
            !(endpoint startsWith "unix://" || endpoint startsWith "unixgram://")
            && !(endpoint startsWith "udp://" && (hostPort(endpoint[6:])?.host ?? "") != "")
          at: endpoint
          message: endpoint {endpoint} is neither udp://host:port nor unix:///path
  receiver/cloudfoundry:
    schema:
      properties:
        rlp_gateway: {required: [endpoint, shard_id], checks: [{use: url, at: endpoint}]}
        uaa: {required: [endpoint, username, password], checks: [{use: url, at: endpoint}]}
  receiver/expvar:
    schema:
      required: [endpoint]
      checks: [{use: url, at: endpoint, http: true, needsHost: true}]
  receiver/filestats:
    schema: {required: [include]}
  receiver/haproxy:
    schema: {required: [endpoint]}
  # It also knows the JAR by its hash, and a build can add to its target systems.
  receiver/jmx:
    schema:
      required: [jar_path, endpoint]
      checks:
        - {use: range, at: collection_interval, min: 0}
        - {use: one-of, at: log_level, values: ['', trace, debug, info, warn, error, 'off'], ignoreCase: true}
      constraints:
        - {when: target_system == "" && (jmx_configs ?? "") == "", at: target_system, message: the jmx receiver needs target_system or jmx_configs}
  receiver/kafkametrics:
    schema:
      open: false
      checks:
        - {use: one-of, at: scrapers, values: [brokers, topics, consumers], stage: create, readFrom: v0.139.0}
        - {use: regexp, at: topic_match, when: '"topics" in scrapers || "consumers" in scrapers', stage: create}
        - {use: regexp, at: group_match, when: '"consumers" in scrapers', stage: create}
  receiver/ntp:
    schema:
      required: [endpoint]
      checks:
        - {use: host-port, at: endpoint}
        - {use: range, at: collection_interval, min: 30m}
  receiver/purefa:
    schema:
      since: v0.139.0
      required: [fa_array_name, namespace]
  receiver/solace:
    schema:
      required: [queue]
      checks: [{use: range, at: 'flow_control::delayed_retry::delay', above: 0s}]
      properties:
        auth:
          constraints:
            - {when: 'none([sasl_plain, sasl_xauth2, sasl_external], # != nil)', message: 'auth needs sasl_plain, sasl_xauth2 or sasl_external'}
            - when: 'count([sasl_plain, sasl_xauth2, sasl_external], # != nil) > 1'
              since: v0.139.0
              message: auth takes only one of sasl_plain, sasl_xauth2 and sasl_external
          properties:
            sasl_plain: {checks: [{use: not-empty, keys: [username, password], stage: create}]}
            sasl_xauth2: {checks: [{use: not-empty, keys: [username, bearer], stage: create}]}
  receiver/splunkenterprise:
    schema:
      constraints:
        - when: indexer.endpoint == "" && search_head.endpoint == "" && cluster_master.endpoint == ""
          message: the receiver needs an endpoint under indexer, search_head or cluster_master
      properties:
        indexer: &splunkServer
          checks: [{use: url, at: endpoint, http: true}]
          constraints:
            - {when: endpoint != "" && auth == nil, at: auth, message: '{key} needs auth'}
        search_head: *splunkServer
        cluster_master: *splunkServer
  receiver/windowsperfcounters:
    schema:
      required: [perfcounters]
definitions:
  purefareceiver.ReloadIntervals:
    required: [array, hosts, directories, pods, volumes]
  purefbreceiver.ReloadIntervals:
    required: [array, clients, usage]
  windowsperfcountersreceiver.ObjectConfig:
    required: [object, counters]
    constraints:
      - {when: '"" in instances', at: instances, message: an instance's name cannot be empty}
  windowsperfcountersreceiver.CounterConfig:
    constraints:
      - {when: metric != "" && metric not in root.metrics, at: metric, message: 'the metric {metric} is not defined under metrics'}
  windowsperfcountersreceiver.SumMetric:
    checks:
      - {use: one-of, at: aggregation, values: [cumulative, delta], when: aggregation != "" || monotonic}
