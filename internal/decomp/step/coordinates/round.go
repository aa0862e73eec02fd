package coordinates

import (
	"math/big"

	"primdec/internal/algebra/roots"
)

// suspicion is how many bits beyond the last digit a number must agree with a
// half, before it is worth finding out whether it is one.
const suspicion = 64

// A rounder turns balls into whole numbers of the last digit.
type rounder struct {
	field numberField
	// unit is 10^digits.
	unit *big.Int
	// gaps has the results of gap so far.
	gaps map[int]int
}

// points returns those at the roots; ok is false if that takes more precision.
func (r rounder) points(p parametrization, found []roots.Root, bits uint) (points []point, ok bool) {
	m, shift := r.field.meter, 2*int(bits)-p.denominator.Bits()
	denominator, numerators := p.denominator.Scaled(shift), make([]roots.Poly, len(p.numerators))
	for v, f := range p.numerators {
		numerators[v] = f.Scaled(shift)
	}
	for _, z := range found {
		below, at := denominator.At(m, z.Ball, bits), point{real: z.IsReal()}
		for v, f := range numerators {
			x, ok := roots.Quo(f.At(m, z.Ball, bits), below, bits)
			if !ok {
				return nil, false
			}
			for _, centre := range []*big.Int{x.Re, x.Im} {
				n, ok := r.round(v, centre, x.Radius, bits)
				if !ok {
					return nil, false
				}
				at.parts = append(at.parts, n)
			}
		}
		points = append(points, at)
	}
	return points, true
}

// round returns the nearest decimal to a part of variable v that lies within radius of centre.
func (r rounder) round(v int, centre, radius *big.Int, bits uint) (n *big.Int, ok bool) {
	half := new(big.Int).Lsh(big.NewInt(1), bits-1)
	nearest := func(x *big.Int) *big.Int { return x.Rsh(x.Add(x.Mul(x, r.unit), half), bits) }
	low, high := nearest(new(big.Int).Sub(centre, radius)), nearest(new(big.Int).Add(centre, radius))
	if low.Cmp(high) == 0 {
		return low, true
	}
	// The part lies within 2^-known of the half between the two.
	known := int(bits) - radius.BitLen() - 1
	if known < r.unit.BitLen()+suspicion || known < r.gap(v) {
		return nil, false
	}
	if high.Sign() > 0 {
		return high, true
	}
	return low, true
}

// gap returns a g such that a part of a value x of variable v is either a half
// of the last digit, or further than 2^-g from it.
//
// Let the minimal polynomial of x have degree d and integer coefficients below H,
// with the leading one c. For such a half h, the number 2*unit*c * (2 Re x - 2h) is
// an algebraic integer of degree at most d^2, whose conjugates lie below 32*unit*H.
// If it is not zero, their product is at least 1 (Liouville). The imaginary part
// brings in i, which doubles the degree.
func (r rounder) gap(v int) int {
	if r.gaps[v] == 0 {
		k := r.field
		minimal := integral(k.meter, k.Dual(k.meter, k.prime.Ring().Var(v)).Orbit(k.meter).Minimal)
		d := len(minimal) - 1
		r.gaps[v] = 2 * d * d * (5 + r.unit.BitLen() + minimal.Bits())
	}
	return r.gaps[v]
}
