# `validate` does not look into a template's config. The rule discovery-rule does.
components:
  receiver/receiver_creator:
    schema:
      open: false
      properties:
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
                checks: [{use: endpoint-rule, stage: decode}]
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
