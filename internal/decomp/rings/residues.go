package rings

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp/verify"
	"primdec/internal/gb/ideal"
	"primdec/internal/gb/strong"
)

// Residues answers questions about the elements of the quotient by an ideal, in any ring.
type Residues interface {
	IsZero(f algebra.Poly) bool
	IsNilpotent(f algebra.Poly) bool
	// Partner returns a non-zero g with f*g = 0, if there is one.
	Partner(f algebra.Poly) (g algebra.Poly, ok bool)
	// Killers returns generators of the ideal that multiplies all the polynomials to zero.
	Killers(polys []algebra.Poly) []algebra.Poly
	// Socle returns a non-zero element of a prime that the prime kills, if there is one.
	Socle(prime []algebra.Poly) (g algebra.Poly, ok bool)
}

// Residues computes the basis of the ideal.
func (p Problem) Residues(m *work.Meter) Residues {
	if p.Domain.Integers {
		return modulo[*strong.Ideal]{m, p.integral(m, p.Generators), p.integral}
	}
	return modulo[*ideal.Ideal]{m, p.Ideal(m, p.Generators), p.Ideal}
}

// An operand is an ideal over a field or over the integers.
type operand[I verify.Ideal[I]] interface {
	verify.Ideal[I]
	Quotient(*work.Meter, ...algebra.Poly) I
	Saturate(*work.Meter, ...algebra.Poly) I
	Intersect(*work.Meter, I) I
}

type modulo[I operand[I]] struct {
	meter    *work.Meter
	ideal    I
	preimage func(*work.Meter, []algebra.Poly) I
}

func (r modulo[I]) IsZero(f algebra.Poly) bool { return r.ideal.Contains(r.meter, f) }

func (r modulo[I]) IsNilpotent(f algebra.Poly) bool {
	r.meter.Tick(4 * f.Len() * f.Len())
	return r.IsZero(f.Mul(f)) || IsUnit(r.ideal.Saturate(r.meter, f).Basis())
}

func (r modulo[I]) Partner(f algebra.Poly) (algebra.Poly, bool) {
	return ShortestOutside(r.ideal.Quotient(r.meter, f).Basis(), r.IsZero)
}

func (r modulo[I]) Killers(polys []algebra.Poly) []algebra.Poly {
	return r.ideal.Quotient(r.meter, polys...).Basis()
}

func (r modulo[I]) Socle(prime []algebra.Poly) (algebra.Poly, bool) {
	return ShortestOutside(r.ideal.Quotient(r.meter, prime...).Intersect(r.meter, r.preimage(r.meter, prime)).Basis(), r.IsZero)
}

// ShortestOutside returns the polynomial with the fewest terms that is not inside, if there is one.
func ShortestOutside(polys []algebra.Poly, inside func(algebra.Poly) bool) (f algebra.Poly, ok bool) {
	for _, f := range slices.SortedStableFunc(slices.Values(polys), func(f, g algebra.Poly) int { return f.Len() - g.Len() }) {
		if !inside(f) {
			return f, true
		}
	}
	return f, false
}

// Inside returns the test of membership in the ideal with a canonical basis.
func (p Problem) Inside(m *work.Meter, basis []algebra.Poly) func(algebra.Poly) bool {
	switch k := (Field{Domain: p.Domain}); {
	case p.Domain.Integers:
		a := strong.FromBasis(k.Ring, basis)
		return func(f algebra.Poly) bool { return a.Contains(m, f) }
	case k.Symbols == 0:
		a := ideal.FromBasis(k.Ring, basis)
		return func(f algebra.Poly) bool { return a.Contains(m, f) }
	default:
		inside := k.inside(m, basis)
		return func(f algebra.Poly) bool { return inside(f) }
	}
}
