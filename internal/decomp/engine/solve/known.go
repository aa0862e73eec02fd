package solve

import (
	"math/rand/v2"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/lift"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/ideal"
)

// known holds the primes that may vanish on later strata.
type known struct {
	// field is where points lie: the ring's own, or modulo a prime if that is Q.
	field  algebra.Field
	random *rand.Rand
	primes []knownPrime
}

type knownPrime struct {
	codimension int
	gens        []algebra.Poly // the shortest first
}

func newKnown(r *algebra.Ring) known {
	return known{field: lift.Scout(r).Field, random: rand.New(rand.NewPCG(5, 6))}
}

func newKnownPrime(m *work.Meter, p *prime) knownPrime {
	gens := slices.Clone(p.ideal(m).Basis())
	slices.SortStableFunc(gens, func(f, g algebra.Poly) int { return f.Len() - g.Len() })
	return knownPrime{p.codimension, gens}
}

func (k *known) add(p knownPrime) { k.primes = append(k.primes, p) }

var inclusion = choice.Declare("known-prime", "substitution", "closure")

// vanishes reports whether a known prime of at most the given codimension
// lies in the one that has these steps and this residual prime. closure, if not nil, makes that one.
func (k *known) vanishes(m *work.Meter, steps *step, residual *ideal.Ideal, codimension int, closure func(*work.Meter) *ideal.Ideal) bool {
	var misses func(algebra.Poly) bool
	m.Tick(len(k.primes))
	for _, p := range k.primes {
		if p.codimension > codimension {
			continue
		}
		if misses == nil {
			misses = k.sample(m, steps, residual)
		}
		if slices.ContainsFunc(p.gens, misses) {
			continue
		}
		// Substitution mostly settles it at once, but can swell where the closure does not.
		if choice.Race(m, inclusion, quickClosure,
			choice.Sure("substitution", func() bool {
				return !slices.ContainsFunc(p.gens, func(f algebra.Poly) bool { return !residual.Contains(m, steps.follow(m, f)) })
			}),
			choice.Sure("closure", func() bool { return closure(m).Contains(m, p.gens...) }).If(closure != nil)) {
			return true
		}
	}
	return false
}

// sample returns a cheap test that only polynomials outside the prime pass, and nearly all of those.
func (k *known) sample(m *work.Meter, steps *step, residual *ideal.Ideal) func(algebra.Poly) bool {
	if !residual.IsZero() {
		return k.fibre(m, &prime{lineage: lineage{steps: steps}, residual: residual})
	}
	point := k.point(m, residual.Ring().N(), steps)
	return func(f algebra.Poly) bool { return point != nil && !valueAt(m, k.field, f, point).IsZero() }
}

// fibre tests on the points of p above a random point of its independent variables, if no pivot vanishes there.
func (k *known) fibre(m *work.Meter, p *prime) func(algebra.Poly) bool {
	r := p.residual.Ring()
	fibre := lift.RandomFibre(r, r.Set(p.independent(m)...), k.random)
	points := ideal.New(m, fibre.Ring, fibre.Of(m, p.equations()...)...)
	_, good := p.residual.Image(k.field)
	for t := p.steps; t != nil && good; t = t.earlier {
		good = points.Add(m, fibre.Of(m, t.pivot)...).IsUnit()
	}
	return func(f algebra.Poly) bool { return good && !points.Contains(m, fibre.Of(m, f)...) }
}

// follow takes f through all the steps up to t, which may be nil.
func (t *step) follow(m *work.Meter, f algebra.Poly) algebra.Poly {
	if t == nil {
		return f
	}
	return t.put(m, t.earlier.follow(m, f)).Normalized()
}

// point returns a random point at which the solved variables have their
// values, or nil if a pivot vanishes there. A polynomial with integer
// coefficients that is not zero at it does not vanish on the stratum.
func (k *known) point(m *work.Meter, n int, steps *step) []algebra.Coef {
	point := make([]algebra.Coef, n)
	for v := range point {
		point[v] = k.field.Int(k.random.Int64())
	}
	for t := steps; t != nil; t = t.earlier {
		pivot := valueAt(m, k.field, t.pivot, point)
		if pivot.IsZero() {
			return nil
		}
		point[t.x] = k.field.Div(valueAt(m, k.field, t.value, point), pivot)
	}
	return point
}

func valueAt(m *work.Meter, k algebra.Field, f algebra.Poly, point []algebra.Coef) (sum algebra.Coef) {
	m.Tick(f.Len() * (1 + len(point)/8 + f.Degree()))
	for i := range f.Len() {
		term, _ := k.Image(f.Coef(i))
		for v, e := range f.Exp(i) {
			if e > 0 {
				term = k.Mul(term, k.Pow(point[v], int(e)))
			}
		}
		sum = k.Add(sum, term)
	}
	return sum
}
