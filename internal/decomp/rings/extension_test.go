package rings_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/algebra/choice"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp/rings"
	"primdec/internal/decomp/rings/ringstest"
)

// The oracle is the basis of the preimage, in which the generator is one more variable.
func TestBasisOverExtensionIsThatOfThePreimage(t *testing.T) {
	basis := func(p rings.Problem, order algebra.Order, way string) (found []algebra.Poly) {
		policy, err := choice.NewPolicy([]string{"basis-over-extension=" + way}, nil)
		require.NoError(t, err)
		require.NoError(t, choice.Run(choice.With(t.Context(), policy, nil), 1, way, func(m *work.Meter) { found = p.BasisIn(m, order) }))
		return found
	}
	for h, head := range []string{
		ringstest.Gaussian, ringstest.GF8, ringstest.GF9,
		"ring R = (0,a), (x,y), dp; minpoly = 2*a^3-a-3;",
		"ring S = (0,a), (x,y), dp; minpoly = a^4+1; qring R = std(x^3-a*y^2);",
	} {
		for i := range 12 {
			coefficients := []string{"1", "-1", "a", "a^2+a"}[:2+2*min(i%4, 1)]
			gens := ringstest.RandomGenerators(rand.New(rand.NewPCG(uint64(h), uint64(i))), []string{"x", "y"}, coefficients)
			p, m := ringstest.Problem(t, head, gens), work.Background()
			want := p.Field().Basis(m, p.Ideal(m, p.Generators))
			require.Equal(t, fmt.Sprint(want), fmt.Sprint(basis(p, nil, "monic")), head+gens)
			// With a multiple of the generator, rational generators too go through the preimage.
			lex, padded := algebra.Lex(2), ringstest.Problem(t, head, gens+", (x+a)*"+strings.Split(gens, ",")[0])
			require.Equal(t, fmt.Sprint(basis(padded, lex, "preimage")), fmt.Sprint(basis(p, lex, "monic")), head+gens)
		}
	}
}
