// Package reflectschema describes a Collector's components by reflection, in the keywords of src/catalog/types.ts.
// It imports nothing else of this module, so that it compiles beside the factories of any release.
package reflectschema

import (
	"errors"
	"reflect"
	"slices"
	"strings"

	"go.opentelemetry.io/collector/component"
	"go.opentelemetry.io/collector/featuregate"
	"go.opentelemetry.io/collector/otelcol"
)

// Schema is one JSON Schema object.
type Schema = map[string]any

// Reading is all that reflection shows of one release.
type Reading struct {
	Components  map[string]Component `json:"components"`
	Definitions map[string]Schema    `json:"definitions"`
	Telemetry   Schema               `json:"telemetry"`
	Gates       map[string]Gate      `json:"gates"`
}

// Component is one type of receiver, processor, exporter, connector or extension.
type Component struct {
	Aliases   []string          `json:"aliases,omitempty"`
	Module    string            `json:"module,omitempty"`
	Stability map[string]string `json:"stability"`
	Schema    Schema            `json:"schema"`
}

// Gate is a feature gate.
type Gate struct {
	Stage string `json:"stage"`
	From  string `json:"from,omitempty"`
}

// Read reflects over the factories' default configs.
func Read(factories otelcol.Factories) (Reading, error) {
	r := newReflector()
	components := map[string]Component{}
	addComponents(r, components, "receiver", factories.Receivers, factories.ReceiverModules)
	addComponents(r, components, "processor", factories.Processors, factories.ProcessorModules)
	addComponents(r, components, "exporter", factories.Exporters, factories.ExporterModules)
	addComponents(r, components, "connector", factories.Connectors, factories.ConnectorModules)
	addComponents(r, components, "extension", factories.Extensions, factories.ExtensionModules)
	telemetry := r.root(factories.Telemetry.CreateDefaultConfig())
	return Reading{components, r.definitions, telemetry, gates()}, errors.Join(r.problems...)
}

func addComponents[F component.Factory](
	r *reflector, into map[string]Component, kind string,
	factories map[component.Type]F, modules map[component.Type]string,
) {
	for name, factory := range factories {
		if name != factory.Type() {
			continue
		}
		var aliases []string
		for other, candidate := range factories {
			if other != name && candidate.Type() == name {
				aliases = append(aliases, other.String())
			}
		}
		slices.Sort(aliases)
		module, _, _ := strings.Cut(modules[name], " ")
		into[kind+"/"+name.String()] = Component{aliases, module, stability(factory), r.root(factory.CreateDefaultConfig())}
	}
}

// stability calls the factory's methods by name, as those for profiles are in interfaces that are still moving.
func stability(factory any) map[string]string {
	methods := map[string]string{"extension": "Stability"}
	signals := []string{"Traces", "Metrics", "Logs", "Profiles"}
	for _, from := range signals {
		methods[strings.ToLower(from)] = from + "Stability"
		for _, to := range signals {
			methods[strings.ToLower(from+"_to_"+to)] = from + "To" + to + "Stability"
		}
	}
	levels := map[string]string{}
	for signal, name := range methods {
		method := reflect.ValueOf(factory).MethodByName(name)
		if !method.IsValid() {
			continue
		}
		if level := method.Call(nil)[0].Interface().(component.StabilityLevel); level != component.StabilityLevelUndefined {
			levels[signal] = strings.ToLower(level.String())
		}
	}
	return levels
}

func gates() map[string]Gate {
	found := map[string]Gate{}
	featuregate.GlobalRegistry().VisitAll(func(gate *featuregate.Gate) {
		from := gate.FromVersion()
		if strings.Contains(from, "nil") {
			from = ""
		}
		found[gate.ID()] = Gate{strings.ToLower(gate.Stage().String()), from}
	})
	return found
}
