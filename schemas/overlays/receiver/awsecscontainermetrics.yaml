gates:
  receiver.awsecscontainermetrics.DontEmitV0ContainerConventions: {v0.157.0: alpha}
  receiver.awsecscontainermetrics.EmitV1ContainerConventions: {v0.157.0: alpha}
components:
  receiver/awsecscontainermetrics:
    schema:
      gate: receiver.awsecscontainermetrics.DontEmitV0ContainerConventions
      constraints:
        - when: '!gate("receiver.awsecscontainermetrics.EmitV1ContainerConventions")'
          since: v0.157.0
          stage: create
          message: the feature gates switch the receiver's old attribute names off, and not its new ones on
          hint: also switch on receiver.awsecscontainermetrics.EmitV1ContainerConventions
