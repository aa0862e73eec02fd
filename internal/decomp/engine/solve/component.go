package solve

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/factor"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp/step/local"
	"primdec/internal/gb/ideal"
)

// costlyStep is the cost of a candidate from which a germ is better left as it is. It was set on
// the geometry theorems of SymbolicData and on testdata/practice.
const costlyStep = 2000

// A germ is an ideal near a prime that contains it, in few variables. What lies
// outside the prime is a unit there: such a factor can be dropped, and with such
// a pivot a variable can be solved, without loss of multiplicities.
type germ struct {
	prime *ideal.Ideal
	gens  []algebra.Poly
	steps *step
}

func newGerm(m *work.Meter, p ideal.Presentation, prime *ideal.Ideal) germ {
	g := germ{prime: prime}
	g.gens = g.stripped(m, p.Gens)
	for {
		t, i := cheapestStep(m, g.gens, p.Parameters, func(pivot algebra.Poly) bool { return !prime.Contains(m, pivot) })
		if t == nil {
			return g
		}
		t.earlier, t.count, t.equations = g.steps, g.steps.depth()+1, slices.Delete(g.gens, i, i+1)
		var same, changed []algebra.Poly
		for _, f := range t.equations {
			if f.DegreeIn(t.x) == 0 {
				same = append(same, f)
			} else if f = t.put(m, f); !f.IsZero() {
				changed = append(changed, f)
			}
		}
		g.steps, g.gens = t, ideal.Distinct(append(same, g.stripped(m, changed)...))
	}
}

// stripped returns the polynomials without their factors outside the prime.
func (g germ) stripped(m *work.Meter, polys []algebra.Poly) []algebra.Poly {
	return algebra.Map(polys, func(f algebra.Poly) algebra.Poly {
		kept := f.Ring().One()
		for _, power := range factor.Factor(m, f) {
			if g.prime.Contains(m, power.Base) {
				kept = product(m, kept, power.Base.Pow(power.Exponent))
			}
		}
		return kept
	})
}

// cheapestStep returns the cheapest step whose pivot is a unit, with the position of its equation; or nil.
func cheapestStep(m *work.Meter, gens []algebra.Poly, parameters algebra.VarSet, isUnit func(algebra.Poly) bool) (*step, int) {
	clauses := make([]clause, len(gens))
	for i, f := range gens {
		clauses[i] = clause{f}
	}
	for _, c := range candidates(m, clauses, parameters) {
		if c.cost > costlyStep {
			break
		}
		if t := newStep(m, gens[c.clause], c.x); isUnit(t.pivot) {
			t.factors = irreducibleFactors(m, t.pivot)
			return t, c.clause
		}
	}
	return nil, 0
}

var germComponent = choice.Declare("germ-component", "powers", "separators")

// Component returns the component of an ideal at one of its minimal primes.
func Component(m *work.Meter, p ideal.Presentation, prime *ideal.Ideal) *ideal.Ideal {
	g := newGerm(m, p, prime)
	primary, length := g.component(m, p)
	if length.IsOne() {
		return prime
	}
	// Anything larger than a primary ideal has a lower degree, and the length at the prime is that in the germ.
	dimension := prime.Dimension(m)
	degree := algebra.Rationals.Mul(prime.Degree(m, dimension), length)
	return g.steps.closure(m, primary, p.Gens, func(a *ideal.Ideal) bool { return a.Dimension(m) == dimension && a.Degree(m, dimension).Equal(degree) })
}

// component returns that of the germ of p, in the variables that are left, and its length.
func (g germ) component(m *work.Meter, p ideal.Presentation) (primary *ideal.Ideal, length algebra.Coef) {
	small := g.prime.Eliminate(m, g.steps.variables(p.Ring))
	primary = choice.Race(m, germComponent, closureTurn,
		choice.Sure("powers", func() *ideal.Ideal { return local.ByPowers(m, g.gens, small) }),
		choice.Sure("separators", func() *ideal.Ideal { return bySeparators(m, p.With(g.gens...), small) }))
	dimension := small.Dimension(m)
	return primary, algebra.QuoExact(primary.Degree(m, dimension), small.Degree(m, dimension))
}

// Multiplicity returns the length of an ideal at a minimal prime whose codimension is the number of generators.
// They are a regular sequence there, and so an exponent on any of them is a factor of the length.
func Multiplicity(m *work.Meter, p ideal.Presentation, prime *ideal.Ideal) algebra.Coef {
	k, product := algebra.Rationals, algebra.One
	p = p.With(algebra.Map(germ{prime: prime}.stripped(m, p.Gens), func(f algebra.Poly) algebra.Poly {
		powers := factor.Factor(m, f)
		if len(powers) > 1 {
			return f
		}
		product = k.Mul(product, k.Int(int64(powers[0].Exponent)))
		return powers[0].Base
	})...)
	if local.IsSmooth(m, p.Gens, prime) {
		return product
	}
	_, length := newGerm(m, p, prime).component(m, p)
	return k.Mul(product, length)
}

// bySeparators saturates the other minimal primes away, and then the embedded ones.
func bySeparators(m *work.Meter, p ideal.Presentation, prime *ideal.Ideal) *ideal.Ideal {
	primes := MinimalPrimes(m, p)
	at := slices.IndexFunc(primes, prime.Equal)
	unmixed := !slices.ContainsFunc(primes, func(q *ideal.Ideal) bool { return p.Ring.N()-q.Dimension(m) < len(p.Gens) })
	return local.Localize(m, p.Ideal(m), primes[at:at+1], primes, unmixed)[0]
}
