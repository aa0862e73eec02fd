package format_test

import (
	"flag"
	"io"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/output/format"
	"primdec/internal/output/report"
)

var update = flag.Bool("update", false, "rewrite the files in testdata")

func kindOf(d report.Document) report.Kind {
	switch {
	case d.Ideal != nil:
		return report.KindIdeal
	case d.Local != nil:
		return report.KindLocal
	}
	return report.KindResult
}

// TestGolden pins the formats that no real system checks.
func TestGolden(t *testing.T) {
	for _, f := range []format.Format{format.Text, format.JSON, format.Asir, format.AsirProgram} {
		var all strings.Builder
		for _, documents := range []map[string]report.Document{shapes(t), rings(t)} {
			for _, name := range slices.Sorted(maps.Keys(documents)) {
				all.WriteString("== " + name + "\n" + render(t, f, documents[name]))
			}
		}
		path := filepath.Join("testdata", string(f)+".golden")
		if *update {
			require.NoError(t, os.WriteFile(path, []byte(all.String()), 0o644))
		}
		want, err := os.ReadFile(path)
		require.NoError(t, err)
		assert.Equal(t, string(want), all.String())
	}
}

func TestWhatWasAskedForIsSaidInEveryFormat(t *testing.T) {
	for name, d := range shapes(t) {
		d.Unproved, d.NonZero, d.MaxCodimension = true, append(d.NonZero, d.Domain.Ring.Constant(algebra.Rationals.Int(97))), new(13)
		for _, f := range format.All {
			if format.Supports(f, kindOf(d)) != nil {
				continue
			}
			want := `(?s)NOT PROVED.*non-zero: 97\..*codimension at most 13\.`
			if f == format.JSON {
				want = `"nonzero": \["97"\],\s+"max_codimension": 13,\s+"proved": false`
			}
			assert.Regexp(t, want, render(t, f, d), "%s in %s", name, f)
		}
	}
}

func TestIncompleteIsMarkedInEveryFormat(t *testing.T) {
	for name, d := range shapes(t) {
		for _, f := range format.All {
			if format.Supports(f, kindOf(d)) != nil {
				continue
			}
			mark := "INCOMPLETE"
			if f == format.JSON {
				mark = `"complete": false`
			}
			assert.Equal(t, strings.HasPrefix(name, "stopped"), strings.Contains(render(t, f, d), mark), "%s as %s", name, f)
		}
	}
}

func TestPendingPrimesAreInEveryFormat(t *testing.T) {
	d := shapes(t)["stopped-pending"]
	d.Result.Pending[0].Prime = newBench(t, "0", "x y", "").polys("y-4711, x")
	for _, f := range format.All {
		text := render(t, f, d)
		assert.Contains(t, text, "y-4711", f)
		assert.Regexp(t, `All the minimal primes are here|"minimal_complete": true`, text, f)
	}
}

func TestFormatNames(t *testing.T) {
	for _, f := range format.All {
		parsed, err := format.Parse(strings.ToUpper(string(f)))
		require.NoError(t, err)
		assert.Equal(t, f, parsed)
		guessed, ok := format.OfFile("a.b/result" + f.Extension())
		assert.True(t, ok)
		if f == format.Asir {
			f = format.AsirProgram
		}
		assert.Equal(t, f, guessed)
	}
	_, err := format.Parse("maple")
	assert.EqualError(t, err, `unknown format "maple": choose from text, json, singular, m2, asir, rr, latex, dot, html`)
	_, ok := format.OfFile("a.json/result")
	assert.False(t, ok)
}

func TestRefusals(t *testing.T) {
	assert.ErrorContains(t, format.Supports(format.Dot, report.KindIdeal), "choose from text, json, singular, m2, asir, rr, latex")
	assert.ErrorContains(t, format.Write(io.Discard, format.HTML, shapes(t)["lpa"]), "draws the primes")
	assert.ErrorContains(t, format.Write(io.Discard, "maple", embedded(t)), "unknown format")
	assert.ErrorContains(t, format.Write(io.Discard, format.Text, report.Document{}), "exactly one")
}

// A fullDisk takes one write and refuses the rest.
type fullDisk struct{ writes, first int }

func (w *fullDisk) Write(b []byte) (int, error) {
	if w.writes++; w.writes > 1 {
		return 0, syscall.ENOSPC
	}
	w.first = len(b)
	return len(b), nil
}

func TestWriteStreamsAndStopsAtAnError(t *testing.T) {
	d := embedded(t)
	big := long(t, 30000)
	d.Domain, d.Input = big.Domain, big.Input
	d.Result.Components = d.Result.Components[:1]
	d.Result.Components[0].Prime, d.Result.Components[0].Primary = big.Input, big.Input
	for _, f := range format.All {
		if f == format.Dot {
			continue // its labels are clipped, so it stays within one write
		}
		var w fullDisk
		assert.ErrorIs(t, format.Write(&w, f, d), syscall.ENOSPC, f)
		assert.Equal(t, 2, w.writes, f)
		assert.Less(t, w.first, 128<<10, f)
	}
}

func TestCoefficientsAreCollected(t *testing.T) {
	b := newBench(t, "0", "x y", "a b")
	for input, want := range map[string]string{
		"a^5*y+x^2":              "x^2+a^5*y",
		"a^2*x*y+x*y-b*x-3":      "(a^2+1)*x*y-b*x-3",
		"x-a*y+y+b^3-1/2*a":      "x+(-a+1)*y+(b^3-1/2*a)",
		"-a*b":                   "-a*b",
		"a^9*y^2+b*x*y+a^3*x^2":  "a^3*x^2+b*x*y+a^9*y^2",
		"(a+b)^2*(x-1)-a^2*(-1)": "(a^2+2*a*b+b^2)*x+(-2*a*b-b^2)",
	} {
		d := b.document("gb", input)
		d.Ideal = &report.Ideal{Basis: d.Input, Complete: true}
		assert.Contains(t, render(t, format.JSON, d), `"ideal": ["`+want+`"]`)
		assert.True(t, b.polys(want)[0].Equal(d.Input[0]), want)
	}
}

func TestTextCannotDriveATerminal(t *testing.T) {
	assert.NotContains(t, render(t, format.Text, hostile()), "\x1b")
}

func BenchmarkJSON(b *testing.B) {
	d := long(b, 100000)
	d.Ideal.Basis = d.Input[1:]
	b.SetBytes(int64(len(render(b, format.JSON, d))))
	for b.Loop() {
		require.NoError(b, format.Write(io.Discard, format.JSON, d))
	}
}
