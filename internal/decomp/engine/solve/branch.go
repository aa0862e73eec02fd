package solve

import (
	"cmp"
	"math"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/lift"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/ideal"
)

// mostDivisions bounds the pseudo-divisions on the way to one stratum.
const mostDivisions = 8

// openPivot is the factor by which a pivot costs more if it may vanish. On the geometry
// theorems of SymbolicData any value from 4 to 16 does as well; at 2, closures swell.
const openPivot = 4

// A branch makes a stratum when its turn comes; nil if it is empty.
type branch func(*work.Meter) *stratum

// branches divides s, and returns nil if it is a leaf. A polynomial that is zero
// on a branch is a unit on all that follow it in the list.
func (s *stratum) branches(m *work.Meter) []branch {
	// A variable that equals a constant can only make everything shorter.
	for i, f := range s.equations() {
		if x := slices.Index(f.Exp(0), 1); f.Degree() == 1 && (f.Len() == 1 || f.Len() == 2 && f.Exp(1).Degree() == 0) {
			return s.onPivot(pivot{step: newStep(m, f, x), clause: i})
		}
	}
	if c := s.bestProduct(m); c >= 0 {
		return s.onFactors(m, c)
	}
	if p, found := s.bestPivot(m); found {
		// Linear algebra separates points with far smaller polynomials than substitution leaves.
		if p.cost > costlyPivot && len(p.factors) > 0 && s.soonLooksFinite(m) {
			return nil
		}
		return s.onPivot(p)
	}
	if d, found := s.bestDivision(m); found && s.divisions < mostDivisions {
		return s.onDivision(m, d)
	}
	return nil
}

// Before a pivot that costs more than costlyPivot, a basis gets finiteBudget to show that only
// points are left. They were set on the geometry theorems of SymbolicData and on testdata/practice.
const costlyPivot, finiteBudget = 1000, 3_000_000

var finiteness = choice.Declare("finite-stratum", "basis", "pivot")

func (s *stratum) soonLooksFinite(m *work.Meter) (finite bool) {
	finiteness.Try(m, finiteBudget, func() { finite = s.looksFinite(m) })
	return finite
}

// looksFinite reports whether the equations show finitely many points, over Q modulo a prime.
// Parameters count as unknowns: if any occur, finitely many points mean none over their field.
func (s *stratum) looksFinite(m *work.Meter) bool {
	equations := s.equations()
	r := lift.Scout(equations[0].Ring())
	unknowns := len(r.Support(equations).List())
	return len(equations) >= unknowns && ideal.New(m, r, ideal.Images(r, equations)...).Dimension(m) == r.N()-unknowns
}

// cases returns for each polynomial the branch on which it is the first that
// vanishes, and on which the further equations hold.
func (s *stratum) cases(polys []algebra.Poly, further ...algebra.Poly) []branch {
	branches := make([]branch, len(polys))
	for i, f := range polys {
		branches[i] = func(m *work.Meter) *stratum {
			part := s.restricted(m, polys[:i])
			if part == nil {
				return nil
			}
			part.clauses = append(part.clauses, clause{f})
			// The last factor of an equation has no choice.
			if part.departure.IsZero() && (i < len(polys)-1 || further != nil) {
				part.departure = f
			}
			for _, g := range further {
				if !part.require(m, nil, []algebra.Poly{g}) {
					return nil
				}
			}
			return part
		}
	}
	return branches
}

// bestProduct returns the position of the reducible equation with the fewest and shortest factors, or -1.
func (s *stratum) bestProduct(m *work.Meter) int {
	m.Tick(len(s.clauses))
	best, least := -1, math.MaxInt
	for i, c := range s.clauses {
		if cost := len(c) * algebra.Terms(c); len(c) > 1 && cost < least {
			best, least = i, cost
		}
	}
	return best
}

// onFactors branches on the factors of clause c. The short and frequent ones
// come first, for they make the most useful units.
func (s *stratum) onFactors(m *work.Meter, c int) []branch {
	type ranked struct {
		algebra.Poly
		uses int
	}
	var ranking []ranked
	for _, f := range s.clauses[c] {
		m.Tick(2 * len(s.clauses))
		uses := 0
		for _, other := range s.clauses {
			if among(other, f) {
				uses++
			}
		}
		ranking = append(ranking, ranked{f, uses})
	}
	slices.SortStableFunc(ranking, func(f, g ranked) int { return f.Len()*g.uses - g.Len()*f.uses })
	factors := make([]algebra.Poly, len(ranking))
	for i, f := range ranking {
		factors[i] = f.Poly
	}
	return s.without(c).cases(factors)
}

// A pivot is a way to read an irreducible equation as pivot*x = value.
type pivot struct {
	*step
	clause int
	// open are the factors of the pivot that are not units.
	open []algebra.Poly
	cost int
}

// A candidate is an equation that is linear in x.
type candidate struct {
	clause, x int
	cost      int
}

// candidates returns all, the cheapest first: a short equation, a short pivot,
// and a variable that few equations have.
func candidates(m *work.Meter, clauses []clause, parameters algebra.VarSet) []candidate {
	if len(clauses) == 0 {
		return nil
	}
	n := clauses[0][0].Ring().N()
	var found []candidate
	users, degrees, terms, pivotDegrees := make([]int, n), make([]int32, n), make([]int, n), make([]int, n)
	for i, c := range clauses {
		for _, f := range c {
			m.Tick((1 + f.Len()) * (1 + n/4))
			clear(degrees)
			clear(terms)
			for t := range f.Len() {
				for v, e := range f.Exp(t) {
					if e == 0 {
						continue
					}
					if terms[v]++; terms[v] == 1 {
						pivotDegrees[v] = f.Exp(t).Degree() - 1
					}
					degrees[v] = max(degrees[v], e)
				}
			}
			for v, d := range degrees {
				if users[v] += int(min(d, 1)); d == 1 && len(c) == 1 && !parameters.Has(v) {
					found = append(found, candidate{i, v, min(f.Len()*f.Degree()+4*terms[v]*pivotDegrees[v], math.MaxInt32)})
				}
			}
		}
	}
	for i, c := range found {
		found[i].cost *= users[c.x]
	}
	slices.SortStableFunc(found, func(c, d candidate) int { return cmp.Compare(c.cost, d.cost) })
	return found
}

// bestPivot weighs in that a pivot which may vanish needs branches. One that is only assumed
// not to vanish costs as much, since each new denominator makes the later equations longer.
func (s *stratum) bestPivot(m *work.Meter) (best pivot, found bool) {
	least := math.MaxInt
	for _, c := range candidates(m, s.clauses, s.parameters) {
		if c.cost >= least {
			break
		}
		p := pivot{clause: c.clause, step: newStep(m, s.clauses[c.clause][0], c.x)}
		p.factors = irreducibleFactors(m, p.pivot)
		p.open = slices.DeleteFunc(slices.Clone(p.factors), s.isUnit)
		if len(p.open) > 0 || slices.ContainsFunc(p.factors, func(f algebra.Poly) bool { return among(s.assumed, f) }) {
			c.cost *= openPivot
		}
		if c.cost < least {
			p.cost = c.cost
			best, least, found = p, c.cost, true
		}
	}
	return best, found
}

// onPivot branches on the factors of the pivot. Where one vanishes, so does the
// value; where none does, the variable is solved.
func (s *stratum) onPivot(p pivot) []branch {
	rest := s.without(p.clause)
	return append(rest.cases(p.open, p.value), func(m *work.Meter) *stratum {
		generic := rest.restricted(m, p.open)
		if generic == nil {
			return nil
		}
		return generic.solved(m, p.step)
	})
}
