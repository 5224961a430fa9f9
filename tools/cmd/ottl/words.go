package main

import (
	"io/fs"
	"log"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/elastic/go-grok"
	"github.com/elastic/lunes"
)

var quotedWord = regexp.MustCompile(`"([A-Za-z][\w-]*)"`)

// stringsIn lists the one-word string literals in the Go files below these folders.
func stringsIn(folders []string) []string {
	words := map[string]bool{}
	visit := func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") {
			return err
		}
		source, err := os.ReadFile(path)
		for _, match := range quotedWord.FindAllSubmatch(source, -1) {
			words[string(match[1])] = true
		}
		return err
	}
	for _, folder := range folders {
		if err := filepath.WalkDir(folder, visit); err != nil {
			log.Fatal(err)
		}
	}
	return slices.Sorted(maps.Keys(words))
}

// grokPatterns says of each built-in pattern whether it is "plain", "captures" by name, or is "broken".
func grokPatterns(words []string) map[string]string {
	parser, err := grok.NewComplete()
	if err != nil {
		log.Fatal(err)
	}
	patterns := map[string]string{}
	for _, word := range words {
		err := parser.Compile("%{"+word+"}", true)
		switch {
		case strings.Contains(word, "-") || err != nil && strings.Contains(err.Error(), `"`+word+`" unknown`):
		case err != nil:
			patterns[word] = "broken"
		case parser.HasCaptureGroups():
			patterns[word] = "captures"
		default:
			patterns[word] = "plain"
		}
	}
	return patterns
}

func locales(words []string) []string {
	return slices.DeleteFunc(slices.Clone(words), func(word string) bool {
		_, err := lunes.NewDefaultLocale(word)
		return err != nil
	})
}
