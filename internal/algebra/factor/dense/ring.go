// Package dense computes with dense polynomials in one and two variables over
// a finite field.
//
// A polynomial in one variable is the slice of its coefficients, the constant
// first, with no zero at the end. Arguments are never written to, and results
// may alias them.
package dense

import (
	"math/rand/v2"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/finite"
	"primdec/internal/algebra/work"
)

// ErrTooLarge is what work.Run returns when a dense image would not fit in memory.
const ErrTooLarge work.Limit = "a polynomial's degree is too high to factor it: a dense image exceeds the limit of 2^27 coefficients"

const maxCoefficients = 1 << 27

// Reserve fails the computation unless n coefficients can be stored.
func Reserve(m *work.Meter, n int) {
	if n > maxCoefficients {
		work.Fail(ErrTooLarge)
	}
	m.Tick(n / 8)
}

// A Ring is the ring of polynomials over K, with the means of one computation.
type Ring[E comparable] struct {
	K     finite.Field[E]
	Meter *work.Meter
	Rand  *rand.Rand
}

// Count reports n steps of vector operations to the meter.
func (r Ring[E]) Count(n int) { r.Meter.Tick(1 + n*r.K.Cost()/8) }

// Trim drops the zeros at the end of f.
func Trim[E comparable](f []E) []E {
	var zero E
	for len(f) > 0 && f[len(f)-1] == zero {
		f = f[:len(f)-1]
	}
	return f
}

// AddScaled returns f + c*g.
func (r Ring[E]) AddScaled(f, g []E, c E) []E {
	sum := make([]E, max(len(f), len(g)))
	copy(sum, f)
	r.K.AddScaled(sum, g, c)
	r.Count(len(sum))
	return Trim(sum)
}

// Sub returns f - g.
func (r Ring[E]) Sub(f, g []E) []E { return r.AddScaled(f, g, finite.Neg(r.K, r.K.One())) }

// Scale returns c*f.
func (r Ring[E]) Scale(f []E, c E) []E { return r.AddScaled(nil, f, c) }

// Monic returns f over its leading coefficient, and 0 for 0.
func (r Ring[E]) Monic(f []E) []E {
	if len(f) == 0 || f[len(f)-1] == r.K.One() {
		return f
	}
	return r.Scale(f, r.K.Inv(f[len(f)-1]))
}

// coefficient returns that of x^i in f*g.
func (r Ring[E]) coefficient(f, g []E, i int) E {
	lo, hi := max(0, i-len(g)+1), min(i+1, len(f))
	if lo >= hi {
		var zero E
		return zero
	}
	r.Count(hi - lo)
	return r.K.Convolve(f[lo:hi], g[i-hi+1:i-lo+1])
}

// Mul returns f*g.
func (r Ring[E]) Mul(f, g []E) []E { return r.mulLow(f, g, len(f)+len(g)-1) }

// mulLow returns f*g modulo x^n.
func (r Ring[E]) mulLow(f, g []E, n int) []E {
	product := make([]E, max(n, 0))
	for i := range product {
		product[i] = r.coefficient(f, g, i)
	}
	return Trim(product)
}

// Quo returns the quotient of f by the non-zero g.
func (r Ring[E]) Quo(f, g []E) []E {
	if len(f) < len(g) {
		return nil
	}
	d := len(g) - 1
	q := make([]E, len(f)-d)
	monic, inverse := g[d] == r.K.One(), r.K.Inv(g[d])
	for i := len(q) - 1; i >= 0; i-- {
		q[i] = r.K.Sub(f[i+d], r.coefficient(q, g[:d], i+d))
		if !monic {
			q[i] = r.K.Mul(q[i], inverse)
		}
	}
	return q
}

// Rem returns the remainder of f by the non-zero g.
func (r Ring[E]) Rem(f, g []E) []E {
	if len(f) < len(g) {
		return f
	}
	q := r.Quo(f, g)
	rest := make([]E, len(g)-1)
	for i := range rest {
		rest[i] = r.K.Sub(f[i], r.coefficient(q, g, i))
	}
	return Trim(rest)
}

// reduce is Rem for a short quotient; it overwrites f.
func (r Ring[E]) reduce(f, g []E) []E {
	d := len(g) - 1
	scale := finite.Neg(r.K, r.K.Inv(g[d]))
	for ; len(f) > d; f = Trim(f[:len(f)-1]) {
		r.K.AddScaled(f[len(f)-1-d:], g[:d], r.K.Mul(f[len(f)-1], scale))
		r.Count(2 * d)
	}
	return f
}

// GCD returns the monic greatest common divisor of f and g.
func (r Ring[E]) GCD(f, g []E) []E {
	f, g = slices.Clone(f), slices.Clone(g)
	for len(g) > 1 {
		f, g = g, r.reduce(f, g)
	}
	if len(g) == 1 {
		g[0] = r.K.One()
		return g
	}
	return r.Monic(f)
}

// InvMod returns the inverse of f modulo g, if they are coprime.
func (r Ring[E]) InvMod(f, g []E) (inverse []E, ok bool) {
	a, b := g, r.Rem(f, g)
	s, t := []E(nil), []E{r.K.One()}
	for len(b) > 1 {
		q := r.Quo(a, b)
		a, b, s, t = b, r.reduce(slices.Clone(a), b), t, r.Sub(s, r.Mul(q, t))
	}
	if len(b) == 0 {
		return nil, false
	}
	return r.Scale(t, r.K.Inv(b[0])), true
}

func (r Ring[E]) mulMod(f, g, modulus []E) []E { return r.Rem(r.Mul(f, g), modulus) }

func (r Ring[E]) integer(n int) E { return r.K.Embed(algebra.Integer(int64(n))) }

// IsSquareFree reports whether the non-constant f has no repeated factor.
func (r Ring[E]) IsSquareFree(f []E) bool {
	derivative := make([]E, len(f)-1)
	for i := range derivative {
		derivative[i] = r.K.Mul(f[i+1], r.integer(i+1))
	}
	return len(r.GCD(f, Trim(derivative))) == 1
}

// Evaluate returns f(a).
func (r Ring[E]) Evaluate(f []E, a E) E {
	var value E
	for _, c := range slices.Backward(f) {
		value = r.K.Add(r.K.Mul(value, a), c)
	}
	r.Count(8 * len(f))
	return value
}

// translate returns f(x + a).
func (r Ring[E]) translate(f []E, a E) []E {
	// Horner's rule on the tail g[i+1:]: multiplying it by x costs nothing.
	g, previous := slices.Clone(f), make([]E, len(f))
	for i := len(g) - 2; i >= 0; i-- {
		n := copy(previous, g[i+1:])
		r.K.AddScaled(g[i:], previous[:n], a)
		r.Count(n)
	}
	return g
}
