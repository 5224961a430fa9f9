package main

import (
	"context"
	"log"
	"regexp"
	"strings"

	"github.com/open-telemetry/opentelemetry-collector-contrib/pkg/ottl"
	"go.opentelemetry.io/collector/component"
	"go.uber.org/zap"
)

type ottlContext struct {
	Prefixes []string         `json:"prefixes"`
	Reaches  []string         `json:"reaches"`
	Paths    map[string]int   `json:"paths"`
	Enums    map[string]int64 `json:"enums"`
}

// probe asks one context's parser: `prefixed` with context names switched on, `bare` without.
type probe struct {
	prefixed, bare func(expression string) error
	enum           func(symbol string) (int64, bool)
}

var (
	settings  = component.TelemetrySettings{Logger: zap.NewNop()}
	fieldName = regexp.MustCompile(`^[a-z][a-z0-9_]*$`)
	enumName  = regexp.MustCompile(`^[A-Z][A-Z0-9_]*$`)
)

func newProbe[K any](
	newParser func(map[string]ottl.Factory[K], component.TelemetrySettings, ...ottl.Option[K]) (ottl.Parser[K], error),
	contextNames ottl.Option[K],
) probe {
	prefixed, err := newParser(nil, settings, contextNames)
	if err != nil {
		log.Fatal(err)
	}
	bare, err := newParser(nil, settings)
	if err != nil {
		log.Fatal(err)
	}
	return probe{
		prefixed: func(expression string) error { _, err := prefixed.ParseValueExpression(expression); return err },
		bare:     func(expression string) error { _, err := bare.ParseValueExpression(expression); return err },
		enum: func(symbol string) (int64, bool) {
			expression, err := bare.ParseValueExpression(symbol)
			if err != nil {
				return 0, false
			}
			value, _ := expression.Eval(context.Background(), *new(K))
			return value.(int64), true
		},
	}
}

// findPaths records the paths below a stem, each with how many keys it takes: 0, 1, or 2 for any number.
func (p probe) findPaths(name, stem string, words []string, paths map[string]int) {
	for _, word := range words {
		if !fieldName.MatchString(word) {
			continue
		}
		path := stem + word
		for keys := 0; keys <= 2 && p.prefixed(name+"."+path+strings.Repeat(`["k"]`, keys)) == nil; keys++ {
			paths[path] = keys
		}
		if p.mayHaveParts(name, path, paths) {
			p.findPaths(name, path+".", words, paths)
		}
	}
}

// mayHaveParts spares trying every pair of words. What is no path itself has parts only if it looks at the next one.
func (p probe) mayHaveParts(name, path string, paths map[string]int) bool {
	err := p.prefixed(name + "." + path + ".no_such_part")
	if _, isPath := paths[path]; isPath {
		return !strings.Contains(err.Error(), "was not used")
	}
	return strings.Contains(err.Error(), `segment "no_such_part"`)
}

func describeContexts(probes map[string]probe, words []string) map[string]*ottlContext {
	contexts := map[string]*ottlContext{}
	for name, p := range probes {
		found := &ottlContext{Paths: map[string]int{}, Enums: map[string]int64{}}
		p.findPaths(name, "", words, found.Paths)
		for _, word := range words {
			if !enumName.MatchString(word) {
				continue
			}
			if value, ok := p.enum(word); ok {
				found.Enums[word] = value
			}
		}
		contexts[name] = found
	}
	for name, p := range probes {
		for _, prefix := range words {
			other, ok := contexts[strings.TrimPrefix(prefix, "instrumentation_")]
			if ok && readsAll(p.prefixed, prefix, other) {
				contexts[name].Prefixes = append(contexts[name].Prefixes, prefix)
			}
			if ok && readsAll(p.bare, prefix, other) {
				contexts[name].Reaches = append(contexts[name].Reaches, prefix)
			}
		}
	}
	return contexts
}

func readsAll(parse func(string) error, prefix string, other *ottlContext) bool {
	for path := range other.Paths {
		if path != "cache" && parse(prefix+"."+path) != nil {
			return false
		}
	}
	return true
}
