//go:build unix

package main

import (
	"fmt"
	"math"
	"slices"
	"time"
)

// A row has the runs on one ideal.
type row struct {
	name             string
	ours, ourBasis   outcome
	gtz, sy, m2, std outcome
}

func (r row) bestPeer() outcome {
	return slices.MinFunc([]outcome{r.gtz, r.sy, r.m2}, outcome.compare)
}

func ratio(peer, ours outcome) string {
	switch times := peer.elapsed.Seconds() / ours.elapsed.Seconds(); {
	case ours.state != finished || peer.state == failed:
		return "-"
	case peer.state == timedOut:
		return fmt.Sprintf("> %.0f", times)
	default:
		return fmt.Sprintf("%.1f", times)
	}
}

// compare prints the times of primdec and of the peers on each file, and the mean of their ratios.
func (b bench) compare(files []string) error {
	b.out.Println("| ideal | `primdec` | `primdecGTZ` | `primdecSY` | Macaulay2 | ratio | `primdec gb` | `std` | ratio |")
	b.out.Println("|---|--:|--:|--:|--:|--:|--:|--:|--:|")
	var rows []row
	for _, file := range files {
		singular, macaulay2, err := declarations(file)
		if err != nil {
			return err
		}
		r := row{
			name:     stem(file),
			ours:     b.ask("decompose", file),
			ourBasis: b.ask("gb", file),
			gtz:      runSingular(b.limit, singular, "primdecGTZ"),
			sy:       runSingular(b.limit, singular, "primdecSY"),
			std:      runSingular(b.limit, singular, "std"),
			m2:       runMacaulay2(b.limit, macaulay2),
		}
		b.out.Printf("| %s | %s | %s | %s | %s | %s | %s | %s | %s |\n", r.name,
			r.ours, r.gtz, r.sy, r.m2, ratio(r.bestPeer(), r.ours), r.ourBasis, r.std, ratio(r.std, r.ourBasis))
		rows = append(rows, r)
	}
	b.out.Printf("\n%s\n", meanRatio(rows))
	return b.draw(chart(rows))
}

// resolution is the least time that a ratio uses: a peer's clock may show 0.
const resolution = 10 * time.Millisecond

// meanRatio sums up the rows in which primdec finished and some peer did not fail.
// A peer that ran out of time counts with the limit, which understates the ratio.
func meanRatio(rows []row) string {
	var logs []float64
	sum, bounded := 0.0, 0
	for _, r := range rows {
		peer := r.bestPeer()
		if r.ours.state != finished || peer.state == failed {
			continue
		}
		if peer.state == timedOut {
			bounded++
		}
		logs = append(logs, math.Log(max(peer.elapsed, resolution).Seconds()/max(r.ours.elapsed, resolution).Seconds()))
		sum += logs[len(logs)-1]
	}
	if len(logs) == 0 {
		return "No file has a ratio."
	}
	return fmt.Sprintf("The ratios of %d of the %d files have the geometric mean %.1f, and the worst is %.2f. In %d of them the peers' time is the limit.",
		len(logs), len(rows), math.Exp(sum/float64(len(logs))), math.Exp(slices.Min(logs)), bounded)
}
