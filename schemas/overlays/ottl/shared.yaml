# pkg/ottl, internal/filter, and the components that hold OTTL or matchers in one corner of their settings.
definitions:
  ottl.ErrorMode:
    open: false
    enum: [ignore, propagate, silent]
    ignoreCase: true

  attributesprocessor.Config:
    checks:
      - {use: match-properties, shape: spans, stage: create, signals: [traces], gate: -filter.filterspan.useOTTLBridge}
      - {use: match-properties, shape: logs, stage: create, signals: [logs], gate: -filter.filterlog.useOTTLBridge}
      - {use: match-properties, shape: metrics, stage: create, signals: [metrics], gate: -filter.filtermetric.useOTTLBridge}
  spanprocessor.Config:
    checks:
      - {use: match-properties, shape: spans, stage: create, gate: -filter.filterspan.useOTTLBridge}

  # The policies are built when the processor starts.
  tailsamplingprocessor.OTTLConditionCfg:
    properties:
      span:
        checks: [{use: ottl, contexts: [span], pickedBy: type, stage: start}]
      spanevent:
        checks: [{use: ottl, contexts: [spanevent], pickedBy: type, stage: start}]

  logdedupprocessor.Config:
    properties:
      conditions:
        checks: [{use: ottl, contexts: [log], stage: create}]

  honeycombmarkerexporter.Config:
    required: [api_key, markers]
  honeycombmarkerexporter.Marker:
    required: [type]
  honeycombmarkerexporter.Rules:
    required: [log_conditions]
    properties:
      log_conditions:
        checks: [{use: ottl, contexts: [log]}]
