package main

import (
	"errors"
	"log"
	"reflect"
	"regexp"
	"slices"
	"strings"

	"github.com/open-telemetry/opentelemetry-collector-contrib/pkg/ottl"
)

type function struct {
	// Null for a function that never looks at its arguments.
	Parameters []parameter `json:"parameters"`
	Gate       string      `json:"gate,omitempty"`
}

type parameter struct {
	Field    string `json:"field"`
	Type     string `json:"type"`
	List     string `json:"list,omitempty"`
	Optional bool   `json:"optional,omitempty"`
}

// describe adds the factories' functions to `all`, and returns their names.
func describe[K any](all map[string]function, factories []ottl.Factory[K]) []string {
	var names []string
	for _, factory := range factories {
		described := function{Parameters: parametersOf(factory.CreateDefaultArguments()), Gate: gateOf(factory)}
		if earlier, ok := all[factory.Name()]; ok && !reflect.DeepEqual(earlier, described) {
			log.Fatalf("two different functions are named %s", factory.Name())
		}
		all[factory.Name()] = described
		names = append(names, factory.Name())
	}
	slices.Sort(names)
	return names
}

func parametersOf(arguments ottl.Arguments) []parameter {
	if arguments == nil {
		return nil
	}
	parameters := []parameter{}
	for _, field := range reflect.VisibleFields(reflect.TypeOf(arguments).Elem()) {
		found, kind := parameter{Field: field.Name}, field.Type
		if baseName(kind) == "Optional" {
			found.Optional, kind = true, kind.Field(0).Type
		}
		switch {
		case kind.Kind() == reflect.Pointer:
			kind = kind.Elem()
		case baseName(kind) == "SliceGetter":
			found.List, kind = "computed", kind.Field(0).Type.Elem()
		case kind.Kind() == reflect.Slice && kind.Elem().Kind() != reflect.Uint8:
			found.List, kind = "written", kind.Elem()
		}
		if found.Type = baseName(kind); kind.Kind() == reflect.Slice {
			found.Type = "bytes"
		}
		parameters = append(parameters, found)
	}
	return parameters
}

func baseName(kind reflect.Type) string {
	name, _, _ := strings.Cut(kind.Name(), "[")
	return name
}

var gateInError = regexp.MustCompile("requires the `([^`]+)` feature gate")

// gateOf finds the feature gate that a function needs, which only the parser's refusal names.
func gateOf[K any](factory ottl.Factory[K]) string {
	noPaths := func(ottl.Path[K]) (ottl.GetSetter[K], error) { return nil, errors.ErrUnsupported }
	parser, err := ottl.NewParser(ottl.CreateFactoryMap(factory), noPaths, settings)
	if err != nil {
		log.Fatal(err)
	}
	_, asStatement := parser.ParseStatement(factory.Name() + "()")
	_, asCondition := parser.ParseCondition(factory.Name() + "()")
	if err := errors.Join(asStatement, asCondition); err != nil {
		if match := gateInError.FindStringSubmatch(err.Error()); match != nil {
			return match[1]
		}
	}
	return ""
}
