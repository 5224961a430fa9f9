// Command ottl prints what OTTL accepts, as JSON: functions, and each context's paths and enums.
//
// Its arguments are the folders that hold the contexts' source. Paths and enums are switch statements and private
// tables there, so each string in that source is tried on the real parser.
package main

import (
	"encoding/json"
	"log"
	"os"

	"github.com/open-telemetry/opentelemetry-collector-contrib/pkg/ottl/contexts/ottldatapoint"
	"github.com/open-telemetry/opentelemetry-collector-contrib/pkg/ottl/contexts/ottlexemplar"
	"github.com/open-telemetry/opentelemetry-collector-contrib/pkg/ottl/contexts/ottllog"
	"github.com/open-telemetry/opentelemetry-collector-contrib/pkg/ottl/contexts/ottlmetric"
	"github.com/open-telemetry/opentelemetry-collector-contrib/pkg/ottl/contexts/ottlotelcol"
	"github.com/open-telemetry/opentelemetry-collector-contrib/pkg/ottl/contexts/ottlresource"
	"github.com/open-telemetry/opentelemetry-collector-contrib/pkg/ottl/contexts/ottlscope"
	"github.com/open-telemetry/opentelemetry-collector-contrib/pkg/ottl/contexts/ottlspan"
	"github.com/open-telemetry/opentelemetry-collector-contrib/pkg/ottl/contexts/ottlspanevent"
	"github.com/open-telemetry/opentelemetry-collector-contrib/pkg/ottl/contexts/xprofile/ottlprofile"
	"github.com/open-telemetry/opentelemetry-collector-contrib/processor/filterprocessor"
	"github.com/open-telemetry/opentelemetry-collector-contrib/processor/transformprocessor"
)

// tables is described by src/languages/ottl/tables.ts.
type tables struct {
	Contexts  map[string]*ottlContext `json:"contexts"`
	Functions map[string]function     `json:"functions"`
	// By component and context. The caller takes out what all have in common.
	Offered map[string]map[string][]string `json:"offered"`
	Grok    map[string]string              `json:"grok"`
	Locales []string                       `json:"locales"`
}

func main() {
	words := stringsIn(os.Args[1:])
	probes := map[string]probe{
		"datapoint": newProbe(ottldatapoint.NewParser, ottldatapoint.EnablePathContextNames()),
		"exemplar":  newProbe(ottlexemplar.NewParser, ottlexemplar.EnablePathContextNames()),
		"log":       newProbe(ottllog.NewParser, ottllog.EnablePathContextNames()),
		"metric":    newProbe(ottlmetric.NewParser, ottlmetric.EnablePathContextNames()),
		"otelcol":   newProbe(ottlotelcol.NewParser, ottlotelcol.EnablePathContextNames()),
		"profile":   newProbe(ottlprofile.NewParser, ottlprofile.EnablePathContextNames()),
		"resource":  newProbe(ottlresource.NewParser, ottlresource.EnablePathContextNames()),
		"scope":     newProbe(ottlscope.NewParser, ottlscope.EnablePathContextNames()),
		"span":      newProbe(ottlspan.NewParser, ottlspan.EnablePathContextNames()),
		"spanevent": newProbe(ottlspanevent.NewParser, ottlspanevent.EnablePathContextNames()),
	}
	functions := map[string]function{}
	offered := map[string]map[string][]string{
		"transform": {
			"datapoint": describe(functions, transformprocessor.DefaultDataPointFunctions()),
			"exemplar":  describe(functions, transformprocessor.DefaultExemplarFunctions()),
			"log":       describe(functions, transformprocessor.DefaultLogFunctions()),
			"metric":    describe(functions, transformprocessor.DefaultMetricFunctions()),
			"profile":   describe(functions, transformprocessor.DefaultProfileFunctions()),
			"span":      describe(functions, transformprocessor.DefaultSpanFunctions()),
			"spanevent": describe(functions, transformprocessor.DefaultSpanEventFunctions()),
		},
		"filter": {
			"datapoint": describe(functions, filterprocessor.DefaultDataPointFunctions()),
			"log":       describe(functions, filterprocessor.DefaultLogFunctions()),
			"metric":    describe(functions, filterprocessor.DefaultMetricFunctions()),
			"profile":   describe(functions, filterprocessor.DefaultProfileFunctions()),
			"resource":  describe(functions, filterprocessor.DefaultResourceFunctions()),
			"span":      describe(functions, filterprocessor.DefaultSpanFunctions()),
			"spanevent": describe(functions, filterprocessor.DefaultSpanEventFunctions()),
		},
	}
	result := tables{describeContexts(probes, words), functions, offered, grokPatterns(words), locales(words)}
	if err := json.NewEncoder(os.Stdout).Encode(result); err != nil {
		log.Fatal(err)
	}
}
