package ideal

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/factor"
	"primdec/internal/algebra/work"
	"primdec/internal/gb"
)

// A Scope is the set of primes that a question is about; the zero value has them all.
// With a prime it has every smaller one. So the components of an ideal at the primes
// in a scope have the same intersection in every decomposition, and keep their levels.
type Scope struct {
	// NonZero are polynomials that its primes do not contain.
	NonZero []algebra.Poly
	// MinDimension is the least dimension of its primes.
	MinDimension int
}

// IsWhole reports whether the scope evidently has every prime.
func (s Scope) IsWhole() bool { return len(s.NonZero) == 0 && s.MinDimension <= 0 }

// Raised returns the scope for a ring in which every dimension is higher by n.
func (s Scope) Raised(n int) Scope {
	if s.MinDimension > 0 {
		s.MinDimension += n
	}
	return s
}

// Excludes reports whether no prime above a is in the scope, as far as that shows without
// a saturation. For a prime it is exact.
func (s Scope) Excludes(m *work.Meter, a *Ideal) bool {
	return s.IsAbove(m, a) || slices.ContainsFunc(s.NonZero, func(f algebra.Poly) bool { return a.Contains(m, f) })
}

// IsAbove reports whether the dimension of a is too low.
func (s Scope) IsAbove(m *work.Meter, a *Ideal) bool {
	return s.MinDimension > 0 && a.Dimension(m) < s.MinDimension
}

// HasRoomAbove reports whether a prime that properly contains the given one can have a dimension in the scope.
func (s Scope) HasRoomAbove(m *work.Meter, prime *Ideal) bool {
	return s.MinDimension <= 0 || prime.Dimension(m) > s.MinDimension
}

// Within returns p with a scope in place of its own.
func (p Presentation) Within(m *work.Meter, scope Scope) Presentation {
	if slices.ContainsFunc(scope.NonZero, algebra.Poly.IsZero) {
		return p.With(p.Ring.One())
	}
	var factors []algebra.Poly
	for _, f := range scope.NonZero {
		for _, power := range factor.Factor(m, f) {
			if p.mayVanish(power.Base) {
				factors = append(factors, power.Base)
			}
		}
	}
	if len(factors)+len(p.NonZero) > 0 {
		p.known = nil
	}
	p.Scope = Scope{Distinct(factors), scope.MinDimension}
	return p
}

// mayVanish is false for a polynomial in the parameters, and for one with a constant term if all primes are homogeneous.
func (p Presentation) mayVanish(f algebra.Poly) bool {
	return (p.Parameters == nil || f.Support().Meets(p.Parameters.Complement())) && (f.Exp(f.Len()-1).Degree() > 0 || !gb.Homogeneous(p.Gens))
}
