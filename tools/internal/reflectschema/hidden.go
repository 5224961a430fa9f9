package reflectschema

import (
	"reflect"

	"github.com/open-telemetry/opentelemetry-collector-contrib/pkg/stanza/operator"
)

// The scrapers' registry is private, so each name is tried on the receiver's own Unmarshal.
var hostScrapers = []string{
	"cpu", "disk", "filesystem", "load", "memory", "network", "nfs", "paging", "process", "processes", "system",
}

// addHidden describes the types that a registry picks while decoding, which no struct field leads to.
func (r *reflector) addHidden(t reflect.Type, schema Schema) {
	switch {
	case t == reflect.TypeFor[operator.Config]():
		delete(schema, "properties")
		schema["variants"] = Schema{"key": "type", "cases": r.operators()}
	case is(t, "/hostmetricsreceiver", "Config"):
		schema["properties"].(Schema)["scrapers"] = Schema{"type": "object", "properties": r.scrapers(t), "ignoresUnknown": false}
	}
}

func (r *reflector) operators() Schema {
	cases := Schema{}
	for _, name := range reflect.ValueOf(operator.DefaultRegistry).Elem().FieldByName("operators").MapKeys() {
		newBuilder, _ := operator.Lookup(name.String())
		schema := r.root(newBuilder())
		input := map[string]any{"type": name.String(), "no_such_key": 1}
		if decode(input, &operator.Config{}) == nil {
			schema["ignoresUnknown"] = true
		}
		cases[name.String()] = schema
	}
	return cases
}

func (r *reflector) scrapers(receiver reflect.Type) Schema {
	scrapers := Schema{}
	for _, name := range hostScrapers {
		config := reflect.New(receiver)
		if decode(map[string]any{"scrapers": map[string]any{name: nil}}, config.Interface()) != nil {
			continue
		}
		for _, scraper := range config.Elem().FieldByName("Scrapers").Seq2() {
			schema := r.root(scraper.Interface())
			// A scraper runs only if its key is written, be it with no value.
			defaults, _ := schema["default"].(Schema)
			schema["default"] = with(merged(defaults), "$off", true)
			scrapers[name] = with(schema, "optional", "pointer")
		}
	}
	return scrapers
}
