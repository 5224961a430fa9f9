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
# In a logs pipeline the receiver makes no scrapers, and so no filters.
definitions:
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
  # The history does not see into scrapers. These are from contrib's changelog, and from its source at v0.152.0.
  hostmetricsreceiver/scraper/cpuscraper/metadata.MetricConfig: &reaggregates
    properties:
      attributes: {type: array, items: {type: string}, since: v0.148.0}
      aggregation_strategy: {type: string, since: v0.148.0}
  hostmetricsreceiver/scraper/diskscraper/metadata.MetricConfig: *reaggregates
  hostmetricsreceiver/scraper/filesystemscraper/metadata.MetricConfig: *reaggregates
  hostmetricsreceiver/scraper/loadscraper/metadata.MetricConfig: *reaggregates
  hostmetricsreceiver/scraper/memoryscraper/metadata.MetricConfig: *reaggregates
  hostmetricsreceiver/scraper/networkscraper/metadata.MetricConfig: *reaggregates
  hostmetricsreceiver/scraper/nfsscraper/metadata.MetricConfig: *reaggregates
  hostmetricsreceiver/scraper/pagingscraper/metadata.MetricConfig: *reaggregates
  hostmetricsreceiver/scraper/processscraper/metadata.MetricConfig: *reaggregates
  hostmetricsreceiver/scraper/processesscraper/metadata.MetricConfig: *reaggregates
  hostmetricsreceiver/scraper/systemscraper/metadata.MetricConfig: *reaggregates
  hostmetricsreceiver/scraper/memoryscraper/metadata.MetricsConfig:
    properties:
      system.memory.linux.hugepages.limit: &hugepages {$ref: hostmetricsreceiver/scraper/memoryscraper/metadata.MetricConfig, since: v0.145.0}
      system.memory.linux.hugepages.page_size: *hugepages
      system.memory.linux.hugepages.reserved: *hugepages
      system.memory.linux.hugepages.surplus: *hugepages
      system.memory.linux.hugepages.usage: *hugepages
      system.memory.linux.hugepages.utilization: *hugepages
      system.memory.linux.shared: {<<: *hugepages, since: v0.146.0}
