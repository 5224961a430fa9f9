oracledb:
  rule:
    host_observer: >-
      type == "hostport" and (any([process_name, command], {# matches "(?i)^[^ ]*(tnslsnr|oracle[^/ ]*( |$))"})
      or process_name == "" and port == 1521) and not (process_name contains "export")
    docker_observer: >-
      type == "container" and any([name, image, command], {# matches "(?i)^[^ ]*(oracle|tnslsnr)"})
      and not (image contains "exporter")
    k8s_observer: >-
      type == "port" and any([name, pod.name], {# matches "(?i)(oracle|tnslsnr)"})
      and not (name matches "metrics|exporter|envoy|linkerd")
  config:
    default:
      endpoint: '`endpoint`'
  status:
    metrics:
      successful:
        - strict: oracledb.executions
          message: Oracle Database gives its statistics
    statements:
      partial:
        - regexp: ^missing
          message: Oracle Database needs a username, a password and a service name
          ask:
            username: <username>
            password: <password>
            service: <service>
          server: |
            CREATE USER {username} IDENTIFIED BY "<password>";
            GRANT CREATE SESSION, SELECT_CATALOG_ROLE TO {username};
        - regexp: package is not installed
          message: a listener answers; to test the login, run "npm install oracledb" where otelcfg is installed
        - regexp: ORA-(12514|12505)|NJS-(518|519)|service name holds
          message: the listener does not know the service; "lsnrctl services" lists those that it knows
          append_pattern: true
          ask:
            service: <service>
        - regexp: ORA-(01017|01005)
          message: Oracle Database refuses the login
          append_pattern: true
          ask:
            username: <username>
            password: <password>
        - regexp: ORA-(28000|28001)
          message: the account is locked, or its password has expired
          append_pattern: true
          server: |
            ALTER USER {username} IDENTIFIED BY "<password>" ACCOUNT UNLOCK;
        - regexp: ORA-(01045|00942|01031)
          message: the user may not read the statistics
          append_pattern: true
          server: |
            GRANT CREATE SESSION, SELECT_CATALOG_ROLE TO {username};
        - regexp: ORA-\d+|redirects to another address
          message: a listener answers, but gives no session
          append_pattern: true
