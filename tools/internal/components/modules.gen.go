// Code generated from tools/manifest.yaml by `npm run build:collector`. DO NOT EDIT.

package components

import (
	"github.com/open-telemetry/opentelemetry-collector-contrib/connector/countconnector"
	"github.com/open-telemetry/opentelemetry-collector-contrib/connector/otlpjsonconnector"
	"github.com/open-telemetry/opentelemetry-collector-contrib/connector/signaltometricsconnector"
	"github.com/open-telemetry/opentelemetry-collector-contrib/connector/spanmetricsconnector"
	"github.com/open-telemetry/opentelemetry-collector-contrib/exporter/awss3exporter"
	"github.com/open-telemetry/opentelemetry-collector-contrib/exporter/fileexporter"
	"github.com/open-telemetry/opentelemetry-collector-contrib/exporter/kafkaexporter"
	"github.com/open-telemetry/opentelemetry-collector-contrib/exporter/prometheusexporter"
	"github.com/open-telemetry/opentelemetry-collector-contrib/exporter/prometheusremotewriteexporter"
	"github.com/open-telemetry/opentelemetry-collector-contrib/extension/basicauthextension"
	"github.com/open-telemetry/opentelemetry-collector-contrib/extension/bearertokenauthextension"
	"github.com/open-telemetry/opentelemetry-collector-contrib/extension/encoding/otlpencodingextension"
	"github.com/open-telemetry/opentelemetry-collector-contrib/extension/healthcheckextension"
	"github.com/open-telemetry/opentelemetry-collector-contrib/extension/healthcheckv2extension"
	"github.com/open-telemetry/opentelemetry-collector-contrib/extension/oidcauthextension"
	"github.com/open-telemetry/opentelemetry-collector-contrib/extension/pprofextension"
	"github.com/open-telemetry/opentelemetry-collector-contrib/extension/sigv4authextension"
	"github.com/open-telemetry/opentelemetry-collector-contrib/extension/storage/filestorage"
	"github.com/open-telemetry/opentelemetry-collector-contrib/processor/attributesprocessor"
	"github.com/open-telemetry/opentelemetry-collector-contrib/processor/cumulativetodeltaprocessor"
	"github.com/open-telemetry/opentelemetry-collector-contrib/processor/deltatocumulativeprocessor"
	"github.com/open-telemetry/opentelemetry-collector-contrib/processor/deltatorateprocessor"
	"github.com/open-telemetry/opentelemetry-collector-contrib/processor/filterprocessor"
	"github.com/open-telemetry/opentelemetry-collector-contrib/processor/groupbyattrsprocessor"
	"github.com/open-telemetry/opentelemetry-collector-contrib/processor/groupbytraceprocessor"
	"github.com/open-telemetry/opentelemetry-collector-contrib/processor/metricsgenerationprocessor"
	"github.com/open-telemetry/opentelemetry-collector-contrib/processor/metricstarttimeprocessor"
	"github.com/open-telemetry/opentelemetry-collector-contrib/processor/metricstransformprocessor"
	"github.com/open-telemetry/opentelemetry-collector-contrib/processor/probabilisticsamplerprocessor"
	"github.com/open-telemetry/opentelemetry-collector-contrib/processor/redactionprocessor"
	"github.com/open-telemetry/opentelemetry-collector-contrib/processor/resourceprocessor"
	"github.com/open-telemetry/opentelemetry-collector-contrib/processor/spanprocessor"
	"github.com/open-telemetry/opentelemetry-collector-contrib/processor/tailsamplingprocessor"
	"github.com/open-telemetry/opentelemetry-collector-contrib/processor/transformprocessor"
	"github.com/open-telemetry/opentelemetry-collector-contrib/receiver/collectdreceiver"
	"github.com/open-telemetry/opentelemetry-collector-contrib/receiver/filelogreceiver"
	"github.com/open-telemetry/opentelemetry-collector-contrib/receiver/fluentforwardreceiver"
	"github.com/open-telemetry/opentelemetry-collector-contrib/receiver/jaegerreceiver"
	"github.com/open-telemetry/opentelemetry-collector-contrib/receiver/kafkareceiver"
	"github.com/open-telemetry/opentelemetry-collector-contrib/receiver/prometheusreceiver"
	"github.com/open-telemetry/opentelemetry-collector-contrib/receiver/statsdreceiver"
	"github.com/open-telemetry/opentelemetry-collector-contrib/receiver/syslogreceiver"
	"github.com/open-telemetry/opentelemetry-collector-contrib/receiver/tcplogreceiver"
	"github.com/open-telemetry/opentelemetry-collector-contrib/receiver/udplogreceiver"
	"github.com/open-telemetry/opentelemetry-collector-contrib/receiver/zipkinreceiver"
	"go.opentelemetry.io/collector/confmap"
	"go.opentelemetry.io/collector/confmap/provider/envprovider"
	"go.opentelemetry.io/collector/confmap/provider/fileprovider"
	"go.opentelemetry.io/collector/confmap/provider/yamlprovider"
	"go.opentelemetry.io/collector/connector"
	"go.opentelemetry.io/collector/connector/forwardconnector"
	"go.opentelemetry.io/collector/exporter"
	"go.opentelemetry.io/collector/exporter/debugexporter"
	"go.opentelemetry.io/collector/exporter/nopexporter"
	"go.opentelemetry.io/collector/exporter/otlpexporter"
	"go.opentelemetry.io/collector/exporter/otlphttpexporter"
	"go.opentelemetry.io/collector/extension"
	"go.opentelemetry.io/collector/extension/memorylimiterextension"
	"go.opentelemetry.io/collector/extension/zpagesextension"
	"go.opentelemetry.io/collector/processor"
	"go.opentelemetry.io/collector/processor/batchprocessor"
	"go.opentelemetry.io/collector/processor/memorylimiterprocessor"
	"go.opentelemetry.io/collector/receiver"
	"go.opentelemetry.io/collector/receiver/nopreceiver"
	"go.opentelemetry.io/collector/receiver/otlpreceiver"
)

// Version is the release that the manifest names.
const Version = "0.165.0"

func receivers() []linked[receiver.Factory] {
	return []linked[receiver.Factory]{
		{otlpreceiver.NewFactory(), "go.opentelemetry.io/collector/receiver/otlpreceiver v0.165.0"},
		{nopreceiver.NewFactory(), "go.opentelemetry.io/collector/receiver/nopreceiver v0.165.0"},
		{collectdreceiver.NewFactory(), "github.com/open-telemetry/opentelemetry-collector-contrib/receiver/collectdreceiver v0.165.0"},
		{filelogreceiver.NewFactory(), "github.com/open-telemetry/opentelemetry-collector-contrib/receiver/filelogreceiver v0.165.0"},
		{fluentforwardreceiver.NewFactory(), "github.com/open-telemetry/opentelemetry-collector-contrib/receiver/fluentforwardreceiver v0.165.0"},
		{jaegerreceiver.NewFactory(), "github.com/open-telemetry/opentelemetry-collector-contrib/receiver/jaegerreceiver v0.165.0"},
		{kafkareceiver.NewFactory(), "github.com/open-telemetry/opentelemetry-collector-contrib/receiver/kafkareceiver v0.165.0"},
		{prometheusreceiver.NewFactory(), "github.com/open-telemetry/opentelemetry-collector-contrib/receiver/prometheusreceiver v0.165.0"},
		{statsdreceiver.NewFactory(), "github.com/open-telemetry/opentelemetry-collector-contrib/receiver/statsdreceiver v0.165.0"},
		{syslogreceiver.NewFactory(), "github.com/open-telemetry/opentelemetry-collector-contrib/receiver/syslogreceiver v0.165.0"},
		{tcplogreceiver.NewFactory(), "github.com/open-telemetry/opentelemetry-collector-contrib/receiver/tcplogreceiver v0.165.0"},
		{udplogreceiver.NewFactory(), "github.com/open-telemetry/opentelemetry-collector-contrib/receiver/udplogreceiver v0.165.0"},
		{zipkinreceiver.NewFactory(), "github.com/open-telemetry/opentelemetry-collector-contrib/receiver/zipkinreceiver v0.165.0"},
	}
}

func processors() []linked[processor.Factory] {
	return []linked[processor.Factory]{
		{batchprocessor.NewFactory(), "go.opentelemetry.io/collector/processor/batchprocessor v0.165.0"},
		{memorylimiterprocessor.NewFactory(), "go.opentelemetry.io/collector/processor/memorylimiterprocessor v0.165.0"},
		{attributesprocessor.NewFactory(), "github.com/open-telemetry/opentelemetry-collector-contrib/processor/attributesprocessor v0.165.0"},
		{cumulativetodeltaprocessor.NewFactory(), "github.com/open-telemetry/opentelemetry-collector-contrib/processor/cumulativetodeltaprocessor v0.165.0"},
		{deltatocumulativeprocessor.NewFactory(), "github.com/open-telemetry/opentelemetry-collector-contrib/processor/deltatocumulativeprocessor v0.165.0"},
		{deltatorateprocessor.NewFactory(), "github.com/open-telemetry/opentelemetry-collector-contrib/processor/deltatorateprocessor v0.165.0"},
		{filterprocessor.NewFactory(), "github.com/open-telemetry/opentelemetry-collector-contrib/processor/filterprocessor v0.165.0"},
		{groupbyattrsprocessor.NewFactory(), "github.com/open-telemetry/opentelemetry-collector-contrib/processor/groupbyattrsprocessor v0.165.0"},
		{groupbytraceprocessor.NewFactory(), "github.com/open-telemetry/opentelemetry-collector-contrib/processor/groupbytraceprocessor v0.165.0"},
		{metricsgenerationprocessor.NewFactory(), "github.com/open-telemetry/opentelemetry-collector-contrib/processor/metricsgenerationprocessor v0.165.0"},
		{metricstarttimeprocessor.NewFactory(), "github.com/open-telemetry/opentelemetry-collector-contrib/processor/metricstarttimeprocessor v0.165.0"},
		{metricstransformprocessor.NewFactory(), "github.com/open-telemetry/opentelemetry-collector-contrib/processor/metricstransformprocessor v0.165.0"},
		{probabilisticsamplerprocessor.NewFactory(), "github.com/open-telemetry/opentelemetry-collector-contrib/processor/probabilisticsamplerprocessor v0.165.0"},
		{redactionprocessor.NewFactory(), "github.com/open-telemetry/opentelemetry-collector-contrib/processor/redactionprocessor v0.165.0"},
		{resourceprocessor.NewFactory(), "github.com/open-telemetry/opentelemetry-collector-contrib/processor/resourceprocessor v0.165.0"},
		{spanprocessor.NewFactory(), "github.com/open-telemetry/opentelemetry-collector-contrib/processor/spanprocessor v0.165.0"},
		{tailsamplingprocessor.NewFactory(), "github.com/open-telemetry/opentelemetry-collector-contrib/processor/tailsamplingprocessor v0.165.0"},
		{transformprocessor.NewFactory(), "github.com/open-telemetry/opentelemetry-collector-contrib/processor/transformprocessor v0.165.0"},
	}
}

func exporters() []linked[exporter.Factory] {
	return []linked[exporter.Factory]{
		{otlpexporter.NewFactory(), "go.opentelemetry.io/collector/exporter/otlpexporter v0.165.0"},
		{otlphttpexporter.NewFactory(), "go.opentelemetry.io/collector/exporter/otlphttpexporter v0.165.0"},
		{debugexporter.NewFactory(), "go.opentelemetry.io/collector/exporter/debugexporter v0.165.0"},
		{nopexporter.NewFactory(), "go.opentelemetry.io/collector/exporter/nopexporter v0.165.0"},
		{awss3exporter.NewFactory(), "github.com/open-telemetry/opentelemetry-collector-contrib/exporter/awss3exporter v0.165.0"},
		{fileexporter.NewFactory(), "github.com/open-telemetry/opentelemetry-collector-contrib/exporter/fileexporter v0.165.0"},
		{kafkaexporter.NewFactory(), "github.com/open-telemetry/opentelemetry-collector-contrib/exporter/kafkaexporter v0.165.0"},
		{prometheusexporter.NewFactory(), "github.com/open-telemetry/opentelemetry-collector-contrib/exporter/prometheusexporter v0.165.0"},
		{prometheusremotewriteexporter.NewFactory(), "github.com/open-telemetry/opentelemetry-collector-contrib/exporter/prometheusremotewriteexporter v0.165.0"},
	}
}

func connectors() []linked[connector.Factory] {
	return []linked[connector.Factory]{
		{forwardconnector.NewFactory(), "go.opentelemetry.io/collector/connector/forwardconnector v0.165.0"},
		{countconnector.NewFactory(), "github.com/open-telemetry/opentelemetry-collector-contrib/connector/countconnector v0.165.0"},
		{otlpjsonconnector.NewFactory(), "github.com/open-telemetry/opentelemetry-collector-contrib/connector/otlpjsonconnector v0.165.0"},
		{signaltometricsconnector.NewFactory(), "github.com/open-telemetry/opentelemetry-collector-contrib/connector/signaltometricsconnector v0.165.0"},
		{spanmetricsconnector.NewFactory(), "github.com/open-telemetry/opentelemetry-collector-contrib/connector/spanmetricsconnector v0.165.0"},
	}
}

func extensions() []linked[extension.Factory] {
	return []linked[extension.Factory]{
		{memorylimiterextension.NewFactory(), "go.opentelemetry.io/collector/extension/memorylimiterextension v0.165.0"},
		{zpagesextension.NewFactory(), "go.opentelemetry.io/collector/extension/zpagesextension v0.165.0"},
		{basicauthextension.NewFactory(), "github.com/open-telemetry/opentelemetry-collector-contrib/extension/basicauthextension v0.165.0"},
		{bearertokenauthextension.NewFactory(), "github.com/open-telemetry/opentelemetry-collector-contrib/extension/bearertokenauthextension v0.165.0"},
		{otlpencodingextension.NewFactory(), "github.com/open-telemetry/opentelemetry-collector-contrib/extension/encoding/otlpencodingextension v0.165.0"},
		{healthcheckextension.NewFactory(), "github.com/open-telemetry/opentelemetry-collector-contrib/extension/healthcheckextension v0.165.0"},
		{healthcheckv2extension.NewFactory(), "github.com/open-telemetry/opentelemetry-collector-contrib/extension/healthcheckv2extension v0.165.0"},
		{oidcauthextension.NewFactory(), "github.com/open-telemetry/opentelemetry-collector-contrib/extension/oidcauthextension v0.165.0"},
		{pprofextension.NewFactory(), "github.com/open-telemetry/opentelemetry-collector-contrib/extension/pprofextension v0.165.0"},
		{sigv4authextension.NewFactory(), "github.com/open-telemetry/opentelemetry-collector-contrib/extension/sigv4authextension v0.165.0"},
		{filestorage.NewFactory(), "github.com/open-telemetry/opentelemetry-collector-contrib/extension/storage/filestorage v0.165.0"},
	}
}

// Providers returns the sources that `--config` and `${scheme:…}` can read.
func Providers() []confmap.ProviderFactory {
	return []confmap.ProviderFactory{
		envprovider.NewFactory(),
		fileprovider.NewFactory(),
		yamlprovider.NewFactory(),
	}
}
