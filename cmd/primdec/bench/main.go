//go:build unix

// Bench prints the tables of docs/performance.md, in Markdown. It runs one process
// at a time. The Makefile has a target for each table.
package main

import (
	"flag"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"strings"
	"time"
)

const usage = `usage: bench [flags] TABLE [ARGUMENT...]

  compare FILE...    times beside Singular and Macaulay2, and the mean ratio
  practice FILE...   how many ideals each of those programs finishes in a given time
  count FILE...      how many ideals -command finishes on one core, within -limit of CPU time
  times FILE...      the median of three runs of -command, after that of a trivial input
  minors SIZE...     the adjacent 2x2 minors of matrices of sizes such as 4x7
  shards SIZE...     what a cluster would gain on those
  bases              Gröbner bases of the cyclic and Katsura systems
  questions          the other commands beside the peers: all, or those that begin with -command
`

// A bench has what the tables share.
type bench struct {
	binary, command, plot string
	limit                 time.Duration
	verify                bool
	out                   *log.Logger
	// scratch is a folder for generated inputs and for results.
	scratch string
}

func main() {
	log.SetFlags(0)
	b := bench{out: log.New(os.Stdout, "", 0)}
	flag.StringVar(&b.binary, "bin", "bin/primdec", "the primdec to measure")
	flag.StringVar(&b.command, "command", "", "the command to measure, with its flags")
	flag.StringVar(&b.plot, "plot", "", "write the chart of compare or practice to this SVG `file`")
	flag.DurationVar(&b.limit, "limit", 10*time.Second, "the time limit of each run")
	flag.BoolVar(&b.verify, "verify", false, "in minors, time verify too")
	flag.Usage = func() {
		log.Print(usage + "\n")
		flag.PrintDefaults()
	}
	if flag.Parse(); flag.NArg() == 0 {
		flag.Usage()
		os.Exit(2)
	}
	if err := b.table(flag.Arg(0), flag.Args()[1:]); err != nil {
		log.Fatal(err)
	}
}

func (b bench) table(name string, args []string) (err error) {
	if b.scratch, err = os.MkdirTemp("", "bench"); err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(b.scratch) }()
	switch name {
	case "bases":
		return b.bases()
	case "questions":
		b.questions()
		return nil
	}
	table, known := map[string]func([]string) error{
		"compare": b.compare, "practice": b.practice, "count": b.count, "times": b.times, "minors": b.minors, "shards": b.shards,
	}[name]
	switch {
	case !known:
		return fmt.Errorf("no table is called %q", name)
	case len(args) == 0:
		return fmt.Errorf("the table %s has no inputs", name)
	}
	return table(args)
}

// draw saves a chart, if one was asked for.
func (b bench) draw(svg []byte) error {
	if b.plot == "" {
		return nil
	}
	return os.WriteFile(b.plot, svg, 0o644)
}

func stem(file string) string { return strings.TrimSuffix(filepath.Base(file), filepath.Ext(file)) }
