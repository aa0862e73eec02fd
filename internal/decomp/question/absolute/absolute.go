// Package absolute says how a prime splits over the algebraic closure.
package absolute

import (
	"cmp"
	"errors"
	"math/big"
	"math/rand/v2"
	"slices"
	"strconv"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/rings"
	"primdec/internal/decomp/run"
	"primdec/internal/decomp/step/conjugates"
	"primdec/internal/decomp/step/zerodim"
	"primdec/internal/gb/ideal"
)

// Suits returns why Find does not work in a ring, or nil if it does.
func Suits(d algebra.Domain) error {
	// Over an imperfect field, the field of definition may have a higher degree than the number of conjugates.
	if d.Integers || (rings.Field{Domain: d}).HasParameters() && !d.Ring.Field.IsRationals() {
		return errors.New("the coefficients must be a finite field, or a field of characteristic 0")
	}
	return nil
}

// Find returns one of the primes over the algebraic closure that lie above
// the prime with the given generators, over the least field that defines it.
func Find(m *work.Meter, p rings.Problem, gens []algebra.Poly) decomp.Absolute {
	k := p.Field()
	r := algebra.NewRing(k.Ring.Field, append(slices.Clone(k.Ring.Names), freshName(k.Ring.Names))...)
	var a decomp.Absolute
	switch {
	case len(gens) == 1 && len(k.Relations) == 0 && hasCoprimeVertices(m, k, k.Mul(m, gens[0], k.Ring.One())):
	case k.HasParameters():
		a = overParameters(m, k, gens, r)
	default:
		if prime := k.Ideal(m, gens); !staysPrime(m, k, prime) {
			a = overCoefficients(m, k, absoluteAbove(m, prime, r))
		}
	}
	if a.Count > 1 {
		return a
	}
	return decomp.Absolute{Count: 1, Minpoly: r.Var(r.N() - 1), Prime: moveTo(r, gens)}
}

func freshName(taken []string) string {
	name := "a"
	for i := 1; slices.Contains(taken, name); i++ {
		name = "a" + strconv.Itoa(i)
	}
	return name
}

func moveTo(r *algebra.Ring, polys []algebra.Poly) []algebra.Poly {
	return algebra.Map(polys, func(f algebra.Poly) algebra.Poly { return f.In(r) })
}

// hasCoprimeVertices looks for a proof that an irreducible f, reduced by the minimal polynomial, is
// absolutely so. The n conjugate factors have one Newton polytope, so n divides every coordinate of
// every vertex of that of f.
func hasCoprimeVertices(m *work.Meter, k rings.Field, f algebra.Poly) bool {
	n, common := k.VariableCount(), algebra.Integer(0)
	for v := 0; v < n && !f.IsZero() && !common.IsOne(); v++ {
		m.Tick(f.Len() * n)
		exponents := make([]algebra.Exponents, f.Len())
		for i := range exponents {
			exponents[i] = f.Exp(i)[:n]
		}
		for _, sign := range []int{1, -1} {
			order := func(a, b algebra.Exponents) int { return cmp.Or(sign*cmp.Compare(a[v], b[v]), slices.Compare(a, b)) }
			for _, e := range slices.Concat(slices.MinFunc(exponents, order), slices.MaxFunc(exponents, order)) {
				common = algebra.GCD(common, algebra.Integer(int64(e)))
			}
		}
	}
	return common.IsOne()
}

// staysPrime reports whether a cheap proof shows that a preimage is absolutely prime over K.
func staysPrime(m *work.Meter, k rings.Field, prime *ideal.Ideal) bool {
	c := k.Describe(m, prime, nil)
	return c.Degree.BitLen() == 1 || !k.SymbolSet().Meets(k.Ring.Support(c.Prime)) && zerodim.StaysPrime(m, ideal.FromBasis(k.Ring, c.Prime))
}

// absoluteAbove returns an absolute prime above one over the prime field. It belongs
// to r, whose last variable generates its field of definition.
//
// A smooth point lies on just one absolute prime, which is therefore defined over
// the point's field F. So over F the primes of least degree are absolute.
//
// A smaller field is quicker to work in. Each of n absolute primes has an n-th of the
// conjugates of another smooth point, so the least factor of that point's minimal
// polynomial over F bounds n. Mostly its coefficients generate the field that is
// sought, and a prime over that field that meets the bound is absolute.
func absoluteAbove(m *work.Meter, prime *ideal.Ideal, r *algebra.Ring) *ideal.Ideal {
	random, a := rand.New(rand.NewPCG(5, 6)), r.N()-1
	if absent := prime.Support().Complement(); prime.Dimension(m) == len(absent.List()) {
		// It is a point in the variables that occur.
		point := prime.Add(m, ideal.OfVariables(prime.Ring(), absent).Basis()...)
		return ideal.FromBasis(r, slices.DeleteFunc(slices.Clone(conjugates.OfPoint(m, random, point, r).Basis()), func(f algebra.Poly) bool {
			return absent.Meets(f.Support()[:a])
		}))
	}
	fields := conjugates.SmoothFields(m, random, prime, r)
	for _, other := range fields[1:min(len(fields), 3)] {
		if fields[0].Degree() <= 2 {
			break
		}
		least := rings.Problem{Domain: extension(fields[0])}.Factor(m, other.Substitute(a, r.Var(0))).Powers[0].Base
		bound := other.Degree() / least.DegreeIn(0)
		if minpoly, _ := conjugates.Descend(m, random, fields[0], []algebra.Poly{least}); minpoly.Degree() == bound {
			if basis, count := leastAbove(m, prime, minpoly); count == bound {
				return ideal.New(m, r, append(basis, minpoly)...)
			}
		}
	}
	basis, _ := leastAbove(m, prime, fields[0])
	minpoly, basis := conjugates.Descend(m, random, fields[0], basis)
	return ideal.New(m, r, append(basis, minpoly)...)
}

func extension(minpoly algebra.Poly) algebra.Domain {
	return algebra.Domain{Ring: minpoly.Ring(), Symbols: 1, Minpoly: minpoly}
}

// leastAbove returns the reduced basis of a prime of least degree above the given one,
// over the field of minpoly, and how many times its degree goes into that of the other.
func leastAbove(m *work.Meter, prime *ideal.Ideal, minpoly algebra.Poly) (basis []algebra.Poly, count int) {
	if minpoly.Degree() == 1 {
		return moveTo(minpoly.Ring(), prime.Basis()), 1
	}
	above := rings.Problem{Domain: extension(minpoly), Generators: moveTo(minpoly.Ring(), prime.Presented().Gens)}
	least := slices.MinFunc(decomp.Partial(run.Inline(m, above.MinimalPrimes(), false), false).Components,
		func(c, d decomp.Component) int { return c.Degree.Cmp(d.Degree) })
	return slices.Clip(least.Prime), int(new(big.Int).Quo(prime.Degree(m, least.Dimension).Num(), least.Degree).Int64())
}

// tower returns the order of the ring with one more generator: the user's
// variables outweigh that, and it outweighs the generator of K.
func tower(k rings.Field) algebra.Order {
	order := algebra.Order{{Vars: k.SymbolSet().Complement().List()}, {Vars: []int{k.Ring.N()}}}
	if k.Symbols > 0 {
		order = append(order, algebra.Block{Vars: k.SymbolSet().List()})
	}
	return order
}

// overCoefficients reads the field and the prime off the basis in that order. It
// begins with the minimal polynomials, as each step of the tower is a field.
func overCoefficients(m *work.Meter, k rings.Field, above *ideal.Ideal) decomp.Absolute {
	order := tower(k)
	basis := algebra.Map(above.BasisIn(m, order, nil).Polys[k.Symbols:], func(f algebra.Poly) algebra.Poly { return rings.NormalisedIn(order, f) })
	return decomp.Absolute{Count: basis[0].DegreeIn(k.Ring.N()), Minpoly: basis[0], Prime: basis[1:]}
}
