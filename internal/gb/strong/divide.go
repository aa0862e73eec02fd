package strong

import (
	"cmp"

	"primdec/internal/algebra"
	"primdec/internal/gb/indexed"
)

// divisors are vectors with positive leading coefficients, by which others are reduced.
type divisors struct {
	*space
	// elements only grows, and an element changes only its tail.
	elements []vector
	// moduli has for each column the last constant among them, or 0.
	moduli   [2]algebra.Coef
	reducers []reducer
}

// A reducer is what is known of the division of one monomial.
type reducer struct {
	// seen counts the elements that have been looked at, and best is 1 more than the index of the best.
	seen, best int32
	// multiple is the last one of that element which led with the monomial.
	multiple *vector
}

func (s *space) divisors(elements []vector) *divisors {
	d := &divisors{space: s}
	for _, f := range elements {
		d.append(f)
	}
	return d
}

func (d *divisors) append(f vector) {
	d.elements = append(d.elements, f)
	if t := f.lead(); len(f.coefs) == 1 && d.degree(t.monomial) == 0 {
		d.moduli[d.column(t.monomial)] = t.coef
	}
}

// best returns, of the elements whose leading monomials divide a, the shortest with the least
// leading coefficient, if there is one. In a strong basis that coefficient divides all the others.
func (d *divisors) best(a indexed.Monomial) (g vector, ok bool) {
	d.reducers = indexed.Cover(d.Table, d.reducers)
	r := &d.reducers[a]
	if r.best > 0 {
		g = d.elements[r.best-1]
	}
	d.meter.Tick(4 + (len(d.elements)-int(r.seen))/4)
	for ; int(r.seen) < len(d.elements); r.seen++ {
		f := d.elements[r.seen]
		if d.spans(f.monomials[0], a) && (g.isZero() || cmp.Or(f.coefs[0].Compare(g.coefs[0]), len(f.coefs)-len(g.coefs)) < 0) {
			g, r.best = f, r.seen+1
		}
	}
	return g, r.best > 0
}

// multipleAt is multiple for the best element at a, and keeps it for the next time.
func (d *divisors) multipleAt(g vector, a indexed.Monomial) vector {
	r := &d.reducers[a]
	if r.multiple == nil || &r.multiple.coefs[0] != &g.coefs[0] {
		r.multiple = new(d.multiple(g, a))
	}
	return *r.multiple
}

// remainder empties the sum of the space, and makes every coefficient as small as the
// elements allow. By a strong basis, that is a normal form.
func (d *divisors) remainder() vector { return d.appendRemainder(vector{}) }

func (d *divisors) appendRemainder(rest vector) vector {
	for !d.sum.queue.IsEmpty() {
		a, c := d.sum.pop()
		if modulus := d.moduli[d.column(a)]; !modulus.IsZero() {
			d.sum.divide(c, modulus)
		}
		if c.Sign() == 0 {
			continue
		}
		if g, ok := d.best(a); ok {
			if q := d.sum.divide(c, g.coefs[0]); !q.IsZero() {
				d.sum.add(z.Neg(q), d.multipleAt(g, a).tail())
			}
		}
		if c.Sign() != 0 {
			rest = rest.with(algebra.BigInteger(c), a)
		}
	}
	return rest
}

// reduce returns the remainder of c times f.
func (d *divisors) reduce(c algebra.Coef, f vector) vector {
	d.sum.add(c, f)
	return d.remainder()
}

// reduceTail returns f or -f, whichever leads with a positive coefficient, with the remainder of its tail.
func (d *divisors) reduceTail(f vector) vector {
	sign := algebra.Integer(int64(f.coefs[0].Sign()))
	d.sum.add(sign, f.tail())
	return d.appendRemainder(vector{}.with(z.Mul(sign, f.coefs[0]), f.monomials[0]))
}
