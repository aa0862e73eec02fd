package sparse

import (
	"primdec/internal/algebra"
	"primdec/internal/algebra/monomial"
)

// loadTails is loadPair for vectors of at most two terms, whose tails are to be scaled
// by a and b. For as long as the reducers are as short, the S-vector is two terms that
// are rewritten in place; mostly they meet and cancel. Only the rest goes into the geobucket.
func (r *reducer) loadTails(a algebra.Coef, f vector, b algebra.Coef, g vector, lcm monomial.Packed) {
	high, low := r.term, r.other
	a, b = r.rewrite(high, a, lcm, f), r.rewrite(low, b, lcm, g)
	for {
		order := 1
		if a.IsZero() {
			order = -1
		} else if !b.IsZero() {
			order = r.layout.Compare(high, low)
		}
		if order < 0 {
			high, low, a, b = low, high, b, a
		} else if order == 0 {
			a, b = r.field.Add(a, b), algebra.Coef{}
		}
		if _, small := a.Int64(); a.IsZero() || !small {
			break
		}
		e := r.reducerOf(high)
		if e == nil {
			r.result.push(a, high)
			a = algebra.Coef{}
		} else if len(e.coefs) > 2 || !e.coefs[0].IsOne() {
			break
		} else {
			a = r.rewrite(high, r.field.Neg(a), high, e.vector)
		}
		r.meter.Tick(lookupCost)
	}
	clear(r.ratio)
	r.addLoose(a, high)
	r.addLoose(b, low)
}

// rewrite writes into m the tail of the multiple of v that leads with the monomial
// from, and returns c times its coefficient. That is zero if v is a single term.
func (r *reducer) rewrite(m monomial.Packed, c algebra.Coef, from monomial.Packed, v vector) algebra.Coef {
	if len(v.coefs) == 1 {
		return algebra.Coef{}
	}
	r.layout.Replace(m, from, v.words[:r.w], v.words[r.w:])
	return r.field.Mul(c, v.coefs[1])
}

func (r *reducer) addLoose(c algebra.Coef, m monomial.Packed) {
	if !c.IsZero() {
		r.addTerm(&r.buckets[0], c, r.ratio, m)
	}
}
