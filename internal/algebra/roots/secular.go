package roots

import (
	"math"
	"math/big"
	"math/cmplx"
	"slices"

	"primdec/internal/algebra/work"
)

// Where cancellation hides the values of f from hardware arithmetic, f can be written
// anew from its true values at the guesses b, by Lagrange's formula:
//
//	f(x) = c * prod(x - b_j) * (1 + sum w_j/(x - b_j))
//
// The nearer the guesses are, the less cancels in that sum. So nearly all steps of
// Aberth's iteration can run in hardware (Bini and Robol's secular equation).

const (
	// rewritings bounds how often f is written anew.
	rewritings = 30
	// nodeBits is the precision of a guess as a point, and longestShift bounds that of a value.
	nodeBits     = 128
	longestShift = 1 << 12
	// closeEnough is the relative error below which a guess needs no further step.
	closeEnough = 0x1p-40
)

// sharpen improves guesses of moderate size, as far as it can.
func sharpen(m *work.Meter, f Poly, z []complex128) {
	for range rewritings {
		nodes := slices.Clone(z)
		weights, ok := secularWeights(m, f, nodes)
		if !ok {
			return
		}
		var open []int
		for i, w := range weights {
			if step := cmplx.Abs(w); step > closeEnough*cmplx.Abs(z[i]) {
				// The sum has a pole at the node itself.
				z[i] -= w * complex(min(1, 0x1p-20*cmplx.Abs(z[i])/step), 0)
				open = append(open, i)
			}
		}
		if open == nil {
			return
		}
		aberth(m, z, open, func(x complex128) (complex128, bool) { return secularDerivative(nodes, weights, x) })
	}
}

// secularWeights returns the w; ok is false if hardware cannot hold them.
func secularWeights(m *work.Meter, f Poly, nodes []complex128) (weights []complex128, ok bool) {
	shift := 64
	scaled := f.Scaled(shift)
	for i, b := range nodes {
		point := fromFloat(b, nodeBits)
		value := scaled.near(m, point, nodeBits)
		for shift < longestShift && max(value.Re.BitLen(), value.Im.BitLen()) < value.Radius.BitLen()+53 {
			shift *= 2
			scaled = f.Scaled(shift)
			value = scaled.near(m, point, nodeBits)
		}
		m.Tick(4 * len(nodes))
		w, exponent := value.float()
		product, scale := Ball{Re: f[len(f)-1], Im: new(big.Int)}.float()
		for j, other := range nodes {
			if j != i {
				product *= b - other
				_, e := math.Frexp(size(product))
				product, scale = ldexp(product, -e), scale+e
			}
		}
		if w = ldexp(w/product, exponent-shift-scale); !isFinite(w) {
			return nil, false
		}
		weights = append(weights, w)
	}
	return weights, true
}

// size is within a factor of two of the modulus.
func size(z complex128) float64 { return math.Abs(real(z)) + math.Abs(imag(z)) }

// secularDerivative returns f'/f at x, and whether f is lost in rounding there.
func secularDerivative(nodes, weights []complex128, x complex128) (quotient complex128, settled bool) {
	var slope complex128
	sum, noise := complex(1, 0), 1.0
	for j, b := range nodes {
		inverse := reciprocal(x - b)
		term := weights[j] * inverse
		quotient, sum, slope, noise = quotient+inverse, sum+term, slope-term*inverse, noise+size(term)
	}
	return quotient + slope/sum, !(size(sum) > 0x1p-50*(noise+size(x)*size(slope)))
}

func reciprocal(z complex128) complex128 {
	scale := 1 / (real(z)*real(z) + imag(z)*imag(z))
	if scale == 0 || math.IsInf(scale, 0) {
		return 1 / z
	}
	return complex(real(z)*scale, -imag(z)*scale)
}
