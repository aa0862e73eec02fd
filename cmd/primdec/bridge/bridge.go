// Package bridge holds the files with which other systems call primdec.
//
// All three work alike. They call the variables v1, v2, ... and the parameters
// or the generator of the field p1, p2, ..., so that no name of the caller's is
// ever read as code. They send the ideal in Singular's syntax, take the JSON of
// a run that exits with 0, and evaluate its polynomials in the caller's ring.
// Their flags outrank any of the user's settings that would change that ring.
package bridge

import (
	_ "embed"
	"slices"
)

var (
	//go:embed fastprimdec.lib
	singular string
	//go:embed Primdec.m2
	macaulay2 string
	//go:embed primdec.py
	python string
)

// A File is the bridge for one system, which loads it by its Name.
type File struct{ System, Name, Text string }

var files = []File{
	{"singular", "fastprimdec.lib", singular},
	{"m2", "Primdec.m2", macaulay2},
	{"python", "primdec.py", python},
}

// Systems returns the names that For knows.
func Systems() (names []string) {
	for _, file := range files {
		names = append(names, file.System)
	}
	return names
}

// For returns the bridge for a system, if there is one.
func For(system string) (File, bool) {
	i := slices.Index(Systems(), system)
	if i < 0 {
		return File{}, false
	}
	return files[i], true
}
