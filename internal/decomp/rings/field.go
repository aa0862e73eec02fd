package rings

import (
	"math/big"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/run"
	"primdec/internal/gb/fraction"
	"primdec/internal/gb/ideal"
	"primdec/internal/gb/staircase"
)

// A Field is a domain K[X]/J whose coefficients K are a prime field k, an
// extension k[a]/(minpoly) or rational functions k(U).
//
// The domain is a quotient of a localisation of k[X, symbols]. So taking
// preimages preserves inclusions, intersections, radicals, prime and primary
// ideals and lengths, and a decomposition of the preimage is one of the ideal.
type Field struct {
	algebra.Domain
	// ranking orders the monomials in the user's variables.
	ranking algebra.Order
}

// HasParameters reports whether the symbols are transcendental.
func (k Field) HasParameters() bool { return k.Symbols > 0 && k.Minpoly.IsZero() }

// VariableCount counts the user's variables, which come first.
func (k Field) VariableCount() int { return k.Ring.N() - k.Symbols }

// SymbolSet returns the variables of the ring that stand for coefficients.
func (k Field) SymbolSet() algebra.VarSet {
	symbols := k.Ring.Set()
	for v := k.VariableCount(); v < k.Ring.N(); v++ {
		symbols[v] = true
	}
	return symbols
}

// Presentation returns the preimage of the ideal that the polynomials generate.
// The contraction drops the primes that meet the parameters' ring before any
// algorithm can spend time on them.
func (k Field) Presentation(m *work.Meter, gens []algebra.Poly) ideal.Presentation {
	gens = withRelations(k.Domain, gens)
	if !k.HasParameters() {
		if k.Symbols > 0 {
			gens = append(gens, k.Minpoly)
		}
		return ideal.Present(k.Ring, gens...)
	}
	p := ideal.Present(k.Ring, algebra.Map(gens, func(f algebra.Poly) algebra.Poly { return fraction.Primitive(m, f, k.SymbolSet()) })...)
	p.Parameters = k.SymbolSet()
	return p
}

// present returns an ideal whose image in the domain the polynomials generate.
func (k Field) present(m *work.Meter, gens []algebra.Poly) *ideal.Ideal {
	return ideal.New(m, k.Ring, k.Presentation(m, gens).Gens...)
}

// Ideal is presentation, with a basis.
func (k Field) Ideal(m *work.Meter, gens []algebra.Poly) *ideal.Ideal {
	return k.Presentation(m, gens).Ideal(m)
}

// WithBasis turns an algorithm into one that starts from generators.
func WithBasis(algorithm run.Algorithm) Method {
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

// onPreimage returns the tasks of a method on the preimage, with their components in the user's terms.
func (p Problem) onPreimage(method Method) run.Task {
	k, root := p.Field(), func(s *run.Step) { method(p.presentation(s.Meter))(s) }
	if k.Symbols == 0 {
		return root
	}
	return run.Translate(root, func(s *run.Step, c decomp.Component) decomp.Component {
		defer s.Time("bases over the coefficient field")()
		var primary *ideal.Ideal
		if s.Primary {
			primary = ideal.FromBasis(k.Ring, c.Primary)
		}
		described := k.Describe(s.Meter, ideal.FromBasis(k.Ring, c.Prime), primary)
		described.Orbit = c.Orbit
		return described
	})
}

// Describe returns the component that two preimages stand for; primary may be nil.
func (k Field) Describe(m *work.Meter, prime, primary *ideal.Ideal) decomp.Component {
	if k.Symbols == 0 {
		return decomp.Describe(m, prime, primary)
	}
	c := k.measure(m, k.Basis(m, prime))
	if primary != nil {
		if c.Primary = c.Prime; !primary.Equal(prime) {
			c.Primary = k.Basis(m, primary)
		}
	}
	return c
}

// measure returns the component of the prime with the given basis over K.
func (k Field) measure(m *work.Meter, basis []algebra.Poly) decomp.Component {
	c, leads := decomp.Component{Prime: basis}, k.leads(basis)
	c.Independent = staircase.IndependentSets(m, k.VariableCount(), leads, 1)[0].List()
	c.Dimension = len(c.Independent)
	c.Degree = staircase.Degree(m, k.VariableCount(), leads, c.Dimension).Num()
	return c
}

// length returns the length of a described component at its prime.
func (k Field) length(m *work.Meter, c decomp.Component) *big.Int {
	degree := staircase.Degree(m, k.VariableCount(), k.leads(c.Primary), c.Dimension)
	return new(big.Int).Quo(degree.Num(), c.Degree)
}

func (k Field) assemble(m *work.Meter, found []decomp.Component, hasPrimary bool) decomp.Result {
	if k.Symbols == 0 {
		return decomp.Assemble(m, k.Ring, found, hasPrimary)
	}
	below := make([][]int, len(found))
	for i, c := range found {
		inside := k.inside(m, c.Prime)
		for j, d := range found {
			if d.Dimension > c.Dimension && inside(d.Prime...) {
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

// Parameters returns the symbols, unless they are algebraic.
func (k Field) Parameters() algebra.VarSet {
	if k.HasParameters() {
		return k.SymbolSet()
	}
	return k.Ring.Set()
}
