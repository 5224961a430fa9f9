components:
  receiver/host_metrics:
    schema:
      open: false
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
