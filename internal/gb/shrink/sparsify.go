package shrink

import (
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/ideal"
)

// Sparsified returns the whole quotient ring in affine coordinates in which the
// generators have at most half as many terms, if a greedy search within the
// budget finds any. It moves one variable at a time by a multiple of another,
// or by a constant.
func Sparsified(m *work.Meter, r *algebra.Ring, gens []algebra.Poly, budget int64) (p Piece, ok bool) {
	terms := algebra.Terms(gens)
	var trail *step
	m.Try(budget, func() {
		for {
			best, moved := bestShear(m, r, gens)
			if moved == nil {
				return
			}
			best.earlier = trail
			trail, gens = &best, moved
		}
	})
	if 2*algebra.Terms(gens) > terms {
		return p, false
	}
	p = Whole(m, ideal.New(m, r, gens...))
	p.trail, p.origin = trail, nil
	return p, true
}

// shearsTried is the number of the most promising moves that are made in full.
const shearsTried = 6

// A shear replaces variable v by v + slope*w, or by v + slope if w is negative.
type shear struct {
	v, w  int
	slope algebra.Coef
	votes int
}

// bestShear returns the move that shortens gens most, and what it makes of
// them; that is nil if none does.
func bestShear(m *work.Meter, r *algebra.Ring, gens []algebra.Poly) (best step, moved []algebra.Poly) {
	shears := promisingShears(m, r, gens)
	shortest := algebra.Terms(gens)
	for _, s := range shears[:min(len(shears), shearsTried)] {
		by := r.Constant(s.slope)
		if s.w >= 0 {
			by = by.Mul(r.Var(s.w))
		}
		t := coordinate(r.Var(s.v).Sub(by), s.v)
		if polys := t.apply(m, gens); algebra.Terms(polys) < shortest {
			best, moved, shortest = t, polys, algebra.Terms(polys)
		}
	}
	return best, moved
}

// promisingShears ranks the moves by the terms that they cancel to first order,
// less the terms that they create.
func promisingShears(m *work.Meter, r *algebra.Ring, gens []algebra.Poly) []shear {
	k, vars := r.Field, r.Support(gens).List()
	coefs := make([]map[string]algebra.Coef, len(gens))
	for i, f := range gens {
		coefs[i] = map[string]algebra.Coef{}
		for t := range f.Len() {
			coefs[i][string(f.Exp(t).AppendKey(nil))] = f.Coef(t)
		}
	}
	var shears []shear
	var key []byte
	for _, v := range vars {
		derivatives := algebra.Map(gens, func(f algebra.Poly) algebra.Poly { return f.Derivative(v) })
		for _, w := range append([]int{-1}, vars...) {
			if w == v {
				continue
			}
			m.Tick(4 * algebra.Terms(derivatives))
			var slopes []algebra.Coef
			for i, d := range derivatives {
				if w >= 0 {
					d = d.Mul(r.Var(w))
				}
				for t := range d.Len() {
					key = d.Exp(t).AppendKey(key[:0])
					if c, occurs := coefs[i][string(key)]; occurs {
						slopes = append(slopes, k.Neg(k.Div(c, d.Coef(t))))
					}
				}
			}
			slope, count := commonest(slopes)
			if votes := count - (algebra.Terms(derivatives) - len(slopes)); votes > 0 {
				shears = append(shears, shear{v, w, slope, votes})
			}
		}
	}
	slices.SortStableFunc(shears, func(s, t shear) int { return t.votes - s.votes })
	return shears
}

func commonest(values []algebra.Coef) (value algebra.Coef, count int) {
	slices.SortFunc(values, algebra.Coef.Compare)
	for start, i := 0, 1; i <= len(values); i++ {
		if i == len(values) || !values[i].Equal(values[start]) {
			if i-start > count {
				value, count = values[start], i-start
			}
			start = i
		}
	}
	return value, count
}
