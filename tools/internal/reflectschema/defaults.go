package reflectschema

import (
	"encoding"
	"fmt"
	"maps"
	"math"
	"reflect"
	"time"
)

// The flavors of a configoptional.Optional.
const (
	optionalNone = iota
	optionalOff
)

func setDefault(schema Schema, v reflect.Value, by decoder) {
	if value := literalOf(v, by); value != nil && !isEmptyBlock(value) && !v.IsZero() {
		schema["default"] = value
	}
}

// literalOf is the value as a config would write it, or nil if it is unset. Blocks leave out Go's zero values.
func literalOf(v reflect.Value, by decoder) any {
	v = exposed(v)
	t := v.Type()
	switch {
	case t.Kind() == reflect.Pointer || t.Kind() == reflect.Interface:
		if v.IsNil() {
			return nil
		}
		return literalOf(v.Elem(), by)
	case isOptional(t):
		return optionalLiteral(v, by)
	case t == reflect.TypeFor[time.Duration]():
		return time.Duration(v.Int()).String()
	case t.Kind() == reflect.String:
		return v.String()
	}
	if method := unmarshaler(t, by); method == "UnmarshalText" || method == "UnmarshalYAML" {
		if text, ok := textOf(v); ok {
			return text
		}
		if method == "UnmarshalText" && t.Kind() == reflect.Struct {
			return nil
		}
	}
	switch {
	case t.Kind() == reflect.Bool:
		return v.Bool()
	case v.CanInt():
		return v.Int()
	case v.CanUint():
		return v.Uint()
	case v.CanFloat() && !math.IsInf(v.Float(), 0) && !math.IsNaN(v.Float()):
		return v.Interface()
	case t.Kind() == reflect.Slice || t.Kind() == reflect.Array:
		items := []any{}
		for index := range v.Len() {
			items = append(items, literalOf(v.Index(index), by))
		}
		return items
	case t.Kind() == reflect.Map:
		entries := Schema{}
		for key, value := range v.Seq2() {
			entries[fmt.Sprint(literalOf(key, by))] = literalOf(value, by)
		}
		return entries
	case t.Kind() == reflect.Struct:
		return structLiteral(v, decoderInside(t, by))
	}
	return nil
}

func optionalLiteral(v reflect.Value, by decoder) any {
	flavor := v.FieldByName("flavor").Int()
	if flavor == optionalNone {
		return nil
	}
	value := literalOf(v.FieldByName("value"), by)
	if flavor != optionalOff {
		return value
	}
	if block, ok := value.(Schema); ok {
		return with(block, "$off", true)
	}
	return nil
}

func structLiteral(v reflect.Value, by decoder) Schema {
	own, embedded := Schema{}, Schema{}
	for _, f := range fieldsOf(v.Type(), by) {
		member := v.FieldByIndex(f.Index)
		kind := member.Kind()
		if member.IsZero() || (kind == reflect.Slice || kind == reflect.Map) && member.Len() == 0 {
			continue
		}
		value := literalOf(member, by)
		block, _ := value.(Schema)
		switch {
		case f.embedded:
			maps.Copy(embedded, block)
		// An empty block says something only where it could have been unset.
		case value != nil && (!isEmptyBlock(value) || kind == reflect.Pointer || isOptional(f.Type)):
			own[f.key] = value
		}
	}
	return merged(embedded, own)
}

// textOf is the written form of a value that is decoded from text.
func textOf(v reflect.Value) (text string, ok bool) {
	defer func() {
		if recover() != nil {
			ok = false
		}
	}()
	switch value := v.Addr().Interface().(type) {
	case encoding.TextMarshaler:
		bytes, err := value.MarshalText()
		return string(bytes), err == nil
	case interface{ MarshalYAML() (any, error) }:
		marshalled, _ := value.MarshalYAML()
		text, ok = marshalled.(string)
		return text, ok
	case fmt.Stringer:
		parser, parses := reflect.New(v.Type()).Interface().(encoding.TextUnmarshaler)
		return value.String(), parses && parser.UnmarshalText([]byte(value.String())) == nil
	}
	return "", false
}

func isEmptyBlock(value any) bool {
	block, ok := value.(Schema)
	return ok && len(block) == 0
}

func merged(blocks ...Schema) Schema {
	all := Schema{}
	for _, block := range blocks {
		maps.Copy(all, block)
	}
	return all
}
