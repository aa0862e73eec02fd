package batch

import (
	"bufio"
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"iter"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"unicode"

	"primdec/cmd/primdec/sink"
)

// The summaries, in the output folder.
const (
	linesFile = "summary.jsonl"
	tableFile = "summary.txt"
)

// Totals count the members by their status.
type Totals map[Status]int

// Failures returns the number of members that are not Done.
func (t Totals) Failures() int {
	failures := -t[Done]
	for _, n := range t {
		failures += n
	}
	return failures
}

func (t Totals) String() string {
	parts := []string{fmt.Sprint(t[Done], " ", Done)}
	for _, status := range []Status{BadInput, OutOfTime, OutOfMemory, Failed, Crashed, Pending} {
		if t[status] > 0 {
			parts = append(parts, fmt.Sprint(t[status], " ", status))
		}
	}
	return strings.Join(parts, ", ")
}

// summarise writes both summaries into the folder out, and then prints the table.
func summarise(out string, outcomes iter.Seq2[Outcome, error], screen io.Writer) (totals Totals, err error) {
	err = sink.Write(filepath.Join(out, linesFile), func(lines io.Writer) error {
		return sink.Write(filepath.Join(out, tableFile), func(table io.Writer) (err error) {
			totals, err = report(outcomes, lines, table)
			return err
		})
	})
	if err != nil {
		return nil, err
	}
	table, err := os.Open(filepath.Join(out, tableFile))
	if err != nil {
		return nil, err
	}
	_, err = io.Copy(screen, table)
	return totals, cmp.Or(err, table.Close())
}

// report streams the outcomes as JSON Lines and as a table. The columns have
// fixed widths, since to measure them would take memory for every row.
func report(outcomes iter.Seq2[Outcome, error], toLines, toTable io.Writer) (Totals, error) {
	const row = "%-9s  %6s  %-16s  %9s  %s\n"
	lines, table := bufio.NewWriter(toLines), bufio.NewWriter(toTable)
	encoder := json.NewEncoder(lines)
	encoder.SetEscapeHTML(false)
	totals := Totals{}
	// A buffered writer keeps its first error for Flush.
	_, _ = fmt.Fprintf(table, row, "status", "count", "by level", "seconds", "file")
	for o, err := range outcomes {
		if err := cmp.Or(err, encoder.Encode(o)); err != nil {
			return nil, err
		}
		totals[o.Status]++
		count, levels := "-", "-"
		if o.Result != "" {
			count = strconv.Itoa(o.Count)
		}
		if len(o.Levels) > 0 {
			levels = strings.Trim(fmt.Sprint(o.Levels), "[]")
		}
		_, _ = fmt.Fprintf(table, row, o.Status, count, levels, fmt.Sprintf("%.3f", o.Seconds), printable(o.File))
	}
	_, _ = fmt.Fprintln(table, totals)
	return totals, cmp.Or(lines.Flush(), table.Flush())
}

// printable keeps a file's name on its line.
func printable(name string) string {
	if strings.ContainsFunc(name, unicode.IsControl) {
		return strconv.Quote(name)
	}
	return name
}
