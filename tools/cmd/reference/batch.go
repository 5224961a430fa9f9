package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"runtime/debug"
	"strings"
	"syscall"
	"time"

	"github.com/spf13/cobra"
	"go.opentelemetry.io/collector/otelcol"
)

const (
	patience = 30 * time.Second
	// A config can ask for a buffer of any size. This ends the process before that hurts the machine.
	memoryLimit = 3 << 30
	// How long a started Collector is watched for errors that its components report late.
	settleTime = 100 * time.Millisecond
)

// replies is file descriptor 3, because components write to stdout.
func replies() *json.Encoder {
	return json.NewEncoder(os.NewFile(3, "replies"))
}

func batchCommand(settings otelcol.CollectorSettings) *cobra.Command {
	return &cobra.Command{
		Use:   "batch",
		Short: "Judges each JSON request on stdin, and writes a JSON line for it to file descriptor 3",
		RunE: func(*cobra.Command, []string) error {
			if err := syscall.Setrlimit(syscall.RLIMIT_DATA, &syscall.Rlimit{Cur: memoryLimit, Max: memoryLimit}); err != nil {
				return err
			}
			debug.SetGCPercent(400)
			debug.SetMemoryLimit(memoryLimit / 4)
			in, out := json.NewDecoder(os.Stdin), replies()
			for {
				var next request
				if err := in.Decode(&next); errors.Is(err, io.EOF) {
					return nil
				} else if err != nil {
					return err
				}
				answer := judgeInTime(settings, next)
				if err := out.Encode(answer); err != nil {
					return err
				}
				if answer.Verdict == "hung" || answer.Verdict == "crashed" && next.Start {
					os.Exit(3) // it may hold locks and ports: the client starts a new process for the rest
				}
			}
		},
	}
}

func judgeInTime(settings otelcol.CollectorSettings, r request) reply {
	done := make(chan reply, 1)
	go func() {
		defer func() {
			if cause := recover(); cause != nil {
				done <- crashed(cause)
			}
		}()
		done <- judge(settings, r)
	}()
	select {
	case answer := <-done:
		return answer
	case <-time.After(patience):
		return reply{Verdict: "hung"}
	}
}

func crashed(cause any) reply {
	return reply{Verdict: "crashed", Error: fmt.Sprintf("panic: %v\n%s", cause, debug.Stack())}
}

func judge(settings otelcol.CollectorSettings, r request) reply {
	leave, err := r.enter()
	defer leave()
	if err != nil {
		return refused("load", err)
	}
	if answer := validate(settings, r); answer != accepted || !r.Start {
		return answer
	}
	collector, ended, answer := start(settings, r)
	if answer != accepted {
		return answer
	}
	select {
	case err := <-ended:
		return refused("start", errors.Join(errors.New("the Collector stopped by itself"), err))
	case <-time.After(settleTime):
		collector.Shutdown()
		return accepted
	}
}

func validate(settings otelcol.CollectorSettings, r request) reply {
	collector, err := r.newCollector(settings)
	if err != nil {
		return refused("load", err)
	}
	switch err := collector.DryRun(context.Background()); {
	case err == nil:
		return accepted
	case strings.HasPrefix(err.Error(), "failed to get config: cannot resolve"):
		return refused("load", err)
	case strings.HasPrefix(err.Error(), "failed to get config"):
		return refused("decode", err)
	case strings.HasPrefix(err.Error(), "failed to build pipelines"):
		return refused("create", err)
	default:
		return refused("validate", err)
	}
}
