gates:
  connector.routing.defaultErrorModeIgnore: {v0.155.0: alpha, v0.157.0: beta}
components:
  connector/routing:
    schema: {gate: connector.routing.defaultErrorModeIgnore, default: {error_mode: ignore}}
definitions:
  routingconnector.Config:
    required: [table]
    properties:
      default_pipelines: &pipelines
        checks: [{use: output-pipelines, stage: create}]
  routingconnector.RoutingTableItem:
    required: [pipelines]
    constraints:
      - when: statement == "" && condition == ""
        at: condition
        message: a route needs a condition or a statement
      - when: statement != "" && (condition ?? "") != ""
        at: statement
        message: a route takes a condition or a statement, not both
      - when: (context ?? "") not in ["", "resource", "span", "metric", "datapoint", "log", "request"]
        until: v0.149.0
        at: context
        message: a route cannot have the context {context}
        hint: "expected one of: resource, span, metric, datapoint, log, request"
      # A later release may route by more of OTTL's contexts, but by no other word.
      - when: >-
          context not in ["", "resource", "span", "metric", "datapoint", "log", "request", "otelcol", "scope", "spanevent",
          "exemplar", "profile", "profilesample"]
        since: v0.149.0
        at: context
        message: a route cannot have the context {context}
        hint: "expected one of: resource, span, metric, datapoint, log, request, otelcol"
      - when: context == "request" && statement != ""
        at: statement
        message: the request context takes a condition, not a statement
      - when: >-
          context == "request" && condition != "" &&
          (let sides = split(replace(condition, "!=", "=="), "==");
          len(sides) != 2 || !(sides[0] matches `request\[".*"\]`) || !(sides[1] matches `".*"`))
        at: condition
        message: a condition on the request is one comparison of a header with a string
        hint: write request["name"] == "value", or the same with !=
    checks:
      - {use: one-of, at: context, values: ['', resource, span, metric, datapoint, log, request, otelcol], since: v0.149.0, readFrom: v0.156.0}
      - {use: ottl, layout: route, contexts: [resource, span, metric, datapoint, log, otelcol], stage: create}
    properties:
      pipelines: *pipelines
      action: {$ref: routingconnector.Action, since: v0.145.0}
  routingconnector.Action: {type: string, enum: [move, copy]}
