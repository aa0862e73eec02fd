//go:build unix

package main

import (
	"cmp"
	"slices"

	"primdec/internal/algebra"
)

// times prints the median of three runs of b.command on each file. The first row
// is the ideal of one variable, whose time is the start-up.
func (b bench) times(files []string) error {
	trivial, err := b.save(generate(1, "trivial", func(x []algebra.Poly) []algebra.Poly { return x }))
	if err != nil {
		return err
	}
	command := cmp.Or(b.command, "decompose")
	b.out.Printf("| ideal | `%s` |\n|---|--:|\n", command)
	for _, file := range append([]string{trivial}, files...) {
		runs := []outcome{b.ask(command, file), b.ask(command, file), b.ask(command, file)}
		slices.SortFunc(runs, outcome.compare)
		b.out.Printf("| %s | %s |\n", stem(file), runs[1])
	}
	return nil
}
