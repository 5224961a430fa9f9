package main

import (
	"encoding/json"
	"errors"
	"io/fs"
	"os"
	"path/filepath"

	"go.opentelemetry.io/collector/component"
	"go.opentelemetry.io/collector/confmap"
	"go.opentelemetry.io/collector/otelcol"
)

// standIns maps a type's name to its signals, or for a connector to its pairs.
type standIns map[string][]string

// anySettings is a stand-in's config.
type anySettings struct{}

func (*anySettings) Unmarshal(*confmap.Conf) error { return nil }

func newAnySettings() component.Config { return &anySettings{} }

// addStandIns adds a factory for each type of stand-ins.json, beside the binary, that is not linked.
func addStandIns(factories *otelcol.Factories) error {
	executable, err := os.Executable()
	if err != nil {
		return err
	}
	text, err := os.ReadFile(filepath.Join(filepath.Dir(executable), "stand-ins.json"))
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	} else if err != nil {
		return err
	}
	var byKind map[string]standIns
	if err := json.Unmarshal(text, &byKind); err != nil {
		return err
	}
	return errors.Join(
		addMissing(factories.Receivers, byKind["receiver"], standInReceiver),
		addMissing(factories.Processors, byKind["processor"], standInProcessor),
		addMissing(factories.Exporters, byKind["exporter"], standInExporter),
		addMissing(factories.Connectors, byKind["connector"], standInConnector),
		addMissing(factories.Extensions, byKind["extension"], standInExtension),
	)
}

func addMissing[F any](factories map[component.Type]F, wanted standIns, build func(component.Type, []string) F) error {
	for name, signals := range wanted {
		typ, err := component.NewType(name)
		if err != nil {
			return err
		}
		if _, linked := factories[typ]; !linked {
			factories[typ] = build(typ, signals)
		}
	}
	return nil
}
