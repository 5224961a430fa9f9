package reflectschema

import (
	"cmp"
	"reflect"
	"regexp"
	"slices"
	"strings"
)

var (
	majorVersion  = regexp.MustCompile(`^v\d+$`)
	qualifiedName = regexp.MustCompile(`[\w./%-]+\.\w+`)
	kinds         = []string{"receiver", "processor", "exporter", "connector", "extension"}
	// Folders that only group extensions.
	extensionGroups = []string{"encoding", "observer", "storage"}
	// Package names that say nothing without their parent's.
	vaguePackages = []string{"api", "common", "config", "configs", "metadata", "model", "types", "v0.2.0", "v0.3.0", "x"}
	// Packages that upstream has renamed, so that one overlay reaches them in every release.
	renamedOperators = map[string]string{"parser/json": "parser/jsonparser", "parser/time": "parser/timeparser"}
)

// nameOf is a type's name in the catalog. It depends on the type alone, so it is the same in every release.
func nameOf(t reflect.Type) string {
	name, arguments, generic := strings.Cut(t.Name(), "[")
	if generic {
		name += "[" + qualifiedName.ReplaceAllStringFunc(arguments, func(argument string) string {
			dot := strings.LastIndex(argument, ".")
			return packageName(argument[:dot]) + argument[dot:]
		})
	}
	return packageName(t.PkgPath()) + "." + name
}

func packageName(path string) string {
	parts := slices.DeleteFunc(strings.Split(strings.ReplaceAll(path, "%2e", "."), "/"), func(part string) bool {
		return part == "internal" || part == "pkg" || majorVersion.MatchString(part)
	})
	last := len(parts) - 1
	// A component's packages are named from its module on: hostmetricsreceiver/scraper/cpuscraper.
	if at := slices.IndexFunc(parts, func(part string) bool { return slices.Contains(kinds, part) }); at >= 0 && at < last {
		if at+1 < last && slices.Contains(extensionGroups, parts[at+1]) {
			at++
		}
		name := strings.Join(parts[at+1:], "/")
		if isCollector(path) {
			return name
		}
		// Contrib wraps some vendors' modules in modules of the same name.
		return parts[1] + "/" + name
	}
	if at := slices.Index(parts, "operator"); at >= 0 && at < last && slices.Contains(parts, "stanza") {
		name := strings.Join(parts[at+1:], "/")
		return cmp.Or(renamedOperators[name], name)
	}
	first := last
	if first > 0 && (slices.Contains(vaguePackages, parts[last]) || parts[last-1] == "discovery") {
		first--
	}
	return strings.Join(parts[first:], "/")
}

func isCollector(path string) bool {
	return strings.HasPrefix(path, "go.opentelemetry.io/collector/") ||
		strings.HasPrefix(path, "github.com/open-telemetry/opentelemetry-collector-contrib/")
}

// is tells whether t is the named type, of a package whose path has that ending.
func is(t reflect.Type, packageEnding, name string) bool {
	base, _, _ := strings.Cut(t.Name(), "[")
	return base == name && strings.HasSuffix(t.PkgPath(), packageEnding)
}
