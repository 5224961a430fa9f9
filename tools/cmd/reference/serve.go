package main

import (
	"context"
	"encoding/json"
	"errors"
	"io"
	"os"
	"time"

	"github.com/spf13/cobra"
	"go.opentelemetry.io/collector/otelcol"
)

// serveCommand runs a Collector as the root command does. It also says when it is ready, whatever the log level,
// and ends with its parent.
func serveCommand(settings otelcol.CollectorSettings) *cobra.Command {
	return &cobra.Command{
		Use:   "serve",
		Short: "Starts the JSON request on stdin, replies on file descriptor 3, and runs until stdin closes",
		RunE: func(*cobra.Command, []string) error {
			var r request
			if err := json.NewDecoder(os.Stdin).Decode(&r); err != nil {
				return err
			}
			if _, err := r.enter(); err != nil {
				return err
			}
			collector, ended, answer := start(settings, r)
			if answer.Verdict == "refused" {
				if earlier := validate(settings, r); earlier != accepted {
					answer = earlier
				}
			}
			if err := replies().Encode(answer); err != nil {
				return err
			}
			if answer != accepted {
				return errors.New(answer.Error)
			}
			go func() {
				_, _ = io.Copy(io.Discard, os.Stdin)
				collector.Shutdown()
			}()
			return <-ended
		},
	}
}

// start returns once the Collector runs or has failed. The channel gives the result of a run that began.
func start(settings otelcol.CollectorSettings, r request) (*otelcol.Collector, <-chan error, reply) {
	collector, err := r.newCollector(settings)
	if err != nil {
		return nil, nil, refused("load", err)
	}
	ended := make(chan error, 1)
	go func() { ended <- collector.Run(context.Background()) }()
	for collector.GetState() != otelcol.StateRunning {
		select {
		case err := <-ended:
			if err == nil {
				err = errors.New("the Collector stopped by itself")
			}
			return nil, nil, refused("start", err)
		case <-time.After(2 * time.Millisecond):
		}
	}
	return collector, ended, accepted
}
