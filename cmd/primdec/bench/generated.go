//go:build unix

package main

import (
	"cmp"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"primdec/internal/output/stored"
)

// This file has the tables of large inputs that are generated, and whose answers are counted.

// save writes an input into the scratch folder, and returns the file.
func (b bench) save(in input) (string, error) {
	file := filepath.Join(b.scratch, in.name+".ideal")
	return file, os.WriteFile(file, []byte(in.singular()), 0o600)
}

// saveMinors saves the adjacent 2x2 minors of a matrix of a size such as 4x7.
func (b bench) saveMinors(size string) (string, error) {
	var rows, columns int
	if _, err := fmt.Sscanf(size+"\n", "%dx%d\n", &rows, &columns); err != nil || min(rows, columns) < 2 {
		return "", fmt.Errorf("%q is not a size such as 4x7", size)
	}
	return b.save(adjacentMinors(rows, columns))
}

func resultOf(file string) string { return file + ".json" }

// answer runs primdec on a file, and reads its result back. That is empty if the run did not finish.
func (b bench) answer(file string, args ...string) (outcome, *stored.Document, error) {
	o := run(b.limit, "", io.Discard, b.binary, append(args, file, "--output", resultOf(file))...)
	if o.state != finished {
		return o, &stored.Document{}, nil
	}
	f, err := os.Open(resultOf(file))
	if err != nil {
		return o, nil, err
	}
	result, err := stored.Read(f)
	return o, result, cmp.Or(err, f.Close())
}

// found is the cell for a count, which only a finished run has.
func found(o outcome, n int) string {
	if o.state != finished {
		return "-"
	}
	return strconv.Itoa(n)
}

// minors prints one decomposition for each size, and if asked its check on one core.
func (b bench) minors(sizes []string) error {
	b.out.Println("| matrix | primes | `primdec` | `verify` | primes on each level |\n|---|--:|--:|--:|---|")
	for _, size := range sizes {
		file, err := b.saveMinors(size)
		if err != nil {
			return err
		}
		o, result, err := b.answer(file)
		if err != nil {
			return err
		}
		check := "-"
		if b.verify && o.state == finished {
			check = run(b.limit, "", io.Discard, b.binary, "verify", file, resultOf(file), "--jobs", "1").String()
		}
		var levels []string
		for _, level := range result.Levels {
			levels = append(levels, strconv.Itoa(len(level)))
		}
		b.out.Printf("| %s | %s | %s | %s | %s |\n", size, found(o, len(result.Listed())), o, check, strings.Join(levels, ", "))
	}
	return nil
}

// shards decomposes the minors of each size on one core, and prints what forecast makes of the checkpoint.
func (b bench) shards(sizes []string) error {
	for _, size := range sizes {
		file, err := b.saveMinors(size)
		if err != nil {
			return err
		}
		b.out.Printf("\nAdjacent minors %s:\n", size)
		checkpoint := file + ".checkpoint"
		o := run(b.limit, "", io.Discard, b.binary, file, "--format", "json", "--jobs", "1", "--checkpoint", checkpoint)
		if o.state == finished {
			o = run(b.limit, "", b.out.Writer(), b.binary, "forecast", checkpoint, "--shards", "16,64")
		}
		if o.state != finished {
			return fmt.Errorf("no forecast for %s: %s", size, o)
		}
	}
	return nil
}

// bases prints the reduced bases of four standard systems, on one core.
func (b bench) bases() error {
	b.out.Println("| system | characteristic | basis | `primdec gb` |\n|---|--:|--:|--:|")
	for _, in := range []input{overPrime(cyclic(8)), overPrime(katsura(11)), cyclic(7), katsura(9)} {
		file, err := b.save(in)
		if err != nil {
			return err
		}
		o, result, err := b.answer(file, "gb", "--jobs", "1")
		if err != nil {
			return err
		}
		b.out.Printf("| %s | %s | %s | %s |\n", in.name, cmp.Or(in.coefficients, "0"), found(o, len(result.Ideal)), o)
	}
	return nil
}
