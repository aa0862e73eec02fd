package ideal

import "primdec/internal/algebra"

// maxGrowth bounds the factor by which a substitution may be expected to
// lengthen a term.
const maxGrowth = 64

// Solvable finds among polys one of the form c*v - value, where value is free of
// the variable v and cheap to put in its place. It prefers short values, then
// those of low degree.
func Solvable(polys []algebra.Poly) (index, v int, value algebra.Poly, ok bool) {
	term := -1
	for i, f := range polys {
		if term >= 0 && (f.Len() > polys[index].Len() || f.Len() == polys[index].Len() && f.Degree() >= polys[index].Degree()) {
			continue
		}
		// Linear terms come last, but for the constant.
		for t := f.Len() - 1; t >= 0 && f.Exp(t).Degree() <= 1; t-- {
			if w, alone := loneVariable(f, t); alone && cheap(polys, i, w) {
				index, v, term = i, w, t
			}
		}
	}
	if term < 0 {
		return 0, 0, value, false
	}
	f := polys[index]
	r := f.Ring()
	return index, v, r.Var(v).Sub(f.Scale(r.Field.Inv(f.Coef(term)))), true
}

// loneVariable returns the variable that term t of f is, if it occurs in no other term.
func loneVariable(f algebra.Poly, t int) (int, bool) {
	for v, e := range f.Exp(t) {
		if e == 0 {
			continue
		}
		for i := range f.Len() {
			if i != t && f.Exp(i)[v] > 0 {
				return 0, false
			}
		}
		return v, true
	}
	return 0, false
}

func cheap(polys []algebra.Poly, solved, v int) bool {
	length := polys[solved].Len() - 1
	if length <= 1 {
		return true
	}
	for i, f := range polys {
		growth := 1
		for d := f.DegreeIn(v); i != solved && d > 0; d-- {
			if growth *= length; growth > maxGrowth {
				return false
			}
		}
	}
	return true
}
