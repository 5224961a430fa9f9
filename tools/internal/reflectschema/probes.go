package reflectschema

import (
	"errors"
	"reflect"

	"go.opentelemetry.io/collector/confmap"
)

// What struct tags do not tell is found out by decoding something.

func decode(input map[string]any, into any) (err error) {
	defer func() {
		if recover() != nil {
			err = errors.New("the decoder panicked")
		}
	}()
	return confmap.NewFromStringMap(input).Unmarshal(into)
}

func ignoresUnknownKeys(t reflect.Type) bool {
	return decode(map[string]any{"no_such_key": 1}, reflect.New(t).Interface()) == nil
}

// refusesOverflow tells whether confmap refuses a number that is too large for its field, or lets it wrap round.
func refusesOverflow() bool {
	var small struct {
		Value uint8 `mapstructure:"value"`
	}
	return decode(map[string]any{"value": 256}, &small) != nil
}

// yamlShapeOf stops UnmarshalYAML at its first request. What it asks for is the written shape, and holds the defaults.
func (r *reflector) yamlShapeOf(t reflect.Type) Schema {
	var asked reflect.Value
	if custom, ok := reflect.New(t).Interface().(interface{ UnmarshalYAML(func(any) error) error }); ok {
		_ = custom.UnmarshalYAML(func(into any) error {
			if !asked.IsValid() {
				asked = reflect.Indirect(reflect.ValueOf(into))
			}
			return errors.New("stop")
		})
	}
	if !asked.IsValid() {
		return r.shapeOf(t, byYAML)
	}
	schema := r.shapeOf(deref(asked.Type()), byYAML)
	setDefault(schema, asked, byYAML)
	return schema
}
