package format

import (
	"slices"
	"strconv"
)

// A diagram is the Hasse diagram of the primes that are shown. With only
// representatives it is that of the orbits.
type diagram struct {
	rows []row
	// covers lists for each entry, by rising number, the numbers of the primes
	// that it contains with none in between.
	covers [][]int
}

// A row is a level or, where levels are not known, a dimension, or all the
// primes without a component.
type row struct {
	label   string
	entries []entry
}

func newDiagram(d document) diagram {
	shown, position := d.entries()
	pending := d.pending()
	g := diagram{covers: make([][]int, len(shown)+len(pending))}
	for i, e := range shown {
		label := "level " + strconv.Itoa(e.Level)
		if !d.Result.Complete {
			label = "dim " + strconv.Itoa(e.Dimension)
		}
		if i == 0 || g.rows[len(g.rows)-1].label != label {
			g.rows = append(g.rows, row{label: label})
		}
		last := &g.rows[len(g.rows)-1]
		last.entries = append(last.entries, e)
	}
	if pending != nil {
		g.rows = append(g.rows, row{"pending", pending})
	}
	// A prime comes after all that it contains. So, going backwards through
	// those, each is either a cover or lies in a cover that has been met.
	metBy := make([]int, len(shown))
	for i, e := range shown {
		below := make([]int, len(e.Below))
		for k, j := range e.Below {
			below[k] = position[j]
		}
		slices.Sort(below)
		for _, j := range slices.Backward(slices.Compact(below)) {
			if metBy[j] == e.number {
				continue
			}
			g.covers[i] = append(g.covers[i], shown[j].number)
			for _, k := range shown[j].Below {
				metBy[position[k]] = e.number
			}
		}
		slices.Reverse(g.covers[i])
	}
	return g
}
