package local

import (
	"math/rand/v2"
	"slices"

	"primdec/internal/algebra"
	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/lift"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/ideal"
)

var smoothness = choice.Declare("smooth", "jacobian", "general")

// smoothBudget bounds the work of the Jacobian test for each term of the prime
// and of the ideal. Beyond it the general way is no slower.
const smoothBudget = 20_000

// IsSmooth reports whether it could prove that the prime, which contains gens, is
// their ideal's isolated component: by the Jacobian criterion, if their Jacobian
// matrix has the rank of the prime's codimension.
//
// The rank is taken modulo the prime, a random point of its independent
// variables, and over Q a prime number. That can only lower it.
func IsSmooth(m *work.Meter, gens []algebra.Poly, prime *ideal.Ideal) (smooth bool) {
	budget := smoothBudget * int64(algebra.Terms(prime.Basis())+algebra.Terms(gens))
	smoothness.Try(m, budget, func() { smooth = hasFullRank(m, gens, prime) })
	return smooth
}

func hasFullRank(m *work.Meter, gens []algebra.Poly, prime *ideal.Ideal) bool {
	independent := prime.IndependentSets(m, prime)[0]
	at := lift.RandomFibre(prime.Ring(), independent, rand.New(rand.NewPCG(3, 4)))
	r := at.Ring
	for _, f := range prime.Basis() {
		// Otherwise an integer polynomial in the prime might not vanish in the fibre.
		if c, _ := r.Field.Image(f.Coef(0)); c.IsZero() {
			return false
		}
	}
	fibre := ideal.New(m, r, at.Of(m, prime.Basis()...)...)
	columns, codimension := r.Support(gens).List(), len(independent.Complement().List())
	type pivotRow struct {
		entries []algebra.Poly
		pivot   int
	}
	var echelon []pivotRow
	for _, f := range gens {
		f = f.Normalized()
		row := make([]algebra.Poly, len(columns))
		for i, v := range columns {
			m.Tick(4 + f.Len())
			row[i] = f.Derivative(v)
		}
		row = fibre.NormalForms(m, at.Of(m, row...))
		// The fibre has zero divisors. So there is no division and no step is
		// skipped: each entry is the image of one computed modulo the prime alone.
		for _, above := range echelon {
			c, pivot := row[above.pivot], above.entries[above.pivot]
			for i, entry := range above.entries {
				m.Tick(4 + 4*(entry.Len()*c.Len()+row[i].Len()*pivot.Len()))
				row[i] = row[i].Mul(pivot).Sub(entry.Mul(c))
			}
			row = fibre.NormalForms(m, row)
		}
		if pivot := slices.IndexFunc(row, func(g algebra.Poly) bool { return !g.IsZero() }); pivot >= 0 {
			echelon = append(echelon, pivotRow{row, pivot})
		}
		if len(echelon) == codimension {
			break
		}
	}
	return len(echelon) == codimension
}
