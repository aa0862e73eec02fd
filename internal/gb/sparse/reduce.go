package sparse

import (
	"slices"
	"sync"

	"primdec/internal/algebra"
	"primdec/internal/algebra/monomial"
	"primdec/internal/algebra/work"
)

// lookupCost is the work of one search for a divisor.
const lookupCost = 8

// A reducer is the scratch space in which one vector at a time is brought to
// normal form.
type reducer struct {
	geobucket
	meter   *work.Meter
	columns []column
	result  vector
	arena   arena
	// multiplier is the constant by which fraction-free steps have scaled the vector.
	multiplier algebra.Coef
	// watch, if set, sees the length in bits of each big coefficient that is cancelled.
	watch              func(bits int)
	term, ratio, other monomial.Packed
}

// A column has the reducers of the terms in one column of the module.
type column struct {
	known *table // its vectors are in column 0, and serve any column; may be nil
	own   *table
	// superseded has a bit for each element of known, and of own, whose lead a later lead divides.
	superseded [2][]uint64
}

var reducers = sync.Pool{New: func() any { return new(reducer) }}

func newReducer(m *work.Meter, s *space, columns []column) *reducer {
	r := reducers.Get().(*reducer)
	r.space, r.meter, r.columns, r.watch = s, m, columns, nil
	r.term, r.ratio = slices.Grow(r.term[:0], s.w)[:s.w], slices.Grow(r.ratio[:0], s.w)[:s.w]
	r.other = slices.Grow(r.other[:0], s.w)[:s.w]
	return r
}

func (r *reducer) release() {
	r.columns, r.watch = nil, nil
	reducers.Put(r)
}

// load starts on v. Its first keep terms go to the result unreduced.
func (r *reducer) load(v vector, keep int) {
	r.start()
	for i := range keep {
		r.result.push(v.coefs[i], r.monomial(v, i))
	}
	clear(r.ratio)
	r.addMultiple(algebra.One, r.ratio, v, keep)
}

func (r *reducer) start() {
	r.clear()
	r.result.reset()
	r.multiplier = algebra.One
}

// loadPair starts on the S-vector of f and g.
func (r *reducer) loadPair(f, g vector, lcm monomial.Packed) {
	r.start()
	a, b := algebra.One, algebra.One
	if len(f.coefs) > 1 && len(g.coefs) > 1 {
		a, b = r.cofactors(f.coefs[0], g.coefs[0])
		a = r.field.Neg(a)
	}
	if len(f.coefs) <= 2 && len(g.coefs) <= 2 {
		r.loadTails(b, f, a, g, lcm)
		return
	}
	monomial.Div(r.ratio, lcm, r.monomial(f, 0))
	r.addMultiple(b, r.ratio, f, 1)
	monomial.Div(r.ratio, lcm, r.monomial(g, 0))
	r.addMultiple(a, r.ratio, g, 1)
}

// cofactors returns a and the leading coefficient b without their common factor.
func (r *reducer) cofactors(a, b algebra.Coef) (algebra.Coef, algebra.Coef) {
	if b.IsOne() {
		return a, b
	}
	g := algebra.GCD(a, b)
	return algebra.QuoExact(a, g), algebra.QuoExact(b, g)
}

// reduce moves the normal form of what was loaded to the result. With leadOnly
// it stops after the first irreducible term.
func (r *reducer) reduce(leadOnly bool) {
	for {
		c := r.pop(r.term)
		if c.IsZero() {
			return
		}
		switch e := r.reducerOf(r.term); {
		case e == nil:
			r.result.push(c, r.term)
			if leadOnly {
				return
			}
			r.meter.Tick(lookupCost)
		case len(e.coefs) == 1:
			r.meter.Tick(lookupCost)
		default:
			r.cancel(c, e)
		}
	}
}

// reducerOf returns a cheap element whose lead divides m, or nil.
func (r *reducer) reducerOf(m monomial.Packed) *element {
	c, mask := &r.columns[r.layout.Column(m)], r.layout.Mask(m)
	return c.own.cheaper(c.known.cheaper(nil, m, mask), m, mask)
}

// cancel subtracts the multiple of e that leads with c times the current term.
func (r *reducer) cancel(c algebra.Coef, e *element) {
	a, b := r.cofactors(c, e.coefs[0])
	terms := 0
	if !b.IsOne() {
		terms = r.multiply(b) + len(r.result.coefs)
		r.scale(r.result.coefs, b)
		r.multiplier = r.field.Mul(r.multiplier, b)
	}
	monomial.Div(r.ratio, r.term, r.monomial(e.vector, 0))
	terms += r.addMultiple(r.field.Neg(a), r.ratio, e.vector, 1)
	if _, small := c.Int64(); !small {
		terms *= 8 + c.Bits()/64*(1+b.Bits()/512)
		if r.watch != nil {
			r.watch(c.Bits())
		}
	}
	r.meter.Tick(lookupCost + terms)
}

// reducible reports whether a leading monomial of t divides a term of v after the first.
func (t *table) reducible(v vector) bool {
	for i := 1; i < len(v.coefs); i++ {
		if t.reduces(t.monomial(v, i)) {
			return true
		}
	}
	return false
}

func (t *table) reduces(m monomial.Packed) bool {
	return t.divisor(0, m, t.layout.Mask(m)) >= 0
}
