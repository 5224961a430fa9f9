// Command catalog prints what reflection shows of the linked components, as JSON. `npm run catalog` files it away.
package main

import (
	"encoding/json"
	"log"
	"os"

	"otelcfg/tools/internal/components"
	"otelcfg/tools/internal/reflectschema"
)

func main() {
	factories, err := components.Factories()
	if err != nil {
		log.Fatal(err)
	}
	reading, err := reflectschema.Read(factories)
	if err != nil {
		log.Fatal(err)
	}
	if err := json.NewEncoder(os.Stdout).Encode(reading); err != nil {
		log.Fatal(err)
	}
}
