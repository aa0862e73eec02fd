package format

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/decomp"
	"primdec/internal/output/report"
)

// An entry is a component as it is shown.
type entry struct {
	*decomp.Component
	// number counts the entries of a document from 1.
	number     int
	hasPrimary bool
	// ofModule says that the component is a submodule.
	ofModule bool
	// pending marks a prime whose component was wanted, and is not known.
	pending bool
	// orbitSize is how many components the entry stands for; 0 unless only
	// representatives are shown.
	orbitSize int
}

// isPrime reports whether the component is shown and equals its prime.
func (e entry) isPrime() bool {
	return e.hasPrimary && !e.ofModule && slices.EqualFunc(e.Prime, e.Primary, algebra.Poly.Equal)
}

// splits reports whether the prime is known to split over the algebraic closure.
func (e entry) splits() bool { return e.Absolute != nil && e.Absolute.Count > 1 }

// entries returns what is shown of d.Result, and for each of its components
// the position of the entry that stands for it.
func (d document) entries() (shown []entry, position []int) {
	components := d.Result.Components
	position = make([]int, len(components))
	ofOrbit := map[int]int{}
	for i := range components {
		c := &components[i]
		grouped := d.representativesOnly() && c.Orbit > 0
		at, seen := ofOrbit[c.Orbit]
		if !grouped || !seen {
			at = len(shown)
			ofOrbit[c.Orbit] = at
			shown = append(shown, entry{Component: c, number: at + 1, hasPrimary: d.Result.HasPrimary, ofModule: d.Domain.Rank > 0})
		}
		if position[i] = at; grouped {
			shown[at].orbitSize++
		}
	}
	return shown, position
}

// pending returns the primes that have no component yet, numbered after the entries.
func (d document) pending() []entry {
	if d.Result == nil || len(d.Result.Pending) == 0 {
		return nil
	}
	shown, _ := d.entries()
	pending := make([]entry, len(d.Result.Pending))
	for i := range pending {
		pending[i] = entry{Component: &d.Result.Pending[i], number: len(shown) + i + 1, pending: true}
	}
	return pending
}

// levels returns the entries of d.Result level by level; those of an
// incomplete result form one group.
func (d document) levels() [][]entry {
	shown, _ := d.entries()
	var levels [][]entry
	start := 0
	for i, e := range shown {
		if i+1 == len(shown) || d.Result.Complete && shown[i+1].Level != e.Level {
			levels = append(levels, shown[start:i+1])
			start = i + 1
		}
	}
	return levels
}

// shown returns the entries of a Result or a Local as one list.
func (d document) shown() []entry {
	if d.Result != nil {
		shown, _ := d.entries()
		return shown
	}
	if e, ok := localEntry(*d.Local); ok {
		return []entry{e}
	}
	return nil
}

// localEntry returns the component of l, if there is one.
func localEntry(l report.Local) (e entry, ok bool) {
	return entry{Component: l.Component, number: 1, hasPrimary: true}, l.Component != nil
}
