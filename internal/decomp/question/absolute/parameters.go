package absolute

import (
	"cmp"
	"maps"
	"math/big"
	"math/rand/v2"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/rings"
	"primdec/internal/decomp/run"
)

// sections is how many are searched for a smooth point with a small field.
const sections = 3

// overParameters is Find over Q(U), with the generator as the last variable of r. It sets
// only the count if that is 1. As in absoluteAbove, the primes of least degree over
// the field of a smooth point are absolute, and their number divides its degree.
func overParameters(m *work.Meter, k rings.Field, gens []algebra.Poly, r *algebra.Ring) decomp.Absolute {
	random, e := rand.New(rand.NewPCG(5, 6)), adjoin(k, 1)
	prime := k.Describe(m, k.Ideal(m, gens), nil)
	point, multiple := smoothPoint(m, random, k, prime)
	if multiple.BitLen() == 1 {
		return decomp.Absolute{Count: 1}
	}
	basis := e.withPrimitiveElement(m, random, point)
	if prime.Dimension > 0 {
		above := e.problem(append(algebra.Map(prime.Prime, e.enter), basis[0]))
		var least *big.Int
		for _, c := range run.Inline(m, above.MinimalPrimes(), false) {
			found := e.overGenerator(m, c.Prime)
			if degree := e.degree(m, found, prime.Dimension); least == nil || degree.Cmp(least) < 0 {
				basis, least = found, degree
			}
		}
	}
	count := int(new(big.Int).Quo(prime.Degree, e.degree(m, basis, prime.Dimension)).Int64())
	if count == 1 {
		return decomp.Absolute{Count: 1}
	} else if count < basis[0].DegreeIn(e.a) {
		basis = e.descend(m, random, k, basis, count)
	}
	back := make([]int, r.N())
	for v, place := range e.places {
		back[place] = v
	}
	basis = algebra.Map(basis, func(f algebra.Poly) algebra.Poly { return f.Rename(r, back) })
	return decomp.Absolute{Count: count, Minpoly: basis[0], Prime: basis[1:]}
}

// smoothPoint returns one of low degree, and the greatest common divisor of the degrees of the
// prime and of all the smooth points that it met. These are the simple points of a fibre.
func smoothPoint(m *work.Meter, random *rand.Rand, k rings.Field, prime decomp.Component) (point decomp.Component, common *big.Int) {
	if common = new(big.Int).Set(prime.Degree); prime.Dimension == 0 || common.BitLen() == 1 {
		return prime, common
	}
	for attempt := int64(0); point.Degree == nil || attempt < sections && common.BitLen() > 1; attempt++ {
		fibre := rings.Problem{Domain: k.Domain, Generators: slices.Clone(prime.Prime)}
		for _, u := range prime.Independent {
			fibre.Generators = append(fibre.Generators, k.Ring.Var(u).Add(k.Ring.Int(random.Int64N(2*attempt+1)-attempt)))
		}
		for _, c := range decomp.Partial(run.Inline(m, fibre.Decompose(), true), true).Components {
			if c.Dimension > 0 || !rings.SameList(c.Prime, c.Primary) {
				continue
			}
			if common.GCD(nil, nil, common, c.Degree); point.Degree == nil || c.Degree.Cmp(point.Degree) < 0 {
				point = c
			}
		}
	}
	return point, common
}

// combination returns a candidate for a primitive element: the polynomials one by one, then ever more general sums.
func combination(random *rand.Rand, polys []algebra.Poly, attempt int) algebra.Poly {
	if attempt < len(polys) {
		return polys[attempt]
	}
	sum := polys[0].Ring().Zero()
	for _, f := range polys {
		sum = sum.Add(f.Scale(algebra.Integer(random.Int64N(int64(3 + attempt - len(polys))))))
	}
	return sum
}

// withPrimitiveElement returns the basis over its own field of a point, with a generator for that.
func (e adjunction) withPrimitiveElement(m *work.Meter, random *rand.Rand, point decomp.Component) []algebra.Poly {
	var coordinates []algebra.Poly
	for v := e.a - 1; v >= 0; v-- {
		coordinates = append(coordinates, e.Ring.Var(v))
	}
	for attempt := 0; ; attempt++ {
		equation := e.Ring.Var(e.a).Sub(combination(random, coordinates, attempt))
		basis := e.overGenerator(m, append(algebra.Map(point.Prime, e.enter), equation))
		if int64(basis[0].DegreeIn(e.a)) == point.Degree.Int64() {
			return basis
		}
	}
}

// descend rewrites an absolute prime over its field of definition, which has the given degree.
// The coefficients of its basis generate that, since the leading ones are free of the generator.
func (e adjunction) descend(m *work.Meter, random *rand.Rand, k rings.Field, basis []algebra.Poly, degree int) []algebra.Poly {
	// In two, the old generator follows the new one, and outweighs all else.
	two, old := adjoin(k, 2), e.a+1
	in, out := make([]int, e.Ring.N()), make([]int, two.Ring.N())
	for v := range in {
		in[v] = v + min(max(v+1-e.a, 0), 1)
	}
	for v := range out {
		out[v] = v - min(max(v-e.a, 0), 1)
	}
	enter := func(f algebra.Poly) algebra.Poly { return f.Rename(two.Ring, in) }
	candidates := e.coefficients(basis[1:])
	for attempt := 0; ; attempt++ {
		gens := append(algebra.Map(basis, enter), two.Ring.Var(e.a).Sub(enter(combination(random, candidates, attempt))))
		found := two.problem(gens).BasisIn(m, append(algebra.Order{{Vars: []int{old}}}, e.order()...))
		if found[0].DegreeIn(e.a) == degree {
			found = slices.DeleteFunc(found, func(f algebra.Poly) bool { return f.DegreeIn(old) > 0 })
			return algebra.Map(found, func(f algebra.Poly) algebra.Poly { return f.Rename(e.Ring, out) })
		}
	}
}

// coefficients returns those of the monomials in the user's variables that have the generator, the shortest first.
func (e adjunction) coefficients(polys []algebra.Poly) []algebra.Poly {
	for v := range e.a {
		var finer []algebra.Poly
		for _, f := range polys {
			finer = slices.AppendSeq(finer, maps.Values(f.CoefficientsIn(v)))
		}
		polys = slices.DeleteFunc(finer, func(f algebra.Poly) bool { return f.DegreeIn(e.a) <= 0 })
	}
	slices.SortFunc(polys, func(f, g algebra.Poly) int { return cmp.Or(f.Len()-g.Len(), f.Compare(g)) })
	return polys
}
