// Package roots isolates the complex roots of integer polynomials, and evaluates
// others at them. Approximations only guide it: each result is a disc that is
// proved to hold the true value.
package roots

import (
	"math"
	"math/big"
	"math/cmplx"

	"primdec/internal/algebra/work"
)

// A Ball is a closed disc in the complex plane. Its centre and radius count units
// of 2^-bits, for a precision that the context gives. Its numbers are never changed.
type Ball struct{ Re, Im, Radius *big.Int }

var one, four = big.NewInt(1), big.NewInt(4)

func (b Ball) norm() *big.Int {
	n := new(big.Int).Mul(b.Re, b.Re)
	return n.Add(n, new(big.Int).Mul(b.Im, b.Im))
}

// bounds returns a lower and an upper bound on the modulus within b. The lower may be negative.
func (b Ball) bounds() (lower, upper *big.Int) {
	root := b.norm()
	root.Sqrt(root)
	upper = new(big.Int).Add(root, b.Radius)
	return root.Sub(root, b.Radius), upper.Add(upper, one)
}

// meets is false only if the two are disjoint.
func (b Ball) meets(c Ball) bool {
	var reach, distance big.Int
	reach.Add(b.Radius, c.Radius)
	return distance.Sub(b.Re, c.Re).CmpAbs(&reach) <= 0 && distance.Sub(b.Im, c.Im).CmpAbs(&reach) <= 0
}

// float returns the centre as z * 2^exponent, for a z of moderate size.
func (b Ball) float() (z complex128, exponent int) {
	exponent = max(b.Re.BitLen(), b.Im.BitLen(), 60) - 60
	var t big.Int
	re := t.Rsh(b.Re, uint(exponent)).Int64()
	return complex(float64(re), float64(t.Rsh(b.Im, uint(exponent)).Int64())), exponent
}

// fromFloat returns a point near the finite z * 2^exponent.
func fromFloat(z complex128, exponent int) Ball {
	part := func(x float64) *big.Int {
		f := big.NewFloat(x)
		n, _ := f.SetMantExp(f, exponent).Int(nil)
		return n
	}
	return Ball{part(real(z)), part(imag(z)), new(big.Int)}
}

func ldexp(z complex128, exponent int) complex128 {
	return complex(math.Ldexp(real(z), exponent), math.Ldexp(imag(z), exponent))
}

// Quo returns a ball around all quotients; ok is false if d may hold zero.
func Quo(n, d Ball, bits uint) (q Ball, ok bool) {
	lower, _ := d.bounds()
	if lower.Sign() <= 0 {
		return q, false
	}
	var t big.Int
	q = Ball{new(big.Int).Mul(n.Re, d.Re), new(big.Int).Mul(n.Im, d.Re), new(big.Int)}
	q.Re.Add(q.Re, t.Mul(n.Im, d.Im))
	q.Im.Sub(q.Im, t.Mul(n.Re, d.Im))
	norm := d.norm()
	q.Re.Quo(q.Re.Lsh(q.Re, bits), norm)
	q.Im.Quo(q.Im.Lsh(q.Im, bits), norm)
	// Errors e and f move n/d by at most (e + |n/d| f) / (|d| - f).
	_, size := q.bounds()
	size.Mul(size.Add(size, four), d.Radius).Add(size, t.Lsh(n.Radius, bits))
	q.Radius = size.Quo(size, lower).Add(size, four)
	return q, true
}

// A Poly lists integer coefficients from the constant term up.
type Poly []*big.Int

// Bits returns the length of the longest coefficient.
func (f Poly) Bits() (n int) {
	for _, c := range f {
		n = max(n, c.BitLen())
	}
	return n
}

// Scaled returns f times 2^shift, with each coefficient off by less than one.
func (f Poly) Scaled(shift int) Poly {
	g := make(Poly, len(f))
	for i, c := range f {
		if g[i] = new(big.Int); shift >= 0 {
			g[i].Lsh(c, uint(shift))
		} else {
			g[i].Rsh(c, uint(-shift))
		}
	}
	return g
}

func (f Poly) derivative() Poly {
	g := make(Poly, len(f)-1)
	for i := range g {
		g[i] = new(big.Int).Mul(f[i+1], big.NewInt(int64(i+1)))
	}
	return g
}

// At returns a ball, in units of 1, around the values within z of every polynomial
// whose coefficients differ from those of f by at most one.
func (f Poly) At(m *work.Meter, z Ball, bits uint) Ball {
	_, size := z.bounds()
	re, im, radius := new(big.Int), new(big.Int), new(big.Int)
	var s, t, u, v big.Int
	for i := len(f) - 1; i >= 0; i-- {
		m.Tick(30 + (1+len(re.Bits()))*len(size.Bits())/2)
		s.Mul(radius, size)
		if z.Radius.Sign() > 0 {
			s.Add(&s, u.Mul(t.Add(t.Abs(re), v.Abs(im)), z.Radius))
		}
		radius.Add(radius.Rsh(&s, bits), four)
		s.Sub(s.Mul(re, z.Re), t.Mul(im, z.Im))
		u.Add(u.Mul(re, z.Im), v.Mul(im, z.Re))
		re.Add(re.Rsh(&s, bits), f[i])
		im.Rsh(&u, bits)
	}
	return Ball{re, im, radius}
}

// near is At for the centre of z, at half the cost, with a radius that is only an
// estimate. It divides f by the real quadratic that has the root z; each rounding then
// acts as a change of one coefficient.
func (f Poly) near(m *work.Meter, z Ball, bits uint) Ball {
	trace, norm := new(big.Int).Lsh(z.Re, bits+1), z.norm()
	b, before := new(big.Int), new(big.Int)
	var s, t big.Int
	for i := len(f) - 1; i >= 0; i-- {
		m.Tick(12 + (1+len(b.Bits()))*len(norm.Bits())/5)
		s.Sub(s.Mul(b, trace), t.Mul(before, norm))
		b, before = before.Add(s.Rsh(&s, 2*bits), f[i]), b
	}
	// The value is b less the conjugate of z times the one before.
	b.Sub(b, s.Rsh(s.Mul(before, z.Re), bits))
	before.Rsh(t.Mul(before, z.Im), bits)
	centre, exponent := z.float()
	growth := max(0, math.Log2(cmplx.Abs(centre))+float64(exponent)-float64(bits))
	return Ball{b, before, new(big.Int).Lsh(big.NewInt(int64(4*len(f))), uint(growth*float64(len(f)-1)))}
}
