package indexed

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
)

// Some exponents are too large for their fields in a key, and some rings have more variables than a mask has bits.
func TestTablesAgreeWithExponents(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, n := range []int{1, 3, 8, 70} {
		for _, order := range []algebra.Order{nil, algebra.Lex(n), algebra.LocalOrder(n), algebra.Eliminating(make(algebra.VarSet, n).With(n - 1))} {
			table := NewTable(n, order)
			queue, one := table.NewQueue(), table.Of(make(algebra.Exponents, n))
			for last := one; table.Len() < 200; {
				e := make(algebra.Exponents, n)
				for range 3 {
					e[random.IntN(n)] = random.Int32N([]int32{3, 300, 1 << 22}[random.IntN(3)])
				}
				a := table.Of(e)
				product := table.Shift(a, one, last)
				require.Equal(t, product, table.Of(table.Exp(product)))
				require.True(t, table.Divides(a, product) && table.Divides(table.LCM(a, last), product))
				require.Equal(t, e.Divides(table.Exp(last)), table.Divides(a, last))
				last = a
			}
			var want, got []Monomial
			for a := range Monomial(table.Len()) {
				queue.Add(a, a)
				want = append(want, a)
			}
			slices.SortFunc(want, func(a, b Monomial) int { return order.Compare(table.Exp(b), table.Exp(a)) })
			for !queue.IsEmpty() {
				got = append(got, queue.Pop())
			}
			require.Equal(t, want, got)
		}
	}
}
