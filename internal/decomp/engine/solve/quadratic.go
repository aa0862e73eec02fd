package solve

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
)

// costlyDivision is the cost from which a pseudo-division swells the equations
// more than it helps: at 400, Verschelde's chemkin takes twenty times as long.
const costlyDivision = 60

// A division lowers the degree in x of one equation by another, which is quadratic in x.
type division struct {
	x                 int
	divisor, dividend int // positions of clauses
}

// bestDivision returns the one with the shortest equations, if any is short enough to pay.
func (s *stratum) bestDivision(m *work.Meter) (best division, found bool) {
	least := costlyDivision
	for i, c := range s.clauses {
		for _, x := range c[0].Support().List() {
			if m.Tick(c[0].Len() + len(s.clauses)); s.parameters.Has(x) || c[0].DegreeIn(x) != 2 {
				continue
			}
			initial := c[0].CoefficientsIn(x)[2]
			for j, d := range s.clauses {
				if degree := d[0].DegreeIn(x); j != i && degree >= 2 && degree <= 4 {
					if cost := (c[0].Len() + d[0].Len()) * (degree - 1) * initial.Len() * (1 + initial.Degree()); cost < least {
						best, least, found = division{x, i, j}, cost, true
					}
				}
			}
		}
	}
	return best, found
}

// onDivision branches on the factors of the divisor's leading coefficient. Where
// none vanishes, the dividend gives way to its pseudo-remainder, which is linear in x.
func (s *stratum) onDivision(m *work.Meter, d division) []branch {
	f, g := s.clauses[d.divisor][0], s.clauses[d.dividend][0]
	r, initial := f.Ring(), f.CoefficientsIn(d.x)[2]
	tail := f.Sub(initial.Mul(r.VarPower(d.x, 2)))
	open := slices.DeleteFunc(irreducibleFactors(m, initial), s.isUnit)
	return append(s.without(d.divisor).cases(open, tail), func(m *work.Meter) *stratum {
		generic := s.without(d.dividend).restricted(m, open)
		if generic == nil {
			return nil
		}
		for degree := g.DegreeIn(d.x); degree >= 2; degree = g.DegreeIn(d.x) {
			g = product(m, g, initial).Sub(product(m, g.CoefficientsIn(d.x)[degree].Mul(r.VarPower(d.x, degree-2)), f))
		}
		if generic.divisions++; !generic.require(m, nil, []algebra.Poly{g}) {
			return nil
		}
		return generic
	})
}
