package ideal

import (
	"math/big"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb"
	"primdec/internal/gb/staircase"
)

// The components of a cone all meet at its vertex, where the variables that occur are zero.

// areCones reports whether the ideals are homogeneous, in the variables of a.
func (a *Ideal) areCones(ideals ...*Ideal) bool {
	return !slices.ContainsFunc(ideals, func(b *Ideal) bool {
		return !gb.Homogeneous(b.Basis()) || b.Support().Meets(a.Support().Complement())
	})
}

// differsAtVertex returns the least degree from which a agrees with the larger b, if both are homogeneous in the same variables and there is one.
func (a *Ideal) differsAtVertex(m *work.Meter, b *Ideal) (degree int, ok bool) {
	if !a.areCones(a, b) {
		return 0, false
	}
	// The numerators of both series end before the degree of the least common multiple of all leads. If their difference over (1 - t)^n
	// is zero in the n degrees after that, it stays so.
	highest, n := make(algebra.Exponents, a.Ring().N()), len(a.Support().List())
	for _, lead := range append(a.Leads(), b.Leads()...) {
		for v, e := range lead {
			highest[v] = max(highest[v], e)
		}
	}
	length := highest.Degree() + 1 + n
	if length > longestSeries || new(big.Int).Binomial(int64(length+n), int64(n)).BitLen() > 62 {
		return 0, false
	}
	whole, larger := a.hilbertFunction(m, n, length), b.hilbertFunction(m, n, length)
	for degree = length; degree > 0 && whole[degree-1] == larger[degree-1]; degree-- {
	}
	return degree, degree+n <= length
}

// longestSeries bounds the degrees that are compared.
const longestSeries = 1 << 10

// hilbertFunction returns its first values modulo 2^64, in a ring of n variables that has those of the homogeneous a.
func (a *Ideal) hilbertFunction(m *work.Meter, n, length int) []int64 {
	values := staircase.Numerator(m, a.Leads(), slices.Repeat([]int{1}, a.Ring().N()), length)
	for range n {
		m.Tick(length)
		for d := 1; d < length; d++ {
			values[d] += values[d-1]
		}
	}
	return values
}

// exceedsBelow reports whether the quotient by a is larger, in some degree below that of differsAtVertex, than those by b and c together.
// Then a is less than their intersection.
func (a *Ideal) exceedsBelow(m *work.Meter, degree int, b, c *Ideal) bool {
	n := len(a.Support().List())
	whole, first, second := a.hilbertFunction(m, n, degree), b.hilbertFunction(m, n, degree), c.hilbertFunction(m, n, degree)
	for d := range whole {
		if whole[d] > first[d]+second[d] {
			return true
		}
	}
	return false
}

// truncated returns the sum of the homogeneous a and all monomials of a positive degree in its variables.
func (a *Ideal) truncated(m *work.Meter, degree int) *Ideal {
	r, vars := a.Ring(), a.Support().List()
	basis := slices.DeleteFunc(slices.Clone(a.Basis()), func(f algebra.Poly) bool { return f.Degree() >= degree })
	standard := []algebra.Poly{r.One()}
	for range degree {
		var next []algebra.Poly
		for _, f := range standard {
			m.Tick(len(vars) * (10 + len(basis)))
			for _, v := range vars {
				if g := f.Mul(r.Var(v)); !slices.ContainsFunc(basis, func(h algebra.Poly) bool { return h.Exp(0).Divides(g.Exp(0)) }) {
					next = append(next, g)
				}
			}
		}
		standard = Distinct(next)
	}
	return FromBasis(r, append(basis, standard...))
}
