components:
  extension/ecs_observer:
    schema:
      required: [cluster_name]
      checks:
        - use: regexp
          at:
            - services::*::name_pattern
            - services::*::container_name_pattern
            - task_definitions::*::arn_pattern
            - task_definitions::*::container_name_pattern
  extension/kafkatopics_observer:
    schema:
      required: [topic_regex]
      constraints:
        - {when: topics_sync_interval <= 0, at: topics_sync_interval, message: topics_sync_interval must be above zero}
definitions:
  ecsobserver.ServiceConfig:
    required: [name_pattern]
    constraints: &distinctPorts
      - {when: len(uniq(metrics_ports)) < len(metrics_ports), at: metrics_ports, message: metrics_ports has a port twice}
  ecsobserver.TaskDefinitionConfig:
    required: [arn_pattern]
    constraints: *distinctPorts
  ecsobserver.DockerLabelConfig:
    required: [port_label]
    constraints:
      - {when: len(metrics_ports) > 0, at: metrics_ports, message: 'here the port comes from port_label, not from metrics_ports'}
