//go:build unix

package main

import (
	"log"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// tableOf prints a table with a shell script in the place of primdec.
func tableOf(t *testing.T, script string, limit time.Duration, name string, args ...string) (string, error) {
	binary := filepath.Join(t.TempDir(), "primdec")
	require.NoError(t, os.WriteFile(binary, []byte("#!/bin/sh\n"+script), 0o700))
	var out strings.Builder
	err := bench{binary: binary, limit: limit, out: log.New(&out, "", 0)}.table(name, args)
	return out.String(), err
}

func TestCountLimitsTheCPUAndNotTheClock(t *testing.T) {
	const script = `case $2 in idle) sleep 1.2 ;; busy) while :; do :; done ;; broken) exit 1 ;; esac`
	out, err := tableOf(t, script, time.Second, "count", "idle", "busy", "broken")
	require.NoError(t, err)
	assert.Contains(t, out, "| busy | > 1 s |\n| broken | failed |\n\n1 of 3 finish within 1s")
}

func TestMinorsCountsTheLevels(t *testing.T) {
	const script = `echo '{"format": 1, "ring": {"characteristic": 0, "variables": []}, "complete": true,
		"levels": [[{"prime": []}, {"prime": []}], [{"prime": []}]]}' >"$3"`
	out, err := tableOf(t, script, time.Minute, "minors", "3x3")
	require.NoError(t, err)
	assert.Regexp(t, `\| 3x3 \| 3 \| [^|]* MB \| - \| 2, 1 \|`, out)
	for _, size := range []string{"3", "1x4", "3x3x3"} {
		_, err = tableOf(t, script, time.Minute, "minors", size)
		assert.ErrorContains(t, err, "is not a size")
	}
}

func TestMeanRatioTakesTheBestPeer(t *testing.T) {
	second, never := outcome{elapsed: time.Second}, outcome{state: failed}
	rows := []row{
		{ours: second, gtz: never, sy: outcome{elapsed: 9 * time.Second}, m2: outcome{elapsed: 2 * time.Second}},
		{ours: second, gtz: never, sy: never, m2: outcome{state: timedOut, elapsed: 8 * time.Second}},
		{ours: never, gtz: second, sy: second, m2: second},
	}
	assert.Equal(t, "The ratios of 2 of the 3 files have the geometric mean 4.0, and the worst is 2.00. In 1 of them the peers' time is the limit.",
		meanRatio(rows))
	assert.Equal(t, "No file has a ratio.", meanRatio(rows[2:]))
}
