package ideal

import "primdec/internal/algebra"

// maxGrowth bounds the factor by which a substitution may be expected to
// lengthen a term.
const maxGrowth = 64

// Solvable finds among polys one of the form c*v - value, where value is free of
// the variable v and cheap to put in its place. It prefers short values, then
// those of low degree.
func Solvable(polys []algebra.Poly) (index, v int, value algebra.Poly, ok bool) {
	for i, f := range polys {
		if ok && (f.Len() > polys[index].Len() || f.Len() == polys[index].Len() && f.Degree() >= polys[index].Degree()) {
			continue
		}
		for _, w := range f.LoneVariables() {
			if cheap(polys, i, w) {
				index, v, ok = i, w, true
			}
		}
	}
	if !ok {
		return 0, 0, value, false
	}
	f := polys[index]
	r := f.Ring()
	return index, v, r.Var(v).Sub(f.Scale(r.Field.Inv(f.Derivative(v).Coef(0)))), true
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
