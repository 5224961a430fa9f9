components:
  receiver/mongodb_atlas:
    schema:
      checks:
        - {use: url, at: base_url, http: true, needsHost: true}
      constraints:
        - when: '!alerts.enabled && !logs.enabled && events == nil'
          stage: create
          signals: [logs]
          message: in a logs pipeline, the receiver needs alerts or logs enabled, or events
      properties:
        projects: {items: {checks: [{use: at-most-one, groups: [[include_clusters, exclude_clusters]]}]}}
        logs:
          checks:
            - {use: not-empty, keys: [projects], when: enabled}
          constraints:
            # The Collector crashes on it.
            - {when: 'enabled && any(0..len(projects), isNull("projects::" + string(#)))', at: projects, message: a project cannot be empty}
          properties:
            projects:
              items:
                checks:
                  - {use: at-most-one, groups: [[include_clusters, exclude_clusters]], when: parent.enabled}
                  - {use: range, at: 'access_logs::page_size', max: 20000, when: parent.enabled && access_logs.enabled != false}
        alerts:
          checks:
            - {use: one-of, at: mode, values: [listen, poll], when: enabled}
            - {use: not-empty, keys: [projects], when: enabled && mode == "poll"}
            - {use: range, at: page_size, min: 1, max: 500, when: enabled && mode == "poll"}
            - {use: not-empty, keys: [endpoint, secret], when: enabled && mode == "listen"}
            - {use: host-port, at: endpoint, when: enabled && mode == "listen"}
          properties:
            projects:
              items:
                checks:
                  - {use: at-most-one, groups: [[include_clusters, exclude_clusters]], when: parent.enabled && parent.mode == "poll"}
            tls:
              checks: [{use: not-empty, keys: [cert_file, key_file], when: parent.enabled && parent.mode == "listen"}]
        events:
          constraints:
            - {when: len(projects) == 0 && len(organizations) == 0, message: events needs projects or organizations}
