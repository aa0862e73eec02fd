package artinian

import (
	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/indexed"
)

// A row is a polynomial by falling monomials. It may have more coefficients than
// monomials: a multiple shares those of its row, and lacks the terms that are cut off.
type row struct {
	monomials []indexed.Monomial
	coefs     []algebra.Coef
}

func (f row) isZero() bool { return len(f.monomials) == 0 }

func (f row) lead() indexed.Monomial { return f.monomials[0] }

func (f row) tail() row { return row{f.monomials[1:], f.coefs[1:]} }

// A sum gathers multiples of rows, in the local order.
type sum struct {
	*indexed.Table
	meter *work.Meter
	ring  *algebra.Ring
	queue *indexed.Queue
	coefs []algebra.Coef
}

func newSum(m *work.Meter, r *algebra.Ring) *sum {
	table := indexed.NewTable(r.N(), algebra.LocalOrder(r.N()))
	return &sum{Table: table, meter: m, ring: r, queue: table.NewQueue()}
}

// add adds c times f.
func (s *sum) add(c algebra.Coef, f row) {
	k, cost := s.ring.Field, 1
	if k.Word() == 0 {
		cost = 100 + c.Bits()
	}
	s.meter.Tick(cost * len(f.monomials))
	s.coefs = indexed.Cover(s.Table, s.coefs)
	for i, a := range f.monomials {
		if s.coefs[a].IsZero() {
			s.queue.Add(a)
		}
		s.coefs[a] = k.Add(s.coefs[a], k.Mul(c, f.coefs[i]))
	}
}

// remainder empties the sum, and reduces it until its leading term stays: tails that are reduced
// grow dense. reducer returns a monic row that leads with a monomial, or the zero row.
func (s *sum) remainder(reducer func(indexed.Monomial) row) (rest row) {
	for !s.queue.IsEmpty() {
		s.meter.Tick(4)
		a := s.queue.Pop()
		c := s.coefs[a]
		if s.coefs[a] = (algebra.Coef{}); c.IsZero() {
			continue
		}
		if rest.isZero() {
			if g := reducer(a); !g.isZero() {
				s.add(s.ring.Field.Neg(c), g.tail())
				continue
			}
		}
		rest.monomials, rest.coefs = append(rest.monomials, a), append(rest.coefs, c)
	}
	return rest
}

// monic scales the non-zero f in place.
func (s *sum) monic(f row) row {
	k := s.ring.Field
	inverse := k.Inv(f.coefs[0])
	for i, c := range f.coefs {
		f.coefs[i] = k.Mul(inverse, c)
	}
	return f
}

func (s *sum) poly(f row) algebra.Poly {
	b := s.ring.NewBuilder(len(f.monomials))
	for i, a := range f.monomials {
		b.Add(f.coefs[i], s.Exp(a))
	}
	return b.Poly().Normalized()
}

func monomialRow(a indexed.Monomial) row {
	return row{[]indexed.Monomial{a}, []algebra.Coef{algebra.One}}
}
