components:
  processor/span:
    schema:
      constraints:
        - when: status == nil && len(name.from_attributes) == 0 && len(name.to_attributes?.rules ?? []) == 0
          at: name
          stage: create
          message: the span processor has nothing to do
          hint: set name::from_attributes, name::to_attributes::rules or status
      checks:
        - {use: regexp, at: 'name::to_attributes::rules', stage: create}
definitions:
  spanprocessor.Status:
    checks:
      - {use: one-of, at: code, values: [Ok, Error, Unset], stage: create}
    constraints:
      - when: description != "" && code in ["Ok", "Unset"]
        at: description
        stage: create
        message: a status can have a description only with the code Error
