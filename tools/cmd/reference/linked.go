package main

import (
	"encoding/json"
	"maps"
	"os"
	"slices"

	"github.com/spf13/cobra"
	"go.opentelemetry.io/collector/component"

	"otelcfg/tools/internal/components"
)

func linkedCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "linked",
		Short: "Prints the names that real components answer to, by kind, as JSON",
		RunE: func(*cobra.Command, []string) error {
			factories, err := components.Factories()
			if err != nil {
				return err
			}
			return json.NewEncoder(os.Stdout).Encode(map[string][]string{
				"receiver":  names(factories.Receivers),
				"processor": names(factories.Processors),
				"exporter":  names(factories.Exporters),
				"connector": names(factories.Connectors),
				"extension": names(factories.Extensions),
			})
		},
	}
}

func names[F any](factories map[component.Type]F) (all []string) {
	for name := range maps.Keys(factories) {
		all = append(all, name.String())
	}
	slices.Sort(all)
	return all
}
