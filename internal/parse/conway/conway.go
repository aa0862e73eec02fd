// Package conway computes Conway polynomials from their definition.
//
// Write a monic polynomial of degree n over F_p as the sum of (-1)^(n-i) a_i x^i
// with 0 <= a_i < p. The Conway polynomial is the one with the
// lexicographically least (a_(n-1), ..., a_0) whose root generates the
// multiplicative group and has, in each subfield, a norm that is a root of the
// subfield's Conway polynomial.
package conway

import (
	"slices"

	"primdec/internal/algebra/work"
)

const (
	// maxPrime and maxOrder keep to fields that the systems' tables hold, and
	// to sums of products that fit a word.
	maxPrime = 1 << 16
	maxOrder = 1 << 48
	// budget is the work allowed for a search: about a third of a second.
	budget = 1 << 25
)

// Polynomial returns the coefficients, constant first and without the leading
// 1, of the Conway polynomial of a degree over F_p. It reports false if the
// field is too large to search.
func Polynomial(m *work.Meter, p uint64, degree int) (coefficients []uint64, known bool) {
	if p == 0 || p >= maxPrime {
		return nil, false
	}
	for order, i := uint64(1), 0; i < degree; i++ {
		if order *= p; order >= maxOrder {
			return nil, false
		}
	}
	s := enumerator{meter: m, p: p, found: map[int][]uint64{}}
	known = m.Try(budget, func() { coefficients = s.polynomial(degree) })
	return coefficients, known
}

type enumerator struct {
	meter *work.Meter
	p     uint64
	found map[int][]uint64
}

// units returns the order of the multiplicative group of the field of a degree.
func (s *enumerator) units(degree int) uint64 {
	order := uint64(1)
	for range degree {
		order *= s.p
	}
	return order - 1
}

func (s *enumerator) primeDivisors(n uint64) []uint64 {
	var primes []uint64
	for d := uint64(2); d*d <= n; d++ {
		s.meter.Tick(1)
		if n%d == 0 {
			primes = append(primes, d)
		}
		for n%d == 0 {
			n /= d
		}
	}
	if n > 1 {
		primes = append(primes, n)
	}
	return primes
}

func (s *enumerator) polynomial(n int) []uint64 {
	if f, ok := s.found[n]; ok {
		return f
	}
	primes, steps := s.primeDivisors(s.units(n)), s.primeDivisors(uint64(n))
	// The norm to F_p is a_0, which fixes it for n > 1.
	a, free := make([]uint64, n), 0
	if n > 1 {
		a[0], free = s.p-s.polynomial(1)[0], 1
	}
	for {
		f := slices.Clone(a)
		for i := n - 1; i >= 0; i -= 2 {
			f[i] = (s.p - f[i]) % s.p
		}
		if s.compatible(f, steps) && s.primitive(f, primes) {
			s.found[n] = f
			return f
		}
		i := free
		for ; a[i] == s.p-1; i++ {
			a[i] = 0
		}
		a[i]++
	}
}

// compatible checks the norms to the maximal subfields, from which the others follow.
func (s *enumerator) compatible(f, steps []uint64) bool {
	for _, step := range steps {
		d := len(f) / int(step)
		norm := s.rootPower(f, s.units(len(f))/s.units(d))
		value := one(len(f))
		for _, c := range slices.Backward(s.polynomial(d)) {
			value = s.multiply(f, value, norm)
			value[0] = (value[0] + c) % s.p
		}
		if slices.Max(value) != 0 {
			return false
		}
	}
	return true
}

// primitive reports whether x has the full order modulo f, which makes f irreducible.
func (s *enumerator) primitive(f, primes []uint64) bool {
	units, unit := s.units(len(f)), one(len(f))
	return slices.Equal(s.rootPower(f, units), unit) &&
		!slices.ContainsFunc(primes, func(q uint64) bool { return slices.Equal(s.rootPower(f, units/q), unit) })
}

func one(n int) []uint64 {
	unit := make([]uint64, n)
	unit[0] = 1
	return unit
}

// rootPower returns x^e modulo f.
func (s *enumerator) rootPower(f []uint64, e uint64) []uint64 {
	power, square := one(len(f)), []uint64{0, 1}
	for ; e > 0; e >>= 1 {
		if e&1 == 1 {
			power = s.multiply(f, power, square)
		}
		square = s.multiply(f, square, square)
	}
	return power
}

func (s *enumerator) multiply(f, a, b []uint64) []uint64 {
	n := len(f)
	s.meter.Tick(4 + n + n*n/8)
	product := make([]uint64, max(len(a)+len(b), n))
	for i, x := range a {
		for j, y := range b {
			product[i+j] += x * y
		}
	}
	for i := len(product) - 1; i >= 0; i-- {
		if product[i] %= s.p; i >= n && product[i] != 0 {
			for j, c := range f {
				product[i-n+j] += (s.p - product[i]) * c
			}
		}
	}
	return product[:n]
}
