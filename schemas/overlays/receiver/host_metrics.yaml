components:
  receiver/host_metrics:
    schema:
      open: false
      checks: [{use: same-root-path, when: root_path != ""}]
      properties:
        scrapers:
          # Unlike the receiver, it refuses what it does not know.
          ignoresUnknown: false
      constraints:
        - when: len(scrapers) == 0
          at: scrapers
          message: the receiver has no scrapers, and so nothing to collect
          hint: add some under scrapers, such as cpu, memory and filesystem
definitions:
  hostmetricsreceiver.Config:
    # `reread` reaches named types only.
    - since: v0.150.0
      properties:
        scrapers: {readFrom: v0.160.0}
    - since: v0.157.0
      properties:
        scrapers: {properties: {cpu: {default: {metrics: {system.cpu.logical.count: {enabled: true}}}}}}
  # In a logs pipeline the receiver makes no scrapers, and so no filters.
  hostmetricsreceiver/scraper/diskscraper.MatchConfig:
    checks:
      - {use: one-of, at: match_type, values: [strict, regexp], when: len(devices) > 0, stage: create, signals: [metrics]}
      - {use: regexp, at: devices, when: match_type == "regexp", stage: create, signals: [metrics]}
  hostmetricsreceiver/scraper/networkscraper.MatchConfig:
    checks:
      - {use: one-of, at: match_type, values: [strict, regexp], when: len(interfaces) > 0, stage: create, signals: [metrics]}
      - {use: regexp, at: interfaces, when: match_type == "regexp", stage: create, signals: [metrics]}
  hostmetricsreceiver/scraper/processscraper.MatchConfig:
    checks:
      - {use: one-of, at: match_type, values: [strict, regexp], when: len(names) > 0, stage: create, signals: [metrics]}
      - {use: regexp, at: names, when: match_type == "regexp", stage: create, signals: [metrics]}
  hostmetricsreceiver/scraper/filesystemscraper.DeviceMatchConfig:
    checks:
      - {use: one-of, at: match_type, values: [strict, regexp], when: len(devices) > 0, stage: create, signals: [metrics]}
      - {use: regexp, at: devices, when: match_type == "regexp", stage: create, signals: [metrics]}
  hostmetricsreceiver/scraper/filesystemscraper.FSTypeMatchConfig:
    checks:
      - {use: one-of, at: match_type, values: [strict, regexp], when: len(fs_types) > 0, stage: create, signals: [metrics]}
      - {use: regexp, at: fs_types, when: match_type == "regexp", stage: create, signals: [metrics]}
  hostmetricsreceiver/scraper/filesystemscraper.MountPointMatchConfig:
    checks:
      - {use: one-of, at: match_type, values: [strict, regexp], when: len(mount_points) > 0, stage: create, signals: [metrics]}
      - {use: regexp, at: mount_points, when: match_type == "regexp", stage: create, signals: [metrics]}
gates:
  receiver.hostmetrics.DontEmitV0SystemConventions: {v0.160.0: alpha}
  receiver.hostmetrics.EmitV1SystemConventions: {v0.160.0: alpha}
  scraper.process.DontEmitV0SystemConventions: {v0.158.0: alpha}
  scraper.process.EmitV1SystemConventions: {v0.158.0: alpha}
