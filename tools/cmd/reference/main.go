// Command reference is a real Collector, which otelcfg's verdicts are compared with.
// Run it only through tools/reference, which keeps it off the network.
package main

import (
	"fmt"
	"os"

	"go.opentelemetry.io/collector/component"
	"go.opentelemetry.io/collector/confmap"
	"go.opentelemetry.io/collector/otelcol"

	"otelcfg/tools/internal/components"
)

func main() {
	factories, err := components.Factories()
	if err == nil {
		err = addStandIns(&factories)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(2)
	}

	settings := otelcol.CollectorSettings{
		BuildInfo: component.BuildInfo{
			Command:     "reference",
			Description: "The Collector that otelcfg is compared with",
			Version:     components.Version,
		},
		Factories: func() (otelcol.Factories, error) { return factories, nil },
		ConfigProviderSettings: otelcol.ConfigProviderSettings{
			ResolverSettings: confmap.ResolverSettings{ProviderFactories: components.Providers(), DefaultScheme: "env"},
		},
	}
	command := otelcol.NewCommand(settings)
	command.AddCommand(batchCommand(settings), serveCommand(settings), linkedCommand())
	if command.Execute() != nil {
		os.Exit(1)
	}
}
