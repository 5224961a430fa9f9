definitions:
  scraperhelper.ControllerConfig:
    constraints:
      - {when: collection_interval <= 0, at: collection_interval, message: collection_interval must be above 0s}
      - {when: timeout < 0, at: timeout, message: timeout cannot be negative}

  filter.Config:
    constraints:
      - when: strict == "" && regexp == ""
        message: a filter needs strict or regexp
      - when: strict != "" && regexp != ""
        at: regexp
        message: a filter takes strict or regexp, not both
        hint: make them two items of the list
    properties:
      regexp:
        checks: [{use: regexp}]
