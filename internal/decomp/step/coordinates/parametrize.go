package coordinates

import (
	"math/big"
	"math/rand/v2"

	"primdec/internal/algebra"
	"primdec/internal/algebra/linear"
	"primdec/internal/algebra/roots"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/ideal"
	"primdec/internal/gb/quotient"
)

// A parametrization gives the points of a maximal ideal by the roots of one
// polynomial: at each, variable v is numerators[v] over denominator.
type parametrization struct {
	minimal, denominator roots.Poly
	numerators           []roots.Poly
}

// A numberField is the quotient by a maximal ideal. For guess and satisfies, any of finite length will do.
type numberField struct {
	*quotient.Algebra
	meter *work.Meter
	prime *ideal.Ideal
}

// form returns a linear one: at first a variable, and then ever more general ones.
func (k numberField) form(attempt int) algebra.Poly {
	r := k.prime.Ring()
	random, form := rand.New(rand.NewPCG(1, uint64(attempt))), r.Var(r.N()-1)
	for v := r.N() - 2; v >= max(0, r.N()-1-attempt*attempt); v-- {
		form = form.Add(r.Var(v).Scale(algebra.Integer(1 + random.Int64N(int64(attempt*attempt)))))
	}
	return form
}

// formsByImages are tried before the exact way.
const formsByImages = 5

func (k numberField) parametrize(opts Options) parametrization {
	if opts.System != nil && len(k.Standard) > exactDegree {
		for attempt := range formsByImages {
			if p, ok := k.byImages(*opts.System, k.form(opts.Skip+attempt)); ok {
				return p
			}
		}
	}
	return k.exactly(opts.Skip)
}

// generator returns the orbit under the dual of a linear form that generates the field. The search skips so many forms.
func (k numberField) generator(skip int) *linear.Orbit {
	for attempt := skip; ; attempt++ {
		// An unlucky prime could lower the degree of every guess, so the later ones are all proved.
		if guess := k.Dual(k.meter, k.form(attempt)).Guess(k.meter); len(guess.Minimal) > len(k.Standard) || attempt > skip+2 {
			if orbit := guess.Prove(k.meter); len(orbit.Minimal) > len(k.Standard) {
				return orbit
			}
		}
	}
}

// exactly needs no proof after the fact. Let t generate the field and have the
// minimal polynomial f, and let l take the constant term of a normal form. At a
// root z of f, the element h = f(t)/(t - z) vanishes at all points but one, so
// l(x*h) is x(z) times l(h). Both are polynomials in z; and l(h) is not zero, as it
// is monic and of lower degree than f.
func (k numberField) exactly(skip int) parametrization {
	m, r, degree := k.meter, k.prime.Ring(), len(k.Standard)
	orbit := k.generator(skip)
	p := parametrization{minimal: integral(m, orbit.Minimal)}
	// values has l(x * t^j) for j below the degree: first for x = 1, then for each variable.
	var values []algebra.Coef
	for v := -1; v < r.N(); v++ {
		form := r.One()
		if v >= 0 {
			form = k.prime.NormalForm(m, r.Var(v))
		}
		coordinates := k.Coordinates(form)
		for j := range degree {
			scale, functional := orbit.Power(j)
			var sum algebra.Coef
			for _, e := range coordinates {
				m.Tick(10 + scale.Bits()/8)
				sum = r.Field.Add(sum, r.Field.Mul(e.Value, functional[e.Index]))
			}
			values = append(values, r.Field.Mul(scale, sum))
		}
	}
	var product big.Int
	for rest := integral(m, values); len(rest) > 0; rest = rest[degree:] {
		numerator := make(roots.Poly, degree)
		for i := range numerator {
			numerator[i] = new(big.Int)
			for j, c := range p.minimal[i+1:] {
				m.Tick(2 + len(c.Bits())*len(rest[j].Bits())/8)
				numerator[i].Add(numerator[i], product.Mul(c, rest[j]))
			}
		}
		p.numerators = append(p.numerators, numerator)
	}
	p.denominator, p.numerators = p.numerators[0], p.numerators[1:]
	return p
}

// integral multiplies rational numbers by their least common denominator.
func integral(m *work.Meter, values []algebra.Coef) roots.Poly {
	common := big.NewInt(1)
	var t big.Int
	for _, c := range values {
		m.Tick(10 + len(common.Bits())*c.Bits()/256)
		common.Mul(common, t.Quo(c.Den(), t.GCD(nil, nil, common, c.Den())))
	}
	scaled := make(roots.Poly, len(values))
	for i, c := range values {
		m.Tick(10 + len(common.Bits())*c.Bits()/256)
		scaled[i] = new(big.Int).Mul(c.Num(), t.Quo(common, c.Den()))
	}
	return scaled
}

// primitive divides integers by their greatest common divisor.
func primitive(m *work.Meter, values []algebra.Coef) roots.Poly {
	var content algebra.Coef
	for _, c := range values {
		m.Tick(10 + content.Bits()*c.Bits()/256)
		content = algebra.GCD(content, c)
	}
	f := make(roots.Poly, len(values))
	for i, c := range values {
		f[i] = algebra.QuoExact(c, content).Num()
	}
	return f
}
