package reflectschema

import (
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strings"
)

// Strings and slices too, as confmap splits text at commas only for a plain []string.
var alwaysDefined = []reflect.Kind{reflect.Struct, reflect.String, reflect.Slice}

type reflector struct {
	definitions map[string]Schema
	types       map[string]reflect.Type
	problems    []error
}

func newReflector() *reflector {
	return &reflector{definitions: map[string]Schema{}, types: map[string]reflect.Type{}}
}

// root describes a value that a factory made, with its contents as the default.
func (r *reflector) root(config any) Schema {
	if config == nil {
		return Schema{}
	}
	schema := r.schemaOf(deref(reflect.TypeOf(config)), byConfmap)
	setDefault(schema, reflect.Indirect(reflect.ValueOf(config)), byConfmap)
	return schema
}

func (r *reflector) schemaOf(t reflect.Type, by decoder) Schema {
	switch {
	case t.Kind() == reflect.Pointer:
		return with(r.schemaOf(t.Elem(), by), "optional", "pointer")
	case isOptional(t) && isBlock(optionalValue(t)):
		return with(r.schemaOf(optionalValue(t), by), "optional", "block")
	case isOptional(t):
		return with(r.schemaOf(optionalValue(t), by), "optional", "pointer")
	case t.PkgPath() == "time" && t.Name() == "Duration":
		return Schema{"type": "string", "format": "duration"}
	case is(t, "/configopaque", "String"):
		return Schema{"type": "string", "secret": true}
	case is(t, "/collector/component", "ID"):
		return Schema{"type": "string", "format": "component-id"}
	case is(t, "/collector/pipeline", "ID"):
		return Schema{"type": "string", "format": "pipeline-id"}
	case t.Kind() == reflect.Interface:
		return Schema{}
	case t.PkgPath() != "" && (slices.Contains(alwaysDefined, t.Kind()) || unmarshaler(t, by) != "" || hasMethod(t, "Validate")):
		return Schema{"$ref": r.define(t, by)}
	}
	return r.shapeOf(t, by)
}

func (r *reflector) define(t reflect.Type, outside decoder) string {
	name := nameOf(t)
	// One type has two shapes where both libraries decode it. The usual one gets the plain name.
	if isPrometheus := strings.HasPrefix(t.PkgPath(), "github.com/prometheus/"); isPrometheus != (outside == byYAML) {
		name += "@" + string(outside)
	}
	if known, ok := r.types[name]; ok {
		if known != t {
			r.problems = append(r.problems, fmt.Errorf("%s names types of both %s and %s", name, known.PkgPath(), t.PkgPath()))
		}
		return name
	}
	r.types[name] = t

	by := decoderInside(t, outside)
	method := unmarshaler(t, by)
	var schema Schema
	switch method {
	case "UnmarshalText":
		schema = Schema{"type": "string"}
		if zero, ok := textOf(reflect.New(t).Elem()); ok && zero != "" && t.Kind() != reflect.Struct {
			schema["default"] = zero
		}
	case "UnmarshalYAML":
		schema = r.yamlShapeOf(t)
	default:
		schema = r.shapeOf(t, by)
	}
	if method != "" {
		schema["unmarshal"] = method
		if !isGeneratedSwitch(t) {
			schema["open"] = true
		}
	}
	if declaresMethod(t, "Validate") {
		schema["validate"] = true
	}
	if by == byYAML {
		schema["decoder"] = "yaml"
	} else if isBlock(t) && schema["additionalProperties"] == nil && ignoresUnknownKeys(t) {
		schema["ignoresUnknown"] = true
	}
	if is(t, "prometheus/common/config", "Secret") {
		schema["secret"] = true
	}
	r.addHidden(t, schema)
	r.definitions[name] = schema
	return name
}

// isGeneratedSwitch finds mdatagen's switches, whose Unmarshal only notes whether `enabled` was written.
func isGeneratedSwitch(t reflect.Type) bool {
	if t.Kind() != reflect.Struct {
		return false
	}
	_, notes := t.FieldByName("enabledSetByUser")
	return notes && strings.HasSuffix(t.PkgPath(), "/metadata")
}

// shapeOf describes the type as the decoder fills it when the type has no method of its own for that.
func (r *reflector) shapeOf(t reflect.Type, by decoder) Schema {
	switch kind := t.Kind(); {
	case kind == reflect.Bool:
		return Schema{"type": "boolean"}
	case kind == reflect.String:
		return Schema{"type": "string"}
	case kind == reflect.Float32 || kind == reflect.Float64:
		return Schema{"type": "number"}
	case kind >= reflect.Int && kind <= reflect.Uint64:
		return integerSchema(t, by)
	case kind == reflect.Slice || kind == reflect.Array:
		return Schema{"type": "array", "items": r.schemaOf(deref(t.Elem()), by)}
	case kind == reflect.Map:
		schema := Schema{"type": "object", "additionalProperties": r.schemaOf(deref(t.Elem()), by)}
		if keys := r.schemaOf(t.Key(), by); keys["$ref"] != nil || keys["format"] != nil {
			schema["propertyNames"] = keys
		}
		return schema
	case kind == reflect.Struct:
		return r.structSchema(t, by)
	}
	return Schema{}
}

func (r *reflector) structSchema(t reflect.Type, by decoder) Schema {
	properties := Schema{}
	schema := Schema{"type": "object", "properties": properties}
	var embeds []Schema
	for _, f := range fieldsOf(t, by) {
		inner := deref(f.Type)
		if isOptional(inner) {
			inner = deref(optionalValue(inner))
		}
		switch {
		case !f.embedded:
			properties[f.key] = r.schemaOf(f.Type, by)
		case inner.Kind() == reflect.Struct && inner.Name() != "":
			embeds = append(embeds, Schema{"$ref": r.define(inner, by)})
		case inner.Kind() == reflect.Struct:
			embeds = append(embeds, r.structSchema(inner, by))
		case inner.Kind() == reflect.Map:
			schema["additionalProperties"] = r.schemaOf(deref(inner.Elem()), by)
		default:
			schema["additionalProperties"] = Schema{}
		}
	}
	if embeds != nil {
		schema["allOf"] = embeds
	}
	return schema
}

func integerSchema(t reflect.Type, by decoder) Schema {
	schema := Schema{"type": "integer", "bits": t.Bits()}
	unsigned := t.Kind() >= reflect.Uint
	if unsigned {
		schema["minimum"] = 0
	}
	if t.Bits() == 64 {
		return schema
	}
	limits := Schema{"minimum": -1 << (t.Bits() - 1), "maximum": 1<<(t.Bits()-1) - 1}
	if unsigned {
		limits = Schema{"maximum": 1<<t.Bits() - 1}
	}
	if by == byYAML || refusesOverflow() {
		maps.Copy(schema, limits)
	}
	return schema
}

func with(schema Schema, keyword string, value any) Schema {
	schema[keyword] = value
	return schema
}
