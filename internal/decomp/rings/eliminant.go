package rings

import (
	"math/big"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/factor"
	"primdec/internal/algebra/lift"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/run"
	"primdec/internal/decomp/step/coordinates"
	"primdec/internal/decomp/step/zerodim"
	"primdec/internal/gb/ideal"
)

// This file finds the primes of simple points over Q without their bases. If the minimal polynomial f of a variable
// has the length of the ideal for its degree, the quotient is Q[t]/(f). If f is square-free too, the ideal is the
// intersection of its sums with the irreducible factors of f, and these are prime.

var simplePoints = choice.Declare("simple-points", "eliminant", "bases")

const (
	// scoutBudget is the work for a basis modulo a prime. It is enough for Katsura's system in ten variables.
	scoutBudget = 50_000_000
	// mostPoints bounds the length, whose cube a minimal polynomial costs.
	mostPoints = 2048
	// scoutedVariables are tried, from the last. Under a symmetry they mostly all fail.
	scoutedVariables = 3
	// smallDegree is that of a prime up to which its basis costs little.
	smallDegree = 16
	// shortFactorBits bounds the degree times the length of the coefficients, for a factor whose prime still gets its basis.
	shortFactorBits = 256
)

// ByEliminantOr returns tasks that report simple points by the generators and a factor of an eliminant, if the problem is
// ByGenerators and that spares a long basis. Otherwise they are the general ones. They are for Assemble and ShortResult.
func (p Problem) ByEliminantOr(general run.Task) run.Task {
	if !p.mayBePoints() || !coordinates.AreLow(p.Generators) {
		return general
	}
	return func(s *run.Step) {
		s.Doing("eliminant", algebra.Terms(p.Generators))
		f, ok := p.eliminant(s.Meter)
		if !ok {
			s.Doing("", 0)
			general(s)
			return
		}
		s.Notes().Remark("method: simple points, by the factors of an eliminant")
		s.Doing("factoring", f.Len())
		powers := factor.Factor(s.Meter, f)
		for _, power := range powers {
			c := p.point(s.Meter, power.Base, len(powers) == 1)
			if s.Primary {
				c.Primary = c.Prime
			}
			s.Report(c)
		}
	}
}

// mayBePoints reports whether the ring suits an eliminant, and the generators are enough for finitely many points in the variables that occur.
func (p Problem) mayBePoints() bool {
	if !p.ByGenerators || !p.Domain.IsPlain() || !p.Domain.Ring.Field.IsRationals() {
		return false
	}
	vars := len(p.Domain.Ring.Support(p.Generators).List())
	return vars > 1 && len(p.Generators) >= vars && !p.areHomogeneous(p.Generators)
}

// freeVariables returns those that occur in no generator.
func (p Problem) freeVariables() []int {
	return p.Domain.Ring.Support(p.Generators).Complement().List()
}

// eliminant returns such an f, unless other ways promise more.
func (p Problem) eliminant(m *work.Meter) (f algebra.Poly, ok bool) {
	image, ok := p.scout(m)
	if !ok {
		return f, false
	}
	isPrime := false
	p.allowance.try(m, p.Generators, func() { _, isPrime = p.asPrime(m) })
	if isPrime {
		return f, false
	}
	gens, v := p.own(), image.Support().List()[0]
	if !m.MustProve() {
		f, ok = coordinates.GuessEliminant(m, gens, v)
		return f, ok && ideal.Images(image.Ring(), []algebra.Poly{f})[0].Normalized().Equal(image) && f.Degree() == image.Degree()
	}
	a := p.Ideal(m, gens)
	if _, ok := p.countPoints(m, a); !ok {
		return f, false
	}
	return coordinates.Eliminant(m, a, gens, v)
}

// scout returns such an f modulo a prime that nothing is lifted from. Most of its degree must be in
// large factors: small primes are found sooner by splitting, and have short bases.
func (p Problem) scout(m *work.Meter) (f algebra.Poly, ok bool) {
	r, vars := p.Domain.Ring.Over(lift.Witnesses.Field(0)), p.Domain.Ring.Support(p.Generators)
	var a *ideal.Ideal
	if finished := simplePoints.Try(m, scoutBudget, func() { a = ideal.New(m, r, ideal.Images(r, p.own())...) }); !finished {
		return f, false
	}
	length, ok := p.countPoints(m, a)
	if !ok || length <= smallDegree {
		return f, false
	}
	list := vars.List()
	for _, v := range slices.Backward(list[max(0, len(list)-scoutedVariables):]) {
		minimal := zerodim.MinimalPolynomial(m, a, vars, r.Var(v))
		if minimal.Degree() < length {
			continue
		}
		large := 0
		for _, power := range factor.Factor(m, minimal) {
			if power.Exponent > 1 {
				return f, false
			} else if d := power.Base.Degree(); d > smallDegree {
				large += d
			}
		}
		return inVariable(minimal, r, v), 2*large > minimal.Degree()
	}
	return f, false
}

// countPoints returns the length of the problem's ideal, or of an image of it, in the variables that occur; if that is positive, and at most mostPoints.
func (p Problem) countPoints(m *work.Meter, a *ideal.Ideal) (length int, ok bool) {
	dimension := len(p.freeVariables())
	if a.IsUnit() || a.Dimension(m) != dimension {
		return 0, false
	}
	degree, fits := a.Degree(m, dimension).Int64()
	return int(degree), fits && degree <= mostPoints
}

// inVariable returns a polynomial of a ring with one variable as a normalised one of r, in v.
func inVariable(f algebra.Poly, r *algebra.Ring, v int) algebra.Poly {
	return f.MapTerms(r, func(c algebra.Coef, from, to algebra.Exponents) algebra.Coef {
		to[v] = from[0]
		return c
	}).Normalized()
}

// point returns the prime of an irreducible factor of f, which may be the whole of f.
func (p Problem) point(m *work.Meter, g algebra.Poly, whole bool) decomp.Component {
	free := p.freeVariables()
	c := decomp.Component{Prime: p.own(), Dimension: len(free), Independent: free, Degree: big.NewInt(int64(g.Degree()))}
	if whole {
		return c
	}
	c.Prime = append(c.Prime, g.Normalized())
	if g.Degree() <= smallDegree && g.Degree()*g.Bits() <= shortFactorBits {
		c.Prime = basisOfPoint(m, c.Prime)
	}
	return c
}

// basisOfPoint takes normalised generators of an ideal that is maximal in the variables that occur. A proper ideal in these that contains it is equal to it.
func basisOfPoint(m *work.Meter, gens []algebra.Poly) []algebra.Poly {
	return ideal.Guess(m, gens[0].Ring(),
		func(r *algebra.Ring) (*ideal.Ideal, bool) { return ideal.New(m, r, ideal.Images(r, gens)...), true },
		func(candidate *ideal.Ideal) bool { return !candidate.IsUnit() && candidate.IsBasisAbove(m, gens) }).Basis()
}

// isPoint reports whether c has the figures of a prime that an eliminant may have given.
func (p Problem) isPoint(c decomp.Component) bool {
	return c.Degree != nil && c.Degree.IsInt64() && p.mayBePoints() && c.Dimension == len(p.freeVariables())
}

// isOwnPoint reports whether c is such a prime, and has the generators of the problem. They need be no basis.
func (p Problem) isOwnPoint(c decomp.Component) bool {
	return p.isPoint(c) && c.Degree.Int64() > smallDegree && p.hasGenerators(c.Prime)
}

// isCutPoint is isOwnPoint with a factor behind the generators.
func (p Problem) isCutPoint(c decomp.Component) bool {
	return p.isPoint(c) && int64(lastUnivariate(c.Prime).Degree()) == c.Degree.Int64() && p.hasGenerators(c.Prime[:len(c.Prime)-1])
}

// areSimplePoints reports whether some of the primes may be no bases. All have one dimension then, and are their own components.
func (p Problem) areSimplePoints(found []decomp.Component) bool {
	return p.mayBePoints() && slices.ContainsFunc(found, func(c decomp.Component) bool { return p.isOwnPoint(c) || p.isCutPoint(c) }) &&
		!slices.ContainsFunc(found, func(c decomp.Component) bool {
			return c.Dimension != found[0].Dimension || c.Primary != nil && !SameList(c.Prime, c.Primary)
		})
}

// arrangeSimple is Assemble for those.
func arrangeSimple(found []decomp.Component, hasPrimary bool) decomp.Result {
	r := decomp.Arrange(found, make([][]int, len(found)), hasPrimary)
	if hasPrimary {
		for i := range r.Components {
			r.Components[i].Multiplicity = big.NewInt(1)
		}
	}
	return r
}
