//go:build unix

package main

import (
	"bytes"
	"fmt"
	"math"
	"slices"
	"time"
)

// A contender is a program with the times of the ideals that it has finished.
type contender struct {
	name, colour string
	run          func(file, singular, macaulay2 string) outcome
	times        []time.Duration
}

func (c contender) within(limit time.Duration) int {
	return len(slices.DeleteFunc(slices.Clone(c.times), func(t time.Duration) bool { return t > limit }))
}

// practice decomposes each file with each program, and prints their times and how many they finish.
func (b bench) practice(files []string) error {
	limit := b.limit
	contenders := []contender{
		{name: "primdec", colour: ourColour, run: func(file, _, _ string) outcome { return b.ask("decompose", file) }},
		{name: "primdecGTZ", colour: peerColour, run: func(_, script, _ string) outcome { return runSingular(limit, script, "primdecGTZ") }},
		{name: "primdecSY", colour: "#7b3294", run: func(_, script, _ string) outcome { return runSingular(limit, script, "primdecSY") }},
		{name: "Macaulay2", colour: "#2d7d46", run: func(_, _, script string) outcome { return runMacaulay2(limit, script) }},
	}
	line := func(first string, cell func(*contender) string) {
		for i := range contenders {
			first += " | " + cell(&contenders[i])
		}
		b.out.Println("| " + first + " |")
	}
	line("ideal", func(c *contender) string { return c.name })
	line("---", func(*contender) string { return "--:" })
	for _, file := range files {
		singular, macaulay2, err := declarations(file)
		if err != nil {
			return err
		}
		line(stem(file), func(c *contender) string {
			o := c.run(file, singular, macaulay2)
			if o.state == finished {
				c.times = append(c.times, o.elapsed)
			}
			return o.String()
		})
	}
	for _, within := range []time.Duration{limit / 100, limit / 10, limit} {
		line(fmt.Sprintf("finished within %v", within), func(c *contender) string { return fmt.Sprint(c.within(within)) })
	}
	return b.draw(reachChart(contenders, len(files), limit))
}

// reachChart draws how many ideals each program finishes within a time, on a logarithmic axis from 10 ms.
func reachChart(contenders []contender, ideals int, limit time.Duration) []byte {
	const margin, width, height = 60.0, 480.0, 260.0
	x := func(t time.Duration) float64 {
		return margin + width*max(math.Log10(t.Seconds()*100), 0)/math.Log10(limit.Seconds()*100)
	}
	y := func(count int) float64 { return 30 + height*(1-float64(count)/float64(ideals)) }
	var b bytes.Buffer
	fmt.Fprintf(&b, `<svg xmlns="http://www.w3.org/2000/svg" width="%g" height="%g" font-family="sans-serif" font-size="12">`+"\n", margin+width+120, height+60)
	fmt.Fprintf(&b, `<rect width="100%%" height="100%%" fill="white"/><text x="%g" y="18">Ideals decomposed within a given time, of %d</text>`+"\n", margin, ideals)
	for t := 10 * time.Millisecond; t <= limit; t *= 10 {
		fmt.Fprintf(&b, `<path d="M%.1f %gV%g" stroke="#ddd"/><text x="%.1[1]f" y="%[4]g" text-anchor="middle">%[5]v</text>`+"\n", x(t), y(ideals), y(0), y(0)+18, t)
	}
	for count := 0; count <= ideals; count += 10 {
		fmt.Fprintf(&b, `<path d="M%g %.1fh%g" stroke="#ddd"/><text x="%g" y="%.1f" text-anchor="end">%d</text>`+"\n", margin, y(count), width, margin-8, y(count)+4, count)
	}
	label := math.Inf(-1)
	for _, c := range slices.SortedStableFunc(slices.Values(contenders), func(c, d contender) int { return len(d.times) - len(c.times) }) {
		fmt.Fprintf(&b, `<path fill="none" stroke="%s" stroke-width="2" d="M%g %g`, c.colour, margin, y(0))
		for i, t := range slices.Sorted(slices.Values(c.times)) {
			fmt.Fprintf(&b, "H%.1fV%.1f", x(t), y(i+1))
		}
		label = max(label+14, y(len(c.times))+4)
		fmt.Fprintf(&b, `H%g"/><text x="%g" y="%.1f" fill="%s">%s: %d</text>`+"\n", margin+width, margin+width+6, label, c.colour, c.name, len(c.times))
	}
	b.WriteString("</svg>\n")
	return b.Bytes()
}
