package main

import (
	"errors"
	"os"
	"strings"

	"go.opentelemetry.io/collector/featuregate"
	"go.opentelemetry.io/collector/otelcol"
)

// request is what a command line and its environment would say. tools/reference/types.ts mirrors it.
type request struct {
	Configs      []string          `json:"configs"`
	Files        []string          `json:"files"`
	Sets         []string          `json:"sets"`
	Env          map[string]string `json:"env"`
	FeatureGates []string          `json:"featureGates"`
	Cwd          string            `json:"cwd"`
	Start        bool              `json:"start"`
}

type reply struct {
	Verdict string `json:"verdict"`
	Stage   string `json:"stage,omitempty"`
	Error   string `json:"error,omitempty"`
}

var accepted = reply{Verdict: "accepted"}

func refused(stage string, err error) reply {
	return reply{Verdict: "refused", Stage: stage, Error: err.Error()}
}

func (r request) newCollector(settings otelcol.CollectorSettings) (*otelcol.Collector, error) {
	var uris []string
	for _, file := range r.Files {
		uris = append(uris, "file:"+file)
	}
	for _, text := range r.Configs {
		uris = append(uris, "yaml:"+text)
	}
	for _, set := range r.Sets {
		key, value, found := strings.Cut(set, "=")
		if !found {
			return nil, errors.New("--set needs key=value")
		}
		uris = append(uris, "yaml:"+strings.TrimSpace(strings.ReplaceAll(key, ".", "::"))+": "+strings.TrimSpace(value))
	}
	settings.ConfigProviderSettings.ResolverSettings.URIs = uris
	return otelcol.NewCollector(settings)
}

// enter gives the process the request's variables, gates and folder. The result undoes that, also after an error.
func (r request) enter() (leave func(), err error) {
	var undo []func()
	leave = func() {
		for i := len(undo) - 1; i >= 0; i-- {
			undo[i]()
		}
	}
	for name, value := range r.Env {
		if _, fixed := os.LookupEnv(name); fixed {
			continue // what the process began with keeps it from looking for credentials
		}
		err = errors.Join(err, os.Setenv(name, value))
		undo = append(undo, func() { _ = os.Unsetenv(name) })
	}
	gates := featuregate.GlobalRegistry()
	for _, flag := range r.FeatureGates {
		id := strings.TrimLeft(flag, "+-")
		gates.VisitAll(func(gate *featuregate.Gate) {
			if before := gate.IsEnabled(); gate.ID() == id {
				undo = append(undo, func() { _ = gates.Set(id, before) })
			}
		})
		err = errors.Join(err, gates.Set(id, !strings.HasPrefix(flag, "-")))
	}
	if r.Cwd != "" {
		before, _ := os.Getwd()
		err = errors.Join(err, os.Chdir(r.Cwd))
		undo = append(undo, func() { _ = os.Chdir(before) })
	}
	return leave, err
}
