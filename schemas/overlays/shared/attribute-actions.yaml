components:
  processor/attributes:
    schema:
      required: [actions]
  processor/resource:
    schema:
      required: [attributes]
definitions:
  attraction.ActionKeyValue:
    checks:
      - {use: one-of, at: action, values: [insert, update, upsert, delete, hash, extract, convert], ignoreCase: true, stage: create}
      - {use: one-of, at: converted_type, values: [string, int, double], when: 'lower(action) == "convert"', stage: create}
      - {use: regexp, at: pattern, when: 'pattern != "" && lower(action) in ["delete", "hash", "extract"]', stage: create}
      - {use: named-groups, at: pattern, when: 'lower(action) == "extract"', stage: create}
      - {use: attribute-value, at: [value, default_value], when: 'lower(action) in ["insert", "update", "upsert"]', stage: create}
    constraints:
      - when: key == "" && (pattern == "" || lower(action) not in ["delete", "hash"])
        at: key
        stage: create
        message: an attribute action needs a key
      - when: >-
          lower(action) in ["insert", "update", "upsert"]
          && value == nil && from_attribute == "" && from_context == "" && default_value == nil
        at: value
        stage: create
        message: the action {action} on {key} has no value to set
        hint: give value, from_attribute or from_context; an empty variable counts as no value
      - when: lower(action) in ["insert", "update", "upsert"] && from_attribute != "" && value != nil
        at: from_attribute
        stage: create
        message: the action {action} on {key} takes value or from_attribute, not both
      - when: lower(action) in ["insert", "update", "upsert"] && from_context != "" && (from_attribute != "" || value != nil)
        at: from_context
        stage: create
        message: with from_context, the action {action} on {key} takes neither value nor from_attribute
      - when: pattern != "" && lower(action) in ["insert", "update", "upsert", "convert"]
        at: pattern
        stage: create
        message: the action {action} takes no pattern
        hint: only delete, hash and extract do
      - when: converted_type != "" && lower(action) in ["insert", "update", "upsert", "delete", "hash", "extract"]
        at: converted_type
        stage: create
        message: the action {action} takes no converted_type
      - when: lower(action) in ["delete", "hash", "extract", "convert"] && value != nil
        at: value
        stage: create
        message: the action {action} takes no value
      - when: lower(action) in ["delete", "hash", "extract", "convert"] && from_attribute != ""
        at: from_attribute
        stage: create
        message: the action {action} takes no from_attribute
      - when: lower(action) in ["extract", "convert"] && from_context != ""
        at: from_context
        stage: create
        message: the action {action} takes no from_context
      - when: lower(action) == "extract" && pattern == ""
        at: pattern
        stage: create
        message: the action extract needs a pattern with named groups
