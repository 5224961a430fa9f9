definitions:
  metricsgenerationprocessor.Rule:
    required: [name, metric1]
    checks:
      - {use: one-of, at: type, values: [calculate, scale]}
      - {use: one-of, at: operation, values: ['', add, subtract, multiply, divide, percent]}
    constraints:
      - {when: 'type == "calculate" && metric2 == ""', at: metric2, message: a rule of the type calculate needs metric2}
      - {when: 'type == "scale" && scale_by <= 0', at: scale_by, message: a rule of the type scale needs a scale_by above zero}
      - when: name != "" && (name == metric1 || name == metric2)
        at: name
        message: the new metric {name} has the name of one that it is made from
