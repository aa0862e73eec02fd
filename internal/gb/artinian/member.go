package artinian

import (
	"math/big"

	"primdec/internal/algebra"
	"primdec/internal/gb/indexed"
)

// lookAhead is the number of divisions by a leading coefficient that one scaling of a sum provides for.
const lookAhead = 4

// A divider divides by a closed run over Q, without fractions.
type divider struct {
	*truncation
	// integral has the coprime integer coefficients of each element, by its first coefficient.
	integral map[*algebra.Coef][]*big.Int
	cells    []*big.Int
}

func (t *truncation) divider() *divider {
	d := &divider{truncation: t, integral: map[*algebra.Coef][]*big.Int{}}
	for _, f := range t.elements {
		common := algebra.One
		for _, c := range f.coefs {
			common = algebra.LCM(common, algebra.BigInteger(c.Den()))
		}
		for _, c := range f.coefs {
			d.integral[&f.coefs[0]] = append(d.integral[&f.coefs[0]], algebra.Rationals.Mul(c, common).Num())
		}
	}
	return d
}

func (d *divider) cell(a indexed.Monomial) *big.Int {
	if d.cells = indexed.Cover(d.Table, d.cells); d.cells[a] == nil {
		d.cells[a] = new(big.Int)
	}
	d.queue.Add(a)
	return d.cells[a]
}

// contains reports whether f, which has integer coefficients, lies in the ideal. After a no, the divider is spent.
func (d *divider) contains(f algebra.Poly) bool {
	for i := range f.Len() {
		if f.Exp(i).Degree() < d.bound {
			d.cell(d.Of(f.Exp(i))).Set(f.Coef(i).Num())
		}
	}
	var quotient, rest, product big.Int
	for !d.queue.IsEmpty() {
		a := d.queue.Pop()
		c := d.cells[a]
		if c.Sign() == 0 {
			continue
		}
		g := d.reducer(a)
		if g.isZero() {
			return false
		}
		coefs := d.integral[&g.coefs[0]]
		if quotient.QuoRem(c, coefs[0], &rest); rest.Sign() != 0 {
			d.scale(new(big.Int).Exp(rest.Quo(coefs[0], rest.GCD(nil, nil, &rest, coefs[0])), big.NewInt(lookAhead), nil))
			quotient.Quo(c, coefs[0])
		}
		c.SetInt64(0)
		d.meter.Tick(len(g.monomials) * (4 + len(quotient.Bits())*len(coefs[0].Bits())/8))
		for i, b := range g.monomials[1:] {
			to := d.cell(b)
			to.Sub(to, product.Mul(&quotient, coefs[i+1]))
		}
	}
	return true
}

func (d *divider) scale(factor *big.Int) {
	var product big.Int
	for _, c := range d.cells {
		if c != nil && c.Sign() != 0 {
			d.meter.Tick(4 + len(c.Bits())*len(factor.Bits())/8)
			c.Set(product.Mul(c, factor))
		}
	}
}
