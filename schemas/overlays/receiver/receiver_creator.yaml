# `validate` does not look into a template's config. The rule discovery-rule does.
components:
  receiver/receiver_creator:
    schema:
      open: false
      properties:
        watch_observers:
          items:
            anyOf:
              - {type: string}
              # An id is a Go struct, and this receiver ignores the keys that a struct lacks.
              - type: object
                additionalProperties: {}
                constraints: [{when: 'true', stage: start, message: '{key} is a map, and so names no observer', hint: write its id alone}]
        resource_attributes:
          propertyNames:
            type: string
            enum: [pod, port, pod.container, k8s.service, k8s.ingress, k8s.node, hostport, container, kafka.topics]
        receivers:
          type: object
          propertyNames: {type: string, format: component-id}
          additionalProperties:
            type: object
            additionalProperties: {}
            properties:
              rule:
                type: string
                checks: [{use: endpoint-rule, stage: decode, readFrom: v0.152.0}]
              config: {}
              resource_attributes:
                type: object
                additionalProperties: {type: string}
                constraints:
                  - when: 'any(keys(self), isNull(self, #))'
                    stage: decode
                    message: each of resource_attributes needs a value
            constraints:
              - {when: rule == "", at: rule, stage: decode, message: '{key} needs a rule', hint: 'start it as in: type == "port" && …'}
