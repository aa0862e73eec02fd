package ideal

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/lift"
	"primdec/internal/algebra/work"
	"primdec/internal/gb"
	"primdec/internal/gb/f4"
)

// Saturate returns a : f^inf, for f the product of the non-zero polynomials.
func (a *Ideal) Saturate(m *work.Meter, factors ...algebra.Poly) *Ideal {
	vars := a.Ring().Set()
	var others []algebra.Poly
	for _, f := range factors {
		content := f.MonomialContent()
		for v, e := range content {
			vars[v] = vars[v] || e > 0
		}
		if f.Len() > 1 {
			others = append(others, f.DivMonomial(content))
		}
	}
	a = a.SaturateVars(m, vars)
	if len(others) > 1 && a.Ring().Field.IsRationals() && a.isLong() {
		return a.saturateByImages(m, others...)
	}
	for _, f := range others {
		a = a.saturate(m, f)
	}
	return a
}

// longCoefficient is the length in bits from which lifting an ideal costs so
// many primes that the steps on the way to a saturation are better not lifted.
const longCoefficient = 200

func (a *Ideal) isLong() bool {
	return slices.ContainsFunc(a.Basis(), func(f algebra.Poly) bool { return f.Bits() > longCoefficient })
}

// mayBeDividedBy reports whether the leading monomials leave room for the non-zero f to be a zero divisor.
func (a *Ideal) mayBeDividedBy(f algebra.Poly) bool { return f.Support().Meets(a.LeadSupport()) }

func (a *Ideal) saturate(m *work.Meter, f algebra.Poly) *Ideal {
	switch {
	case !a.mayBeDividedBy(f):
		return a
	case a.Ring().Field.IsRationals():
		return a.saturateByImages(m, f)
	}
	return a.saturateAsVariable(m, f)
}

// saturateByImages learns from one image which factors matter. An image that
// is saturated by those alone will do if it has the same leading monomials.
func (a *Ideal) saturateByImages(m *work.Meter, factors ...algebra.Poly) *Ideal {
	factors = algebra.Map(factors, algebra.Poly.Normalized)
	var effective []algebra.Poly
	var learnt, result *Ideal
	trusted := false
	exponents := func() []int { return learnt.Span(m, result.Basis()...).killing(m, Images(learnt.Ring(), effective)) }
	return a.enlarged(m, enlargement{
		of: func(image *Ideal) *Ideal {
			if trusted {
				saturated := image
				for _, f := range Images(image.Ring(), effective) {
					saturated = saturated.saturate(m, f)
				}
				if slices.EqualFunc(saturated.Leads(), result.Leads(), slices.Equal) {
					return saturated
				}
			}
			learnt, result, effective, trusted = image, image, nil, true
			for i, f := range Images(image.Ring(), factors) {
				if larger := result.saturate(m, f); larger != result {
					result, effective = larger, append(effective, factors[i])
				}
			}
			return result
		},
		conditions: func() []f4.Condition {
			multiplier := a.Ring().One()
			for i, n := range exponents() {
				multiplier = timesPower(m, multiplier, effective[i], n)
			}
			return []f4.Condition{{Basis: a.Basis(), Multiplier: multiplier}}
		},
		isWithin: func(candidate *Ideal) bool {
			torsion := a.Span(m, candidate.Basis()...)
			for i, n := range exponents() {
				torsion = torsion.times(m, effective[i], n)
			}
			// The prime that was learnt from may be to blame.
			trusted = false
			return torsion.IsZero()
		},
	})
}

// timesPower returns g * f^n.
func timesPower(m *work.Meter, g, f algebra.Poly, n int) algebra.Poly {
	for range n {
		m.Tick(4 * g.Len() * f.Len())
		g = g.Mul(f)
	}
	return g
}

// times returns f^n times s.
func (s Subquotient) times(m *work.Meter, f algebra.Poly, n int) Subquotient {
	for ; n > 0 && !s.IsZero(); n-- {
		m.Tick(4 * f.Len() * algebra.Terms(s.Gens))
		s.Gens = s.Base.Remainders(m, algebra.Map(s.Gens, f.Mul))
	}
	return s
}

// killing returns exponents for which the product of the factors, which is nilpotent on s, kills it.
func (s Subquotient) killing(m *work.Meter, factors []algebra.Poly) []int {
	exponents := make([]int, len(factors))
	for i := 0; !s.IsZero(); i = (i + 1) % len(factors) {
		s = s.times(m, factors[i], 1)
		exponents[i]++
	}
	return exponents
}

// saturateAsVariable makes the homogenised f a new last variable, with the
// weight of its degree. One basis, which the dense kernel can compute, then
// shows the whole saturation; see SaturateLast.
func (a *Ideal) saturateAsVariable(m *work.Meter, f algebra.Poly) *Ideal {
	r := a.Ring()
	homogeneous, s := r.Extend(1), r.Extend(2)
	u, weights := r.N()+1, slices.Repeat([]int{1}, r.N()+2)
	weights[u] = f.Degree()
	order := algebra.Weighted(weights)
	known := gb.Assume(s, order, in(s, gb.Homogenize(a.basis, homogeneous).Polys))
	quotients := gb.Quotients(m, known, f.Homogenize(homogeneous).In(s))
	// The late ones are mostly the lowest, and make the others needless.
	quotients = gb.Rising(quotients, order)
	for len(quotients) > 0 {
		var values []algebra.Poly
		degree := func(g algebra.Poly) int { return g.Exp(0).Degree() + int(g.Exp(0)[u])*(weights[u]-1) }
		for lowest := degree(quotients[0]); len(quotients) > 0 && degree(quotients[0]) == lowest; quotients = quotients[1:] {
			values = append(values, a.substitute(m, quotients[0], u, f))
		}
		a = a.Add(m, values...)
	}
	return a
}

// substitute returns the normal form of g, from a larger ring, with f for the
// variable u and 1 for any other that the ring of a lacks.
func (a *Ideal) substitute(m *work.Meter, g algebra.Poly, u int, f algebra.Poly) algebra.Poly {
	value, coefficients := a.Ring().Zero(), g.CoefficientsIn(u)
	for power := g.DegreeIn(u); power >= 0; power-- {
		m.Tick(4 * value.Len() * f.Len())
		value = value.Mul(f)
		if c, occurs := coefficients[power]; occurs {
			value = a.NormalForm(m, value.Add(c.In(a.Ring())))
		}
	}
	return value
}

// AddSaturating returns an ideal between the sum of a and the polynomials, and
// its saturation by the variables.
func (a *Ideal) AddSaturating(m *work.Meter, vars algebra.VarSet, polys ...algebra.Poly) *Ideal {
	return a.with(gb.Compute(m, a.Ring(), polys, gb.Options{Known: a.basis, Invertible: vars}))
}

// Stripped is a first step towards the saturation by the variables: it divides
// them out of the basis, and out of all that follows from that.
func (a *Ideal) Stripped(m *work.Meter, vars algebra.VarSet) *Ideal {
	stripped, changed := gb.Strip(a.Basis(), vars)
	if !changed {
		return a
	}
	var fresh []algebra.Poly
	for i, f := range a.Basis() {
		if !f.Equal(stripped[i]) {
			fresh = append(fresh, stripped[i])
		}
	}
	return a.AddSaturating(m, vars, fresh...)
}

// NewSaturation returns the saturation by the variables of the ideal with the given generators.
func NewSaturation(m *work.Meter, r *algebra.Ring, gens []algebra.Poly, vars algebra.VarSet) *Ideal {
	return Between(m, r, gens, vars).SaturateVars(m, vars)
}

// NewKnownSaturated is New for an ideal that is known to be saturated by the variables.
func NewKnownSaturated(m *work.Meter, r *algebra.Ring, gens []algebra.Poly, vars algebra.VarSet) *Ideal {
	a := Between(m, r, gens, vars)
	if len(gens) <= len(a.Basis()) {
		a.given = gens
	}
	return a
}

// Between returns an ideal between the one with the given generators and its
// saturation by the variables.
func Between(m *work.Meter, r *algebra.Ring, gens []algebra.Poly, vars algebra.VarSet) *Ideal {
	return &Ideal{basis: gb.Compute(m, r, gens, gb.Options{Invertible: vars})}
}

// SaturateVars returns the saturation of a by the product of the variables.
func (a *Ideal) SaturateVars(m *work.Meter, vars algebra.VarSet) *Ideal {
	if !vars.Meets(a.LeadSupport()) {
		return a
	}
	a = a.Stripped(m, vars)
	if a.Ring().Field.IsRationals() && a.isLong() {
		// A primitive normal form that the variables kill would have a non-zero image, which they kill too.
		if image, ok := a.Image(lift.Scout(a.Ring()).Field); ok && image.SaturateVars(m, vars) == image {
			return a
		}
	}
	// Quotients only extend the basis at hand, and mostly cost less than two
	// changes of order. But the dense kernel cannot help with them.
	return a.with(gb.Once(m, a.Ring(), a.basis, func() *gb.Basis {
		return choice.Race(m, variableWays, quotientBudget+quotientBudgetPerElement*int64(len(a.Basis())),
			choice.Sure("quotients", func() *Ideal { return a.saturateInTurn(m, vars) }),
			choice.Sure("last-variable", func() *Ideal { return a.SaturateLast(m, vars) })).basis
	}))
}

var variableWays = choice.Declare("saturate-variables", "quotients", "last-variable")

const quotientBudget, quotientBudgetPerElement = 1_000_000, 10_000

// saturateInTurn takes quotients by one variable after another; or by all at
// once if the basis is sparse, for then a product costs little more than a variable.
func (a *Ideal) saturateInTurn(m *work.Meter, vars algebra.VarSet) *Ideal {
	if algebra.Terms(a.Basis()) <= 3*len(a.Basis()) {
		return a.saturateByProduct(m, vars)
	}
	for _, v := range vars.List() {
		a = a.saturateByProduct(m, a.Ring().Set(v))
	}
	return a
}

// saturateByProduct takes quotients by the product of those variables that may be zero divisors.
func (a *Ideal) saturateByProduct(m *work.Meter, vars algebra.VarSet) *Ideal {
	r := a.Ring()
	for atOnce := true; ; atOnce = false {
		product := make(algebra.Exponents, r.N())
		for _, v := range a.LeadSupport().List() {
			if vars.Has(v) {
				product[v] = 1
			}
		}
		if product.Degree() == 0 {
			return a
		}
		if atOnce {
			if saturated := gb.Saturate(m, a.basis, r.Term(algebra.One, product), vars); saturated != nil {
				return a.with(saturated)
			}
		}
		killed := a.Span(m, r.One()).KilledBy(m, r.Term(algebra.One, product))
		if killed.IsZero() {
			return a
		}
		a = a.AddSaturating(m, vars, killed.Gens...)
	}
}

// SaturateLast is the way to SaturateVars that puts each variable last in a reverse lexicographic order. There
// it divides a homogeneous polynomial as soon as it divides the leading term, so
// one basis, with the variable divided out as it goes, is saturated (Bayer and Stillman).
func (a *Ideal) SaturateLast(m *work.Meter, vars algebra.VarSet) *Ideal {
	r := a.Ring()
	basis, regular := a.basis, r.Set()
	if !gb.Homogeneous(a.Basis()) {
		basis = gb.Homogenize(basis, r.Extend(1))
		regular = basis.Ring.Set(r.N())
	}
	start := basis
	for {
		var pending []int
		leads := gb.LeadSupport(basis)
		for _, v := range vars.List() {
			if regular[v] = regular[v] || !leads[v]; !regular[v] {
				pending = append(pending, v)
			}
		}
		if len(pending) == 0 {
			break
		}
		regular[pending[len(pending)-1]] = true
		basis = gb.Compute(m, basis.Ring, nil, gb.Options{Order: endingWith(basis.Ring.N(), pending), Source: basis, Invertible: regular})
	}
	if start == basis || start.FirstOutside(m, basis.Polys) < 0 {
		return a
	}
	basis = gb.Compute(m, basis.Ring, nil, gb.Options{Source: basis, Invertible: regular})
	if basis.Ring == r {
		return &Ideal{basis: basis}
	}
	return FromBasis(r, in(r, basis.Polys))
}

// endingWith returns the degree reverse lexicographic order with the given variables last.
func endingWith(n int, last []int) algebra.Order {
	var vars []int
	for v := range n {
		if !slices.Contains(last, v) {
			vars = append(vars, v)
		}
	}
	return algebra.Order{{Vars: append(vars, last...)}}
}

// InRadical reports whether a power of f lies in a.
func (a *Ideal) InRadical(m *work.Meter, f algebra.Poly) bool {
	return a.Contains(m, f) || a.Saturate(m, f).IsUnit()
}
