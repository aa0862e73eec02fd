package main

import (
	"fmt"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"primdec/internal/output/peertest"
)

func TestDialectsGiveTheSameBytes(t *testing.T) {
	files, err := filepath.Glob(dataFile(t, "dialects/*"))
	require.NoError(t, err)
	require.GreaterOrEqual(t, len(files), 7)
	for _, format := range []string{"text", "json"} {
		want := primdec(t, files[0], "-f", format)
		for _, file := range files[1:] {
			assert.Equal(t, want, primdec(t, file, "-f", format), file)
		}
	}
}

func TestJobsGiveTheSameBytes(t *testing.T) {
	for _, name := range []string{"t06.ideal", "t08.ideal", "adj2-3x5.ideal"} {
		for _, command := range []string{"decompose", "ass"} {
			file := dataFile(t, name)
			assert.Equal(t, primdec(t, command, file, "--jobs", "1"), primdec(t, command, file, "--jobs", "8"), "%s %s", command, name)
		}
	}
}

func TestShardsMergeToTheSameBytes(t *testing.T) {
	file, folder := dataFile(t, "t08.ideal"), t.TempDir()
	for _, run := range []struct {
		args   []string
		shards int
	}{
		{[]string{"decompose", file}, 5},
		{[]string{"ass", file, "--char", "32003"}, 2},
		{[]string{"syci", "--no-split", "-e", "x^2*z, x*y", "--vars", "z,y,x"}, 3},
		{[]string{"symsy", "-e", "x^2*y, y^2*z, z^2*x"}, 2},
		{[]string{"decompose", "-e", "ring R = (0,t), (x,y), dp; ideal I = (t*x^2-1)*x^2, x*y;"}, 2},
	} {
		merge := []string{"merge", "-f", "singular", "--verify"}
		for i := run.shards; i > 0; i-- {
			share := primdec(t, append(run.args, "--shard", fmt.Sprint(i, "/", run.shards))...)
			merge = append(merge, writeFile(t, filepath.Join(folder, fmt.Sprint(i)), share))
		}
		assert.Equal(t, primdec(t, append(run.args, "-f", "singular")...), primdec(t, merge...), "%q", run.args)
	}
}

// awkward has variables whose names the other systems use for themselves.
const awkward = "ring r = 0, (I, L, deg, pi, x(1)(2), A), dp; ideal J = I^2*deg, I*L*pi, (x(1)(2)^2 - 2)*A^2*I;"

func TestSingularConfirmsOurScripts(t *testing.T) {
	for _, input := range [][]string{{dataFile(t, "adj2-3x4.ideal")}, {"-e", awkward}, {"-e", "x^2*(y^2+1), x*y^3", "--char", "5"}} {
		script := primdec(t, append(input, "-f", "singular")...)
		assert.Equal(t, "1", peertest.Singular(t, script+"testPrimary(L, I);"), input)
	}
}

func TestSingularComputesRightInOurScriptsModuloAComposite(t *testing.T) {
	for _, input := range []string{
		"R = ZZ[x,y]/(12, y^3); ideal x",
		"ring R = (integer, 12), (x,y), dp; module M = [x, 2y];",
	} {
		script := primdec(t, "-e", input, "-f", "singular")
		assert.Equal(t, "1", peertest.Singular(t, script+"(6x)*(2y) == 0;"), input)
	}
}

func TestMacaulay2ConfirmsOurScripts(t *testing.T) {
	for _, input := range [][]string{{dataFile(t, "adj2-3x4.ideal")}, {"-e", awkward}} {
		script := primdec(t, append(input, "-f", "m2")...)
		assert.Equal(t, "true", peertest.Macaulay2(t, script+"print(intersect L == I)"), input)
	}
}

func TestOurScriptsReadBack(t *testing.T) {
	for _, input := range [][]string{{dataFile(t, "t08.ideal")}, {"-e", "x^2*(y^2+1), x*y^3", "--char", "5"}} {
		for _, name := range []string{"result.sing", "result.m2"} {
			script := filepath.Join(t.TempDir(), name)
			primdec(t, append(input, "-o", script)...)
			assert.Equal(t, primdec(t, append(input, "-f", "json")...), primdec(t, script, "-f", "json"), name)
		}
	}
}
