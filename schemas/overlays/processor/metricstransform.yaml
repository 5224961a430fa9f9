definitions:
  metricstransformprocessor.transform:
    checks:
      - {use: one-of, at: action, values: [insert, update, combine, group], stage: create}
      - {use: one-of, at: match_type, values: ['', strict, regexp], stage: create}
      - {use: one-of, at: submatch_case, values: ['', lower, upper], stage: create}
      - &aggregation {use: one-of, at: aggregation_type, values: ['', sum, mean, min, max, median, count], stage: create}
      - {use: regexp, at: [include, 'experimental_match_labels::*'], when: match_type == "regexp", stage: create}
    constraints:
      - {when: include == "", at: include, stage: create, message: 'a transform needs include, the metrics that it applies to'}
      - {when: 'action == "insert" && new_name == ""', at: new_name, stage: create, message: the action insert needs new_name}
      - when: action == "combine" && new_name == ""
        at: new_name
        stage: create
        since: v0.165.0
        message: the action combine needs new_name
      - when: action == "combine" && aggregation_type == ""
        at: aggregation_type
        stage: create
        since: v0.165.0
        message: the action combine needs aggregation_type
      - when: action == "group" && !written("group_resource_labels")
        at: group_resource_labels
        stage: create
        message: the action group needs group_resource_labels
  metricstransformprocessor.operation:
    checks:
      - use: one-of
        at: action
        stage: create
        values:
          - add_label
          - update_label
          - delete_label_value
          - toggle_scalar_data_type
          - experimental_scale_value
          - aggregate_labels
          - aggregate_label_values
      - *aggregation
    constraints:
      - {when: 'action == "update_label" && label == ""', at: label, stage: create, message: update_label needs label}
      - {when: 'action == "add_label" && new_label == ""', at: new_label, stage: create, message: add_label needs new_label}
      - {when: 'action == "add_label" && new_value == ""', at: new_value, stage: create, message: add_label needs new_value}
      - when: action == "experimental_scale_value" && experimental_scale == 0
        at: experimental_scale
        stage: create
        message: experimental_scale_value needs an experimental_scale other than zero
