# Types with a Validate that adds no refusal to the catalog. An empty list tells `catalog todo` that it was read.
definitions:
  # It accepts everything.
  GoogleCloudPlatform/collector/googlemanagedprometheus.Config: &none {constraints: []}
  azureauthextension.ManagedIdentity: *none
  pulsarreceiver.Config: *none
  sumologicprocessor.Config: *none
  unrollprocessor.Config: *none
  # It depends on the environment: the variable that node_from_env_var names must be set.
  k8sattributesprocessor.FilterConfig: *none
  # Its refusals stand on the block that holds it.
  configkafka.RequiredAcks: *none
  remote.WriteMessageType@mapstructure: *none
  # Its refusals stand on each of its rules.
  metricsgenerationprocessor.Config: *none
