distributions:
  # Taken to have all that contrib has, so that no type is refused in error.
  newrelic: {extends: contrib}
