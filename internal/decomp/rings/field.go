package rings

import (
	"math/big"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/run"
	"primdec/internal/gb/ideal"
	"primdec/internal/gb/staircase"
)

// A field is a domain K[X]/J whose coefficients K are a prime field k, an
// extension k[a]/(minpoly) or rational functions k(U).
//
// The domain is a quotient of a localisation of k[X, symbols]. So taking
// preimages preserves inclusions, intersections, radicals, prime and primary
// ideals and lengths, and a decomposition of the preimage is one of the ideal.
type field struct {
	algebra.Domain
	// ranking orders the monomials in the user's variables.
	ranking algebra.Order
}

func (k field) hasParameters() bool { return k.Symbols > 0 && k.Minpoly.IsZero() }

// variables counts the user's variables, which come first.
func (k field) variables() int { return k.Ring.N() - k.Symbols }

func (k field) symbols() algebra.VarSet {
	symbols := k.Ring.Set()
	for v := k.variables(); v < k.Ring.N(); v++ {
		symbols[v] = true
	}
	return symbols
}

// presentation returns the preimage of the ideal that the polynomials generate.
// The contraction drops the primes that meet the parameters' ring before any
// algorithm can spend time on them.
func (k field) presentation(m *work.Meter, gens []algebra.Poly) ideal.Presentation {
	gens = withRelations(k.Domain, gens)
	if !k.hasParameters() {
		if k.Symbols > 0 {
			gens = append(gens, k.Minpoly)
		}
		return ideal.Present(k.Ring, gens...)
	}
	p := ideal.Present(k.Ring, algebra.Map(gens, func(f algebra.Poly) algebra.Poly { return k.primitive(m, f) })...)
	p.Parameters = k.symbols()
	return p
}

// present returns an ideal whose image in the domain the polynomials generate.
func (k field) present(m *work.Meter, gens []algebra.Poly) *ideal.Ideal {
	return ideal.New(m, k.Ring, k.presentation(m, gens).Gens...)
}

// Ideal is presentation, with a basis.
func (k field) Ideal(m *work.Meter, gens []algebra.Poly) *ideal.Ideal {
	return k.presentation(m, gens).Ideal(m)
}

// withBasis turns an algorithm into one that starts from generators.
func withBasis(algorithm run.Algorithm) Method {
	return func(p ideal.Presentation) run.Task {
		return func(s *run.Step) {
			s.Doing("first basis", algebra.Terms(p.Gens))
			stop := s.Time("first basis")
			a := p.Ideal(s.Meter)
			stop()
			s.Doing("", 0)
			algorithm(a)(s)
		}
	}
}

func (k field) task(gens []algebra.Poly, method Method) run.Task {
	root := func(s *run.Step) { method(k.presentation(s.Meter, gens))(s) }
	if k.Symbols == 0 {
		return root
	}
	return run.Translate(root, func(s *run.Step, c decomp.Component) decomp.Component {
		defer s.Time("bases over the coefficient field")()
		var primary *ideal.Ideal
		if s.Primary {
			primary = ideal.FromBasis(k.Ring, c.Primary)
		}
		described := k.describe(s.Meter, ideal.FromBasis(k.Ring, c.Prime), primary)
		described.Orbit = c.Orbit
		return described
	})
}

func (k field) describe(m *work.Meter, prime, primary *ideal.Ideal) decomp.Component {
	if k.Symbols == 0 {
		return decomp.Describe(m, prime, primary)
	}
	c := k.measure(m, k.basis(m, prime))
	if primary != nil {
		if c.Primary = c.Prime; !primary.Equal(prime) {
			c.Primary = k.basis(m, primary)
		}
	}
	return c
}

// measure returns the component of the prime with the given basis over K.
func (k field) measure(m *work.Meter, basis []algebra.Poly) decomp.Component {
	c, leads := decomp.Component{Prime: basis}, k.leads(basis)
	c.Independent = staircase.IndependentSets(m, k.variables(), leads, 1)[0].List()
	c.Dimension = len(c.Independent)
	c.Degree = staircase.Degree(m, k.variables(), leads, c.Dimension).Num()
	return c
}

// length returns the length of a described component at its prime.
func (k field) length(m *work.Meter, c decomp.Component) *big.Int {
	degree := staircase.Degree(m, k.variables(), k.leads(c.Primary), c.Dimension)
	return new(big.Int).Quo(degree.Num(), c.Degree)
}

func (k field) assemble(m *work.Meter, found []decomp.Component, hasPrimary bool) decomp.Result {
	if k.Symbols == 0 {
		return decomp.Assemble(m, k.Ring, found, hasPrimary)
	}
	below := make([][]int, len(found))
	for i, c := range found {
		basis := k.divisors(c.Prime)
		for j, d := range found {
			if d.Dimension > c.Dimension && k.contains(m, basis, d.Prime) {
				below[i] = append(below[i], j)
			}
		}
	}
	result := decomp.Arrange(found, below, hasPrimary)
	for i, c := range result.Components {
		if hasPrimary && c.Level == 1 {
			result.Components[i].Multiplicity = k.length(m, c)
		}
	}
	return result
}
