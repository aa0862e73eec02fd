package factor

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/factor/polygon"
)

var sparseFactoring = choice.Declare("factor-sparse", "polygon", "images")

// polygonTurn is the work that the polygon and the images get in turn: about 10 ms.
const polygonTurn = 1_000_000

// isSparse reports whether the dense images of f, in its main variable x, are large beside f itself.
func isSparse(f algebra.Poly, x int) bool {
	degree := f.DegreeIn(x)
	return degree >= 2*costlyDegree && f.Len() <= degree*f.Degree()/4
}

// factorSparse factors an f whose exponents are not collinear.
func (s factorizer) factorSparse(f algebra.Poly, x int) []Power {
	var parts []algebra.Poly
	powers := choice.Race(s.meter, sparseFactoring, polygonTurn,
		choice.Maybe("polygon", func() ([]Power, bool) {
			parts = s.splitByPolygon(f)
			return nil, parts != nil
		}),
		choice.Sure("images", func() []Power { return s.factorByImages(f, x) }))
	switch {
	case powers != nil:
		return powers
	case len(parts) == 1:
		return []Power{{f, 1}}
	}
	powers = s.factor(parts[0].Normalized())
	for _, power := range s.factor(parts[1].Normalized()) {
		if i := slices.IndexFunc(powers, func(p Power) bool { return p.Base.Equal(power.Base) }); i >= 0 {
			powers[i].Exponent += power.Exponent
		} else {
			powers = append(powers, power)
		}
	}
	return powers
}

func (s factorizer) splitByPolygon(f algebra.Poly) []algebra.Poly {
	return polygon.Split(s.meter, s.rng, f, polygon.Univariate{
		GCD: func(f, g algebra.Poly) algebra.Poly { return s.gcd(f.Normalized(), g.Normalized()) },
		Factor: func(f algebra.Poly) (bases []algebra.Poly, exponents []int) {
			for _, power := range s.factor(f.Normalized()) {
				bases, exponents = append(bases, power.Base), append(exponents, power.Exponent)
			}
			return bases, exponents
		},
	})
}
