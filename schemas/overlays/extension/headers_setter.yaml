components:
  extension/headers_setter:
    schema:
      required: [headers]
      properties:
        additional_auth: {type: string, format: component-id, optional: pointer, since: v0.141.0}
definitions:
  headerssetterextension.HeaderConfig:
    properties:
      value_file: {type: string, optional: pointer, since: v0.148.0}
    constraints:
      - {when: '(key ?? "") == ""', at: key, message: 'a header needs a key, its name'}
      - when: action != "delete" && value == nil && value_file == nil && from_context == nil && from_attribute == nil
        at: value
        message: the header {key} has no value
        hint: give value, from_context or from_attribute, or from v0.148.0 value_file
      - when: action != "delete" && from_context != nil && (value != nil || value_file != nil || from_attribute != nil)
        at: from_context
        message: &oneSource the header {key} can take its value from only one of value, value_file, from_context and from_attribute
        hint: a value to fall back on is default_value
      - when: action != "delete" && from_attribute != nil && from_context == nil && (value != nil || value_file != nil)
        at: from_attribute
        message: *oneSource
        hint: a value to fall back on is default_value
      - when: action != "delete" && value != nil && value_file != nil && from_context == nil && from_attribute == nil
        at: value_file
        message: *oneSource
