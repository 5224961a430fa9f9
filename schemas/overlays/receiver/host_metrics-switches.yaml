# The scrapers' metric and attribute switches, as v0.160.0 has them. The history does not see into scrapers, so the
# dates are from contrib's changelog.
definitions:
  hostmetricsreceiver/scraper/cpuscraper/metadata.MetricConfig: &reaggregates
    properties:
      attributes: &attributes {type: array, items: {type: string}, since: v0.148.0}
      aggregation_strategy: &strategy {type: string, enum: [sum, avg, min, max], default: sum, since: v0.148.0}
  hostmetricsreceiver/scraper/diskscraper/metadata.MetricConfig: *reaggregates
  hostmetricsreceiver/scraper/filesystemscraper/metadata.MetricConfig: *reaggregates
  hostmetricsreceiver/scraper/memoryscraper/metadata.MetricConfig: *reaggregates
  hostmetricsreceiver/scraper/networkscraper/metadata.MetricConfig: *reaggregates
  hostmetricsreceiver/scraper/nfsscraper/metadata.MetricConfig: *reaggregates
  hostmetricsreceiver/scraper/pagingscraper/metadata.MetricConfig: *reaggregates
  hostmetricsreceiver/scraper/processesscraper/metadata.MetricConfig: *reaggregates
  hostmetricsreceiver/scraper/processscraper/metadata.MetricConfig:
    properties:
      attributes: {<<: *attributes, since: v0.149.0}
      aggregation_strategy: {<<: *strategy, since: v0.149.0}
  hostmetricsreceiver/scraper/processscraper/metadata.ResourceAttributesConfig:
    properties:
      process.linux.cgroup:
        $ref: hostmetricsreceiver/scraper/processscraper/metadata.ResourceAttributeConfig
        maybeSince: v0.153.0
        since: v0.160.0

  # A check on a list's items costs nothing where the list is not written. One on the list would run for every metric.
  hostmetricsreceiver/scraper/cpuscraper/metadata.MetricsConfig:
    - properties:
        system.cpu.frequency:
          properties:
            aggregation_strategy: {default: avg}
            attributes:
              default: [cpu]
              items: {checks: [{<<: &among {use: one-of, readFrom: v0.160.0}, values: [cpu]}]}
        system.cpu.logical.count: &plain {properties: {attributes: null, aggregation_strategy: null}}
        system.cpu.physical.count: *plain
        system.cpu.time:
          properties:
            attributes: {default: [cpu, state], items: {checks: [{<<: *among, values: [cpu, state]}]}}
        system.cpu.utilization:
          properties:
            aggregation_strategy: {default: avg}
            attributes: {default: [cpu, state], items: {checks: [{<<: *among, values: [cpu, state]}]}}
    - since: v0.157.0
      properties:
        system.cpu.time: &all-cpus {properties: {attributes: {default: [state]}}}
        system.cpu.utilization: *all-cpus
  hostmetricsreceiver/scraper/diskscraper/metadata.MetricsConfig:
    - properties:
        system.disk.io: &by-device-direction
          properties:
            attributes: {default: [device, direction], items: {checks: [{<<: *among, values: [device, direction]}]}}
        system.disk.io_time: &by-device
          properties:
            attributes: {default: [device], items: {checks: [{<<: *among, values: [device]}]}}
        system.disk.merged: *by-device-direction
        system.disk.operation_time: *by-device-direction
        system.disk.operations: *by-device-direction
        system.disk.pending_operations: *by-device
        system.disk.weighted_io_time: *by-device
  hostmetricsreceiver/scraper/filesystemscraper/metadata.MetricsConfig:
    - properties:
        system.filesystem.inodes.usage: &by-device-mode-mountpoint-type-state
          properties:
            attributes:
              default: [device, mode, mountpoint, type, state]
              items: {checks: [{<<: *among, values: [device, mode, mountpoint, type, state]}]}
        system.filesystem.usage: *by-device-mode-mountpoint-type-state
        system.filesystem.utilization:
          properties:
            aggregation_strategy: {default: avg}
            attributes:
              default: [device, mode, mountpoint, type]
              items: {checks: [{<<: *among, values: [device, mode, mountpoint, type]}]}
  hostmetricsreceiver/scraper/memoryscraper/metadata.MetricsConfig:
    - properties:
        system.memory.linux.hugepages.limit: &hugepages {$ref: hostmetricsreceiver/scraper/memoryscraper/metadata.MetricConfig, since: v0.145.0}
        system.memory.linux.hugepages.page_size: *hugepages
        system.memory.linux.hugepages.reserved: *hugepages
        system.memory.linux.hugepages.surplus: *hugepages
        system.memory.linux.hugepages.usage: *hugepages
        system.memory.linux.hugepages.utilization: *hugepages
        system.memory.linux.shared: {<<: *hugepages, since: v0.146.0}
    - properties:
        system.linux.memory.available: *plain
        system.linux.memory.dirty: *plain
        system.memory.limit: *plain
        system.memory.linux.hugepages.limit: *plain
        system.memory.linux.hugepages.page_size: *plain
        system.memory.linux.hugepages.reserved: *plain
        system.memory.linux.hugepages.surplus: *plain
        system.memory.linux.hugepages.usage:
          properties:
            attributes:
              default: [system.memory.linux.hugepages.state]
              items: {checks: [{<<: *among, values: [system.memory.linux.hugepages.state]}]}
        system.memory.linux.hugepages.utilization:
          properties:
            aggregation_strategy: {default: avg}
            attributes:
              default: [system.memory.linux.hugepages.state]
              items: {checks: [{<<: *among, values: [system.memory.linux.hugepages.state]}]}
        system.memory.linux.shared: *plain
        system.memory.page_size: *plain
        system.memory.usage: &by-state
          properties:
            attributes: {default: [state], items: {checks: [{<<: *among, values: [state]}]}}
        system.memory.utilization: &by-state-avg
          properties:
            aggregation_strategy: {default: avg}
            attributes: {default: [state], items: {checks: [{<<: *among, values: [state]}]}}
  hostmetricsreceiver/scraper/networkscraper/metadata.MetricsConfig:
    - properties:
        system.network.connections:
          properties:
            attributes: {default: [protocol, state], items: {checks: [{<<: *among, values: [protocol, state]}]}}
        system.network.conntrack.count: *plain
        system.network.conntrack.max: *plain
        system.network.dropped: *by-device-direction
        system.network.errors: *by-device-direction
        system.network.io: *by-device-direction
        system.network.packets: *by-device-direction
  hostmetricsreceiver/scraper/nfsscraper/metadata.MetricsConfig:
    - properties:
        nfs.client.net.count: &by-network-transport
          properties:
            attributes: {default: [network.transport], items: {checks: [{<<: *among, values: [network.transport]}]}}
        nfs.client.net.tcp.connection.accepted: *plain
        nfs.client.operation.count: &by-onc-rpc-version-nfs-operation-name
          properties:
            attributes:
              default: [onc_rpc.version, nfs.operation.name]
              items: {checks: [{<<: *among, values: [onc_rpc.version, nfs.operation.name]}]}
        nfs.client.procedure.count: &by-onc-rpc-version-onc-rpc-procedure-name
          properties:
            attributes:
              default: [onc_rpc.version, onc_rpc.procedure.name]
              items: {checks: [{<<: *among, values: [onc_rpc.version, onc_rpc.procedure.name]}]}
        nfs.client.rpc.authrefresh.count: *plain
        nfs.client.rpc.count: *plain
        nfs.client.rpc.retransmit.count: *plain
        nfs.server.fh.stale.count: *plain
        nfs.server.io:
          properties:
            attributes:
              default: [network.io.direction]
              items: {checks: [{<<: *among, values: [network.io.direction]}]}
        nfs.server.net.count: *by-network-transport
        nfs.server.net.tcp.connection.accepted: *plain
        nfs.server.operation.count: *by-onc-rpc-version-nfs-operation-name
        nfs.server.procedure.count: *by-onc-rpc-version-onc-rpc-procedure-name
        nfs.server.repcache.requests:
          properties:
            attributes:
              default: [nfs.server.repcache.status]
              items: {checks: [{<<: *among, values: [nfs.server.repcache.status]}]}
        nfs.server.rpc.count:
          properties:
            attributes: {default: [error.type], items: {checks: [{<<: *among, values: [error.type]}]}}
        nfs.server.thread.count: *plain
  hostmetricsreceiver/scraper/pagingscraper/metadata.MetricsConfig:
    - properties:
        system.paging.faults: &by-type
          properties:
            attributes: {default: [type], items: {checks: [{<<: *among, values: [type]}]}}
        system.paging.operations:
          properties:
            attributes: {default: [direction, type], items: {checks: [{<<: *among, values: [direction, type]}]}}
        system.paging.usage:
          properties:
            attributes: {default: [device, state], items: {checks: [{<<: *among, values: [device, state]}]}}
        system.paging.utilization:
          properties:
            aggregation_strategy: {default: avg}
            attributes: {default: [device, state], items: {checks: [{<<: *among, values: [device, state]}]}}
  hostmetricsreceiver/scraper/processscraper/metadata.MetricsConfig:
    - properties:
        process.context_switches@v1: &v1 {$ref: hostmetricsreceiver/scraper/processscraper/metadata.MetricConfig, maybeSince: v0.153.0, since: v0.160.0}
        process.cpu.time@v1: *v1
        process.cpu.utilization@v1: *v1
        process.disk.io@v1: *v1
        process.paging.faults@v1: *v1
        process.thread.count@v1: *v1
        process.unix.file_descriptor.count@v1: *v1
        process.windows.handle.count@v1: *v1
    - properties:
        process.context_switches: *by-type
        process.context_switches@v1: *plain
        process.cpu.time: *by-state
        process.cpu.time@v1: *plain
        process.cpu.utilization: *by-state-avg
        process.cpu.utilization@v1: *plain
        process.disk.io: &by-direction
          properties:
            attributes: {default: [direction], items: {checks: [{<<: *among, values: [direction]}]}}
        process.disk.io@v1: *plain
        process.disk.operations: *by-direction
        process.handles: *plain
        process.memory.usage: *plain
        process.memory.utilization: *plain
        process.memory.virtual: *plain
        process.open_file_descriptors: *plain
        process.paging.faults: *by-type
        process.paging.faults@v1:
          properties:
            attributes:
              default: [system.paging.fault.type]
              items: {checks: [{<<: *among, values: [system.paging.fault.type]}]}
        process.signals_pending: *plain
        process.thread.count@v1: *plain
        process.threads: *plain
        process.unix.file_descriptor.count@v1: *plain
        process.uptime: *plain
        process.windows.handle.count@v1: *plain
  hostmetricsreceiver/scraper/processesscraper/metadata.MetricsConfig:
    - properties:
        system.processes.count:
          properties:
            attributes: {default: [status], items: {checks: [{<<: *among, values: [status]}]}}
        system.processes.created: *plain
