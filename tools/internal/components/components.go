// Package components links the Collector components that tools/manifest.yaml names.
package components

import (
	"errors"

	"go.opentelemetry.io/collector/component"
	"go.opentelemetry.io/collector/otelcol"
	"go.opentelemetry.io/collector/service/telemetry/otelconftelemetry"
)

type linked[F component.Factory] struct {
	factory F
	module  string
}

// Factories returns every linked factory and its module ("path version"), by name.
// A factory's deprecated alias is a second key, which differs from the factory's Type().
func Factories() (otelcol.Factories, error) {
	all := otelcol.Factories{Telemetry: otelconftelemetry.NewFactory()}
	var errs [5]error
	all.Receivers, all.ReceiverModules, errs[0] = byName(receivers())
	all.Processors, all.ProcessorModules, errs[1] = byName(processors())
	all.Exporters, all.ExporterModules, errs[2] = byName(exporters())
	all.Connectors, all.ConnectorModules, errs[3] = byName(connectors())
	all.Extensions, all.ExtensionModules, errs[4] = byName(extensions())
	return all, errors.Join(errs[:]...)
}

func byName[F component.Factory](list []linked[F]) (map[component.Type]F, map[component.Type]string, error) {
	var all []F
	moduleOf := map[component.Type]string{}
	for _, entry := range list {
		all = append(all, entry.factory)
		moduleOf[entry.factory.Type()] = entry.module
	}
	factories, err := otelcol.MakeFactoryMap(all...)
	for name, factory := range factories {
		moduleOf[name] = moduleOf[factory.Type()]
	}
	return factories, moduleOf, err
}
