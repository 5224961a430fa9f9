package main

import (
	"context"
	"net/http"

	"go.opentelemetry.io/collector/component"
	"go.opentelemetry.io/collector/extension"
	"go.opentelemetry.io/collector/extension/extensionauth"
	"go.opentelemetry.io/collector/extension/extensionmiddleware"
	"go.opentelemetry.io/collector/extension/xextension/storage"
	"go.opentelemetry.io/collector/pdata/plog"
	"go.opentelemetry.io/collector/pdata/pmetric"
	"go.opentelemetry.io/collector/pdata/ptrace"
	"google.golang.org/grpc/credentials"
)

// Aliases give the codecs distinct field names.
type (
	logsEncoder    = plog.JSONMarshaler
	logsDecoder    = plog.JSONUnmarshaler
	metricsEncoder = pmetric.JSONMarshaler
	metricsDecoder = pmetric.JSONUnmarshaler
	tracesEncoder  = ptrace.JSONMarshaler
	tracesDecoder  = ptrace.JSONUnmarshaler
)

// anyRole is an authenticator, middleware, storage and encoding, so that whatever refers to it can start.
// It lets everything through and stores nothing.
type anyRole struct {
	component.StartFunc
	component.ShutdownFunc
	extensionauth.ServerAuthenticateFunc
	extensionmiddleware.GetHTTPRoundTripperFunc
	extensionmiddleware.GetGRPCClientOptionsFunc
	extensionmiddleware.GetHTTPHandlerFunc
	extensionmiddleware.GetGRPCServerOptionsFunc
	logsEncoder
	logsDecoder
	metricsEncoder
	metricsDecoder
	tracesEncoder
	tracesDecoder
}

func (*anyRole) RoundTripper(base http.RoundTripper) (http.RoundTripper, error) { return base, nil }

func (*anyRole) PerRPCCredentials() (credentials.PerRPCCredentials, error) {
	return noCredentials{}, nil
}

func (*anyRole) GetClient(context.Context, component.Kind, component.ID, string) (storage.Client, error) {
	return storage.NewNopClient(), nil
}

type noCredentials struct{}

func (noCredentials) GetRequestMetadata(context.Context, ...string) (map[string]string, error) {
	return nil, nil
}

func (noCredentials) RequireTransportSecurity() bool { return false }

func standInExtension(typ component.Type, _ []string) extension.Factory {
	create := func(context.Context, extension.Settings, component.Config) (extension.Extension, error) {
		return &anyRole{}, nil
	}
	return extension.NewFactory(typ, newAnySettings, create, stable)
}
