package sparse

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/algebra/monomial"
)

func TestQueueGivesTheLeastPair(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	var q queue
	for _, n := range []int{3, 12, 40} {
		for _, order := range []algebra.Order{nil, algebra.Lex(n)} {
			layout := monomial.NewLayout(order, make(algebra.VarSet, n).Complement(), monomial.NarrowestField)
			q.reset(&space{layout: layout, w: layout.Words})
			waiting := map[ref]func() (int, monomial.Packed){}
			push := func(name ref) {
				e, lcm, sugar := make(algebra.Exponents, n), make(monomial.Packed, layout.Words), random.IntN(4)
				// Many agree in all the bits that a key has room for.
				for v := range random.IntN(n + 1) {
					e[v] = random.Int32N(4)
				}
				if order != nil {
					slices.Reverse(e)
				}
				layout.Pack(lcm, e, random.IntN(2))
				q.push(pair{sugar: sugar, older: name}, lcm)
				waiting[name] = func() (int, monomial.Packed) { return sugar, lcm }
			}
			for name := range ref(400) {
				push(name)
			}
			for name := ref(400); !q.isEmpty(); name++ {
				p := q.pop()
				require.Contains(t, waiting, p.older)
				delete(waiting, p.older)
				for _, other := range waiting {
					if sugar, lcm := other(); sugar < p.sugar || sugar == p.sugar && layout.Compare(lcm, q.lcm(p)) < 0 {
						require.Fail(t, "a lesser pair is left")
					}
				}
				if name%3 == 0 {
					push(name)
				}
			}
			require.Empty(t, waiting)
		}
	}
}
