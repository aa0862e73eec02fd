package f4

import (
	"math"

	"primdec/internal/algebra"
	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/rare"
	"primdec/internal/gb/staircase"
)

// highestDriven bounds the length of a series.
const highestDriven = 1 << 10

// stepsPerSeries is how many times the work of a series a step must take, for the next to get one.
var stepsPerSeries = rare.Choose[int64](8, 0)

// A driver knows the Hilbert function of a homogeneous ideal, and so how many
// elements each degree will add to its basis (Traverso).
type driver struct {
	// leads generate an initial ideal of it.
	leads []algebra.Exponents
	// target is the start of their numerator, and current that of the basis when it had so many polynomials.
	target, current []int64
	polys           int
}

// missing returns the number of elements that the next step will find, or math.MaxInt if that is not known.
func (d *driver) missing(s *system) int {
	degree, highest := s.degrees()
	// A division leaves the ideal.
	if len(s.divided) > 0 || degree >= highestDriven {
		return math.MaxInt
	}
	if int(degree) >= len(d.target) {
		d.target = staircase.Numerator(s.m, d.leads, s.grading, int(min(highest, highestDriven))+3)
	}
	if d.polys != len(s.supports) || int(degree) >= len(d.current) {
		d.current, d.polys = staircase.Numerator(s.m, s.leads(), s.grading, int(degree)+2), len(s.supports)
	}
	return int(d.current[degree] - d.target[degree])
}

var seriesWays = choice.Declare("hilbert-series", "series", "none")

// drive is the loop of a run that leaves out the steps that would find nothing, and ends the others early.
func (d *driver) drive(s *system, r runner) {
	// A series costs at least what the last one did, or was given in vain.
	latest, price := int64(0), int64(10_000)
	for s.pending() && !s.hasUnit() {
		wanted, start := math.MaxInt, s.m.Spent()
		if latest >= stepsPerSeries*price {
			seriesWays.Try(s.m, max(latest/2, price), func() { wanted = d.missing(s) })
			price = max(price, s.m.Spent()-start)
		}
		if wanted == 0 {
			s.selectRows()
			continue
		}
		start = s.m.Spent()
		r.advance(wanted)
		latest = s.m.Spent() - start
	}
}
