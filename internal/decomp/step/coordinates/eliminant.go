package coordinates

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/rare"
	"primdec/internal/gb/f4"
	"primdec/internal/gb/ideal"
	"primdec/internal/gb/modular"
)

// A System is equations with all of their minimal primes.
type System struct {
	Equations []algebra.Poly
	Primes    []*ideal.Ideal
}

// exactDegree is that of a field up to which exact powers of an element cost less than its images.
var exactDegree = rare.Choose(16, 1)

// byImages lifts a parametrization by a linear form, and proves it by the few equations of the system. It may decline.
//
// Its points satisfy the equations, and so each lies on one of their minimal primes. Modulo a prime they
// are the distinct points of this one, and lie on no other. So over Q they are distinct, and lie on this one.
func (k numberField) byImages(system System, form algebra.Poly) (p parametrization, ok bool) {
	m, r := k.meter, k.prime.Ring()
	var monomials []algebra.Exponents
	for _, u := range k.Standard {
		if u.Degree() == 1 {
			monomials = append(monomials, u)
		}
	}
	polys, witness := modular.Univariate(m, f4.NewOperator(m, k.prime.Basis(), k.Standard, form.Normalized()), monomials)
	if polys == nil {
		return p, false
	}
	p.minimal = primitive(m, polys[0])
	slope := make([]algebra.Coef, len(k.Standard))
	for i := range slope {
		slope[i] = r.Field.Mul(polys[0][i+1], algebra.Integer(int64(i+1)))
	}
	// Each variable is an affine combination of the standard ones.
	values := slices.Clone(slope)
	for v := range r.N() {
		sum, normal := make([]algebra.Coef, len(slope)), k.prime.NormalForm(m, r.Var(v))
		for t := range normal.Len() {
			term := slope
			if at := slices.IndexFunc(monomials, func(u algebra.Exponents) bool { return slices.Equal(u, normal.Exp(t)) }); at >= 0 {
				term = polys[at+1]
			}
			m.Tick(len(sum) * (10 + term[0].Bits()/16))
			r.Field.AddScaled(sum, normal.Coef(t), term)
		}
		values = append(values, sum...)
	}
	p.numerators = slices.Collect(slices.Chunk(integral(m, values), len(slope)))
	p.denominator, p.numerators = p.numerators[0], p.numerators[1:]
	return p, !m.MustProve() || k.isApart(system.Primes, witness) && p.satisfies(k, system.Equations)
}

// isApart reports whether, over the field, the prime has no zero in common with any of the others.
func (k numberField) isApart(primes []*ideal.Ideal, field algebra.Field) bool {
	image, ok := k.prime.Image(field)
	return ok && !slices.ContainsFunc(primes, func(other *ideal.Ideal) bool {
		return !other.Equal(k.prime) && !image.Add(k.meter, ideal.Images(image.Ring(), other.Basis())...).IsUnit()
	})
}

// satisfies reports whether the equations vanish at all the points.
func (p parametrization) satisfies(k numberField, equations []algebra.Poly) bool {
	values, homogeneous := append(slices.Clip(p.numerators), p.denominator), k.prime.Ring().Extend(1)
	return !slices.ContainsFunc(equations, func(f algebra.Poly) bool {
		return !f.IsZero() && !dividesValue(k.meter, p.minimal, f.Normalized().Homogenize(homogeneous), values)
	})
}
