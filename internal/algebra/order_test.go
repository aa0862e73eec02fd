package algebra

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// Each order must agree with the lexicographic order of the images under its matrix.
func TestOrdersAgreeWithTheirMatrices(t *testing.T) {
	r, rng := NewRing(Rationals, "x", "y", "z"), rand.New(rand.NewPCG(2, 3))
	for _, c := range []struct {
		order  Order
		matrix [3][3]int32
	}{
		{nil, [3][3]int32{{1, 1, 1}, {0, 0, -1}, {0, -1, 0}}},
		{Order(nil).Blocks(3), [3][3]int32{{1, 1, 1}, {0, 0, -1}, {0, -1, 0}}},
		{Lex(3), [3][3]int32{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}},
		{Weighted([]int{2, 1, 3}), [3][3]int32{{2, 1, 3}, {0, 0, -1}, {0, -1, 0}}},
		{Eliminating(r.Set(1)), [3][3]int32{{0, 1, 0}, {1, 0, 1}, {0, 0, -1}}},
	} {
		key := func(e Exponents) []int32 {
			var image []int32
			for _, row := range c.matrix {
				image = append(image, row[0]*e[0]+row[1]*e[1]+row[2]*e[2])
			}
			return image
		}
		for range 10 * rounds {
			d, e := randomExponents(3, rng), randomExponents(3, rng)
			require.Equal(t, slices.Compare(key(d), key(e)), c.order.Compare(d, e))
			f := randomPoly(r, rng)
			for i := range f.Len() {
				require.GreaterOrEqual(t, slices.Compare(key(f.Exp(c.order.Lead(f))), key(f.Exp(i))), 0)
			}
		}
	}
}

func TestVarSets(t *testing.T) {
	r := NewRing(Rationals, "x", "y", "z")
	s := r.Var(0).Mul(r.Var(2)).Add(r.One()).Support()
	assert.Equal(t, []int{0, 1, 2}, s.With(1).List())
	assert.Equal(t, []int{2}, s.Without(0).List())
	assert.Equal(t, []int{1}, s.Complement().List())
	assert.Equal(t, []int{0, 2}, s.List())
	assert.False(t, VarSet(nil).Has(0))
}
