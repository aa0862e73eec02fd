package solve

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/factor"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/ideal"
)

// longUnit is the number of terms from which a unit is not factored.
const longUnit = 100

// A clause is an equation, as the list of its distinct irreducible factors: one
// of them vanishes.
type clause []algebra.Poly

// A stratum is the set of the primes that satisfy some clauses, contain no unit,
// and in which the solved variables have their values. No solved variable
// occurs in a clause or a unit, and no factor of a clause is a unit.
type stratum struct {
	clauses []clause
	// units are normalised, and irreducible unless they are long.
	units []algebra.Poly
	lineage
}

// A lineage is what a stratum hands down to its parts.
type lineage struct {
	// parameters are never solved for, and every polynomial in them is a unit.
	parameters algebra.VarSet
	steps      *step
	// departure is the first polynomial that a branch set to zero where it could
	// have been a unit, or zero if none did. The stratum is then the generic one.
	departure algebra.Poly
	// lostFactor is set once an equation has lost a repeated factor. Until then the
	// clauses of the generic stratum generate the input's localisation.
	lostFactor bool
	// divisions counts the pseudo-divisions, which might otherwise go round in a circle.
	divisions int
	// assumed are the units of the scope that no pivot has had as a factor yet.
	assumed []algebra.Poly
}

// isWhole reports whether the stratum has the input's equations, but for linear substitutions.
func (l lineage) isWhole() bool { return l.steps.isLinear() && l.departure.IsZero() && !l.lostFactor }

// A step solved the equation pivot*x = value for x. Steps are chained, latest first.
type step struct {
	x            int
	pivot, value algebra.Poly
	// factors are those of the pivot.
	factors []algebra.Poly
	// equations are the others that held when the step was taken.
	equations []algebra.Poly
	earlier   *step
	count     int // of the steps up to this one
}

// newStep reads an equation that is linear in x. It leaves the factors to the caller.
func newStep(m *work.Meter, f algebra.Poly, x int) *step {
	m.Tick(termCost(f) * f.Len())
	coefficients := f.CoefficientsIn(x)
	t := &step{x: x, pivot: coefficients[1], value: f.Ring().Zero()}
	if c, occurs := coefficients[0]; occurs {
		t.value = c.Neg()
	}
	return t
}

func (t *step) depth() int {
	if t == nil {
		return 0
	}
	return t.count
}

// raised returns a bound on dimensions for the ring in which the variables solved up to t, which may be nil, are free.
func (t *step) raised(minDimension int) int {
	if minDimension <= 0 {
		return 0
	}
	return minDimension + t.depth()
}

// variables returns those that the steps up to t, which may be nil, have solved.
func (t *step) variables(r *algebra.Ring) algebra.VarSet {
	solved := r.Set()
	for ; t != nil; t = t.earlier {
		solved[t.x] = true
	}
	return solved
}

// isLinear reports whether the steps up to t, which may be nil, are an affine change of coordinates.
func (t *step) isLinear() bool {
	return t == nil || len(t.factors) == 0 && t.value.Degree() <= 1 && t.earlier.isLinear()
}

// hasPivots reports whether any step up to t, which may be nil, divides by more than a constant.
func (t *step) hasPivots() bool { return t != nil && (len(t.factors) > 0 || t.earlier.hasPivots()) }

// put returns the numerator of f where x has its value.
func (t *step) put(m *work.Meter, f algebra.Poly) algebra.Poly {
	degree := f.DegreeIn(t.x)
	if m.Tick(2 + f.Len()/2); degree <= 0 {
		return f
	}
	m.Tick(callCost + termCost(f)*f.Len())
	if t.value.IsZero() || t.value.Len() == 1 && t.pivot.IsConstant() {
		m.Tick(termCost(f) * f.Len())
		k := f.Ring().Field
		if t.value.IsZero() {
			return f.Evaluate(f.Ring().Set(t.x), make([]algebra.Coef, f.Ring().N()))
		}
		return f.Substitute(t.x, t.value.Scale(k.Inv(t.pivot.Coef(0))))
	}
	coefficients := f.CoefficientsIn(t.x)
	sum, scale := coefficients[degree], f.Ring().One()
	for power := degree - 1; power >= 0; power-- {
		sum, scale = product(m, sum, t.value), product(m, scale, t.pivot)
		if c, occurs := coefficients[power]; occurs {
			sum = sum.Add(product(m, c, scale))
		}
	}
	return sum
}

// callCost is the work of an operation on polynomials, however short they are.
const callCost = 100

// termCost is the work of making one term of a polynomial like f.
func termCost(f algebra.Poly) int { return 4 + f.Ring().N()/4 }

func product(m *work.Meter, f, g algebra.Poly) algebra.Poly {
	m.Tick(f.Len() * g.Len() * (termCost(f) + (f.Bits()+g.Bits())/32))
	return f.Mul(g)
}

func among(polys []algebra.Poly, f algebra.Poly) bool { return slices.ContainsFunc(polys, f.Equal) }

func irreducibleFactors(m *work.Meter, f algebra.Poly) []algebra.Poly {
	var factors []algebra.Poly
	for _, power := range factor.Factor(m, f) {
		factors = append(factors, power.Base)
	}
	return factors
}

// withoutUnits divides the units out of the non-zero f, which costs less than
// finding them by factoring.
func (s *stratum) withoutUnits(m *work.Meter, f algebra.Poly) algebra.Poly {
	for _, u := range s.units {
		for u.Len() > 1 && u.Len() <= 4*f.Len() && u.Exp(0).Divides(f.Exp(0)) && u.Exp(u.Len()-1).Divides(f.Exp(f.Len()-1)) {
			m.Tick(termCost(f) * f.Len())
			quotient, ok := f.DivExact(u)
			if !ok {
				break
			}
			m.Tick(termCost(f) * quotient.Len() * u.Len())
			f = quotient
		}
	}
	return f
}

// require adds the equation whose factors are the polynomials, of which the
// fresh ones may be reducible or zero. It reports whether any prime may be left.
func (s *stratum) require(m *work.Meter, irreducible, fresh []algebra.Poly) bool {
	if slices.ContainsFunc(fresh, algebra.Poly.IsZero) {
		return true
	}
	factors := slices.Clone(irreducible)
	for _, f := range fresh {
		m.Tick(callCost + 2*termCost(f)*f.Len())
		for _, power := range factor.Factor(m, s.withoutUnits(m, f)) {
			factors = append(factors, slices.Repeat([]algebra.Poly{power.Base}, min(power.Exponent, 2))...)
		}
	}
	m.Tick(len(factors) * len(s.units))
	factors = slices.DeleteFunc(factors, s.isUnit)
	all := len(factors)
	factors = ideal.Distinct(factors)
	s.clauses, s.lostFactor = append(s.clauses, factors), s.lostFactor || len(factors) < all
	return len(factors) > 0
}

// isUnit reports whether the irreducible f is known not to vanish.
func (s *stratum) isUnit(f algebra.Poly) bool {
	return among(s.units, f) || s.parameters != nil && !f.Support().Meets(s.parameters.Complement())
}

// exclude makes the non-zero f a unit.
func (s *stratum) exclude(m *work.Meter, f algebra.Poly) {
	f = s.withoutUnits(m, f)
	factors := []algebra.Poly{f.Normalized()}
	if f.Len() <= longUnit {
		factors = irreducibleFactors(m, f)
	}
	for _, g := range factors {
		if !s.isUnit(g) {
			s.units = append(s.units, g)
		}
	}
}

// tidy drops the clauses that an irreducible equation satisfies, and repeats of
// those. It reports false if two of them are in one and the same variable, and so contradictory.
func (s *stratum) tidy(m *work.Meter) bool {
	var equations []algebra.Poly
	var kept []clause
	var fixed []int
	for _, c := range s.clauses {
		if len(c) == 1 && !among(equations, c[0]) {
			m.Tick(10 + termCost(c[0])*c[0].Len()/4)
			if vars := c[0].Support().List(); len(vars) == 1 {
				if slices.Contains(fixed, vars[0]) {
					return false
				}
				fixed = append(fixed, vars[0])
			}
			equations, kept = append(equations, c[0]), append(kept, c)
		}
	}
	m.Tick(len(s.clauses) * (4 + len(equations)))
	for _, c := range s.clauses {
		if len(c) > 1 && !slices.ContainsFunc(c, func(f algebra.Poly) bool { return among(equations, f) }) {
			kept = append(kept, c)
		}
	}
	s.clauses = kept
	return true
}

// keepInside drops the factors that are not in the prime, which loses no prime that lies in it. It reports whether any may be left.
func (s *stratum) keepInside(m *work.Meter, prime *ideal.Ideal) bool {
	kept := make([]clause, len(s.clauses))
	for i, c := range s.clauses {
		if kept[i] = slices.DeleteFunc(slices.Clone(c), func(f algebra.Poly) bool { return !prime.Contains(m, f) }); len(kept[i]) == 0 {
			return false
		}
	}
	s.clauses = kept
	return true
}

// equations returns the irreducible equations, which tidy has put first.
func (s *stratum) equations() []algebra.Poly {
	var equations []algebra.Poly
	for _, c := range s.clauses {
		if len(c) == 1 {
			equations = append(equations, c[0])
		}
	}
	return equations
}

// restricted returns the part of s on which the irreducible units are not zero,
// or nil if that is evidently empty.
func (s *stratum) restricted(m *work.Meter, units []algebra.Poly) *stratum {
	part := &stratum{units: slices.Concat(s.units, units), lineage: s.lineage, clauses: make([]clause, 0, len(s.clauses)+2)}
	m.Tick(len(s.clauses) * (4 + len(units)))
	isUnit := func(f algebra.Poly) bool { return among(units, f) }
	for _, c := range s.clauses {
		if slices.ContainsFunc(c, isUnit) {
			if c = slices.DeleteFunc(slices.Clone(c), isUnit); len(c) == 0 {
				return nil
			}
		}
		part.clauses = append(part.clauses, c)
	}
	return part
}

// without returns s less clause i.
func (s *stratum) without(i int) *stratum {
	return &stratum{clauses: slices.Delete(slices.Clone(s.clauses), i, i+1), units: s.units, lineage: s.lineage}
}

// solved returns s after a step whose pivot is a product of units, or nil if nothing is left.
func (s *stratum) solved(m *work.Meter, t *step) *stratum {
	t.earlier, t.count, t.equations = s.steps, s.steps.depth()+1, s.equations()
	next := &stratum{lineage: s.lineage}
	next.steps = t
	next.assumed = slices.DeleteFunc(slices.Clone(s.assumed), func(u algebra.Poly) bool { return among(t.factors, u) })
	var changed []algebra.Poly
	for _, u := range s.units {
		if u.DegreeIn(t.x) == 0 {
			next.units = append(next.units, u)
		} else if u = t.put(m, u); u.IsZero() {
			return nil
		} else {
			changed = append(changed, u)
		}
	}
	for _, u := range changed {
		next.exclude(m, u)
	}
	for _, c := range s.clauses {
		var same, fresh []algebra.Poly
		for _, f := range c {
			if m.Tick(f.Len()); f.DegreeIn(t.x) == 0 {
				same = append(same, f)
			} else {
				fresh = append(fresh, t.put(m, f))
			}
		}
		if len(fresh)+len(changed) == 0 {
			next.clauses = append(next.clauses, c)
		} else if !next.require(m, same, fresh) {
			return nil
		}
	}
	return next
}
