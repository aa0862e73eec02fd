package shrink

import (
	"math/rand/v2"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/ideal"
)

var sparsifying = choice.Declare("sparser-coordinates", "search", "none")

// Sparsified returns the whole quotient ring in affine coordinates in which the
// generators have at most half as many terms, if a greedy search within the
// budget finds any. It moves one variable at a time by a multiple of another,
// or by a constant.
func Sparsified(m *work.Meter, r *algebra.Ring, gens []algebra.Poly, budget int64) (p Piece, ok bool) {
	terms := algebra.Terms(gens)
	var trail *step
	sparsifying.Try(m, budget, func() {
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
	// Terms are known by a hash that is linear in the exponents; a collision only misleads the ranking.
	random, marks := rand.New(rand.NewPCG(5, 6)), make([]uint64, r.N()+1)
	for v := range r.N() {
		marks[v+1] = random.Uint64()
	}
	type term struct {
		hash uint64
		coef algebra.Coef
	}
	k, coefs, derivatives := r.Field, map[uint64]algebra.Coef{}, make([][]term, r.N())
	for _, f := range gens {
		m.Tick(f.Len() * (8 + r.N()))
		offset := random.Uint64()
		for t := range f.Len() {
			hash := offset
			for v, e := range f.Exp(t) {
				hash += uint64(e) * marks[v+1]
			}
			coefs[hash] = f.Coef(t)
			for v, e := range f.Exp(t) {
				if c := k.Mul(k.Int(-int64(e)), f.Coef(t)); !c.IsZero() {
					derivatives[v] = append(derivatives[v], term{hash - marks[v+1], c})
				}
			}
		}
	}
	var shears []shear
	for v, derivative := range derivatives {
		for w := -1; w < r.N() && len(derivative) > 0; w++ {
			m.Tick(len(derivative))
			var met, by []algebra.Coef
			for _, t := range derivative {
				if c, occurs := coefs[t.hash+marks[w+1]]; occurs && w != v {
					met, by = append(met, c), append(by, t.coef)
				}
			}
			created := len(derivative) - len(met)
			if len(met) <= created {
				continue
			}
			m.Tick(30 * len(met))
			for i := range met {
				met[i] = k.Div(met[i], by[i])
			}
			if slope, count := commonest(met); count > created {
				shears = append(shears, shear{v, w, slope, count - created})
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
