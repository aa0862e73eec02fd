package roots

import (
	"math"
	"math/big"
	"math/cmplx"

	"primdec/internal/algebra/work"
)

// A guess is the point z * 2^exponent.
type guess struct {
	z        complex128
	exponent int
}

// onCircles spreads guesses over the moduli that the Newton polygon of f suggests (Bini).
func onCircles(f Poly) []guess {
	var hull []int
	slope := func(i, j int) float64 { return float64(f[j].BitLen()-f[i].BitLen()) / float64(j-i) }
	for j, c := range f {
		if c.Sign() == 0 {
			continue
		}
		for n := len(hull); n >= 2 && slope(hull[n-2], hull[n-1]) <= slope(hull[n-1], j); n-- {
			hull = hull[:n-1]
		}
		hull = append(hull, j)
	}
	guesses := make([]guess, hull[0], len(f)-1)
	for e := 1; e < len(hull); e++ {
		count := hull[e] - hull[e-1]
		whole, fraction := math.Modf(-slope(hull[e-1], hull[e]))
		for k := range count {
			// The offset breaks the symmetry about the real axis, which the iteration would keep.
			angle := 2*math.Pi*float64(k)/float64(count) + 0.7*float64(e)
			guesses = append(guesses, guess{cmplx.Rect(math.Exp2(fraction), angle), int(whole)})
		}
	}
	return guesses
}

// improve runs Aberth's iteration in hardware arithmetic, if the range of f allows.
func improve(m *work.Meter, f Poly, guesses []guess) {
	const span = 900
	top, n := f.Bits(), len(guesses)
	if top-min(f[0].BitLen(), f[n].BitLen()) > span {
		return
	}
	coefs, z := make([]float64, n+1), make([]complex128, n)
	for i, c := range f {
		x := new(big.Float).SetInt(c)
		coefs[i], _ = x.SetMantExp(x, -top).Float64()
	}
	for i, g := range guesses {
		z[i] = ldexp(g.z, g.exponent)
	}
	all := make([]int, n)
	for i := range all {
		all[i] = i
	}
	aberth(m, z, all, func(x complex128) (complex128, bool) { return logarithmicDerivative(coefs, x) })
	sharpen(m, f, z)
	for i := range z {
		guesses[i] = guess{z: z[i]}
	}
}

// aberth moves the open points, given f'/f and whether a point has settled.
func aberth(m *work.Meter, z []complex128, open []int, derivative func(complex128) (complex128, bool)) {
	for sweep := 0; len(open) > 0 && sweep < sweeps; sweep++ {
		var moved []int
		for _, i := range open {
			m.Tick(2 * len(z))
			pull, settled := derivative(z[i])
			if settled {
				continue
			}
			for j := range z {
				if j != i {
					pull -= reciprocal(z[i] - z[j])
				}
			}
			if next := z[i] - 1/pull; isFinite(next) {
				z[i], moved = next, append(moved, i)
			}
		}
		open = moved
	}
}

func isFinite(z complex128) bool { return !cmplx.IsNaN(z) && !cmplx.IsInf(z) }

// logarithmicDerivative returns f'/f at z, and whether f is lost in rounding there.
// Outside the unit circle it reverses f, so that nothing overflows.
func logarithmicDerivative(coefs []float64, z complex128) (quotient complex128, settled bool) {
	n, outside := len(coefs)-1, cmplx.Abs(z) > 1
	if outside {
		z = 1 / z
	}
	var value, slope complex128
	noise, size := 0.0, cmplx.Abs(z)
	for i := range coefs {
		c := coefs[n-i]
		if outside {
			c = coefs[i]
		}
		value, slope, noise = value*z+complex(c, 0), slope*z+value, noise*size+math.Abs(c)
	}
	if quotient = slope / value; outside {
		quotient = z * (complex(float64(n), 0) - z*quotient)
	}
	return quotient, cmplx.Abs(value) <= noise*0x1p-50
}
