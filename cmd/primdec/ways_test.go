package main

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"primdec/cmd/primdec/job"
	"primdec/cmd/primdec/settings"
	"primdec/internal/algebra/choice"
)

// runHere runs a command line in this process, and returns its output or its error.
func runHere(t *testing.T, input string, args ...string) (string, error) {
	t.Helper()
	call, ok := plainCall(nil, append(args, "-", "--config=", "-q", "-j", "1", "-f", "json", "--timeout", patience.String()))
	require.True(t, ok, args)
	var out strings.Builder
	err := call.run(job.Console{In: strings.NewReader(input), Out: &out, Err: &out, Interrupt: t.Context(), Release: func() {}})
	return out.String(), err
}

// unique returns what all right answers to a question have in common.
func unique(t *testing.T, command, text string) map[string]any {
	var answer map[string]any
	require.NoError(t, json.Unmarshal([]byte(text), &answer))
	levels, _ := answer["levels"].([]any)
	for i, level := range levels {
		for _, c := range level.([]any) {
			if i > 0 || strings.Contains(command, "--generators") {
				delete(c.(map[string]any), "primary")
			}
			if strings.Contains(command, "--generators") {
				delete(c.(map[string]any), "prime")
			}
		}
	}
	parts, _ := answer["parts"].([]any)
	for i := 1; i < len(parts); i++ {
		delete(parts[i].(map[string]any), "ideal")
	}
	if answer["status"] == "embedded" {
		delete(answer, "component")
	}
	if strings.HasPrefix(command, "radical") && strings.Contains(command, "--generators") {
		delete(answer, "ideal")
	}
	delete(answer, "witness")
	return answer
}

// Each way of each choice is forced on the inputs of its trials. It must win somewhere, what it gives
// must pass --verify, and all the ways of a choice must agree in whatever is unique.
func TestEveryWayAlone(t *testing.T) {
	for _, entry := range os.Environ() {
		if name, _, _ := strings.Cut(entry, "="); len(settings.Without([]string{entry})) == 0 {
			t.Setenv(name, "")
		}
	}
	all := slices.Concat(trials(t), fieldTrials(), ringTrials())
	for _, trial := range all {
		require.True(t, slices.ContainsFunc(choice.All(), func(c *choice.Choice) bool { return c.Name == trial.choice }), trial.choice)
	}
	for _, c := range choice.All() {
		t.Run(c.Name, func(t *testing.T) {
			wins, trace := map[string]int{}, filepath.Join(t.TempDir(), "trace.json")
			for _, trial := range all {
				if trial.choice != c.Name {
					continue
				}
				for _, input := range trial.inputs {
					var rival map[string]any
					for _, way := range c.Ways {
						if slices.Contains(trial.endless, way) {
							continue
						}
						name := c.Name + "=" + way
						what := fmt.Sprintf("primdec %s --only %s -e '%s'", trial.command, name, input)
						text, err := runHere(t, input, append(strings.Fields(trial.command), "--only", name, "--trace", trace, "--verify")...)
						require.NoError(t, err, what)
						answer := unique(t, trial.command, text)
						if trial.primes > 0 {
							require.Len(t, answer["levels"].([]any)[0], trial.primes, what)
						}
						if rival == nil {
							rival = answer
						} else {
							require.Equal(t, rival, answer, what)
						}
						wins[way] += summaryOf(t, trace).Ways[name].Wins
					}
				}
			}
			t.Log(wins)
			for _, way := range c.Ways {
				assert.Positive(t, wins[way], "no trial reaches %s=%s", c.Name, way)
			}
		})
	}
}

func summaryOf(t *testing.T, path string) choice.Summary {
	var trace struct{ OtherData choice.Summary }
	require.NoError(t, json.Unmarshal([]byte(contentsOf(t, path)), &trace))
	return trace.OtherData
}
