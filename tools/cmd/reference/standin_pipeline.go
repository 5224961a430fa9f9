package main

import (
	"context"

	"go.opentelemetry.io/collector/component"
	"go.opentelemetry.io/collector/connector"
	"go.opentelemetry.io/collector/connector/xconnector"
	"go.opentelemetry.io/collector/consumer"
	"go.opentelemetry.io/collector/consumer/xconsumer"
	"go.opentelemetry.io/collector/exporter"
	"go.opentelemetry.io/collector/exporter/xexporter"
	"go.opentelemetry.io/collector/pdata/plog"
	"go.opentelemetry.io/collector/pdata/pmetric"
	"go.opentelemetry.io/collector/pdata/pprofile"
	"go.opentelemetry.io/collector/pdata/ptrace"
	"go.opentelemetry.io/collector/processor"
	"go.opentelemetry.io/collector/processor/xprocessor"
	"go.opentelemetry.io/collector/receiver"
	"go.opentelemetry.io/collector/receiver/xreceiver"
)

const stable = component.StabilityLevelStable

// relay passes data on to next, or drops it where there is none. It fits every role in a pipeline.
type relay struct {
	component.StartFunc
	component.ShutdownFunc
	next any
}

func (relay) Capabilities() consumer.Capabilities { return consumer.Capabilities{} }

func (r relay) ConsumeTraces(ctx context.Context, data ptrace.Traces) error {
	if r.next == nil {
		return nil
	}
	return r.next.(consumer.Traces).ConsumeTraces(ctx, data)
}

func (r relay) ConsumeMetrics(ctx context.Context, data pmetric.Metrics) error {
	if r.next == nil {
		return nil
	}
	return r.next.(consumer.Metrics).ConsumeMetrics(ctx, data)
}

func (r relay) ConsumeLogs(ctx context.Context, data plog.Logs) error {
	if r.next == nil {
		return nil
	}
	return r.next.(consumer.Logs).ConsumeLogs(ctx, data)
}

func (r relay) ConsumeProfiles(ctx context.Context, data pprofile.Profiles) error {
	if r.next == nil {
		return nil
	}
	return r.next.(xconsumer.Profiles).ConsumeProfiles(ctx, data)
}

func createRelay[Role, Settings, Next any](_ context.Context, _ Settings, _ component.Config, next Next) (Role, error) {
	return any(&relay{next: next}).(Role), nil
}

func createIdle[Role, Settings, Next any](context.Context, Settings, component.Config, Next) (Role, error) {
	return any(&relay{}).(Role), nil
}

func createSink[Role any](context.Context, exporter.Settings, component.Config) (Role, error) {
	return any(&relay{}).(Role), nil
}

func pick[Option any](signals []string, options map[string]Option) (picked []Option) {
	for _, signal := range signals {
		picked = append(picked, options[signal])
	}
	return picked
}

func standInReceiver(typ component.Type, signals []string) receiver.Factory {
	return xreceiver.NewFactory(typ, newAnySettings, pick(signals, map[string]xreceiver.FactoryOption{
		"traces":   xreceiver.WithTraces(createIdle[receiver.Traces], stable),
		"metrics":  xreceiver.WithMetrics(createIdle[receiver.Metrics], stable),
		"logs":     xreceiver.WithLogs(createIdle[receiver.Logs], stable),
		"profiles": xreceiver.WithProfiles(createIdle[xreceiver.Profiles], stable),
	})...)
}

func standInProcessor(typ component.Type, signals []string) processor.Factory {
	return xprocessor.NewFactory(typ, newAnySettings, pick(signals, map[string]xprocessor.FactoryOption{
		"traces":   xprocessor.WithTraces(createRelay[processor.Traces], stable),
		"metrics":  xprocessor.WithMetrics(createRelay[processor.Metrics], stable),
		"logs":     xprocessor.WithLogs(createRelay[processor.Logs], stable),
		"profiles": xprocessor.WithProfiles(createRelay[xprocessor.Profiles], stable),
	})...)
}

func standInExporter(typ component.Type, signals []string) exporter.Factory {
	return xexporter.NewFactory(typ, newAnySettings, pick(signals, map[string]xexporter.FactoryOption{
		"traces":   xexporter.WithTraces(createSink[exporter.Traces], stable),
		"metrics":  xexporter.WithMetrics(createSink[exporter.Metrics], stable),
		"logs":     xexporter.WithLogs(createSink[exporter.Logs], stable),
		"profiles": xexporter.WithProfiles(createSink[xexporter.Profiles], stable),
	})...)
}

func standInConnector(typ component.Type, signals []string) connector.Factory {
	return xconnector.NewFactory(typ, newAnySettings, pick(signals, map[string]xconnector.FactoryOption{
		"traces_to_traces":     xconnector.WithTracesToTraces(createIdle[connector.Traces], stable),
		"traces_to_metrics":    xconnector.WithTracesToMetrics(createIdle[connector.Traces], stable),
		"traces_to_logs":       xconnector.WithTracesToLogs(createIdle[connector.Traces], stable),
		"traces_to_profiles":   xconnector.WithTracesToProfiles(createIdle[connector.Traces], stable),
		"metrics_to_traces":    xconnector.WithMetricsToTraces(createIdle[connector.Metrics], stable),
		"metrics_to_metrics":   xconnector.WithMetricsToMetrics(createIdle[connector.Metrics], stable),
		"metrics_to_logs":      xconnector.WithMetricsToLogs(createIdle[connector.Metrics], stable),
		"metrics_to_profiles":  xconnector.WithMetricsToProfiles(createIdle[connector.Metrics], stable),
		"logs_to_traces":       xconnector.WithLogsToTraces(createIdle[connector.Logs], stable),
		"logs_to_metrics":      xconnector.WithLogsToMetrics(createIdle[connector.Logs], stable),
		"logs_to_logs":         xconnector.WithLogsToLogs(createIdle[connector.Logs], stable),
		"logs_to_profiles":     xconnector.WithLogsToProfiles(createIdle[connector.Logs], stable),
		"profiles_to_traces":   xconnector.WithProfilesToTraces(createIdle[xconnector.Profiles], stable),
		"profiles_to_metrics":  xconnector.WithProfilesToMetrics(createIdle[xconnector.Profiles], stable),
		"profiles_to_logs":     xconnector.WithProfilesToLogs(createIdle[xconnector.Profiles], stable),
		"profiles_to_profiles": xconnector.WithProfilesToProfiles(createIdle[xconnector.Profiles], stable),
	})...)
}
