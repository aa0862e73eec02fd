package factor

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
)

// Low degrees make edges parallel, shared and not square-free, and leave Factor to its images.
func TestPolygonAgreesWithImages(t *testing.T) {
	forEachField(t, func(t *testing.T, characteristic string, rng *rand.Rand) {
		verdicts := map[int]int{}
		for round := range 3 * rounds {
			r := newRing(t, characteristic, 2+round%3/2)
			f := r.One()
			for range 1 + rng.IntN(3) {
				f = f.Mul(randomPoly(r, rng, 2+rng.IntN(6), 1+rng.IntN(4), rng.IntN(2)))
			}
			if rng.IntN(3) == 0 {
				f = f.Add(randomPoly(r, rng, 1, 2, 0))
			}
			if f.Len() < 3 {
				continue
			}
			f, _ = withoutMonomial(f.Normalized())
			if _, collinear := newLine(f); collinear {
				continue
			}
			parts, want := newFactorizer(work.Background()).splitByPolygon(f), checkedFactor(t, f)
			switch verdicts[len(parts)]++; len(parts) {
			case 1:
				require.Equal(t, describe([]Power{{f, 1}}), describe(want))
			case 2:
				require.False(t, parts[0].IsConstant() || parts[1].IsConstant(), "%v", f)
				require.Equal(t, f.String(), parts[0].Mul(parts[1]).Normalized().String())
			}
		}
		assert.Greater(t, min(verdicts[1], verdicts[2]), 2*verdicts[0], "the polygon should mostly decide")
	})
}

func TestSparseProductsOfHighDegree(t *testing.T) {
	forEachField(t, func(t *testing.T, characteristic string, rng *rand.Rand) {
		for round := range rounds / 4 {
			r := newRing(t, characteristic, 2)
			// These have triangles with coprime sides for their polygons.
			triangle := func(a, b int) algebra.Poly {
				inside := randomPoly(r, rng, 4, 30, 2).Mul(r.Var(0)).Mul(r.Var(1))
				return r.VarPower(0, a).Add(r.VarPower(1, b)).Add(inside).Add(r.One())
			}
			powers := []Power{{triangle(150, 91), 1}, {triangle(77, 130), 1 + round%2}}
			require.Equal(t, describe(powers), describe(checkedFactor(t, expand(r, powers))))
		}
	})
}

func TestPolygonWithALongSegment(t *testing.T) {
	r := newRing(t, "17", 2)
	monomial := func(i, j int32) algebra.Poly { return r.Term(algebra.One, algebra.Exponents{i, j}) }
	f := monomial(900, 900).Add(monomial(401, 400)).Add(monomial(2, 1)).Add(monomial(1, 0)).Add(monomial(3, 3)).Add(r.One())
	powers := []Power{{f, 1}, {monomial(1, 1).Add(r.Int(5)), 1}}
	require.Equal(t, describe(powers), describe(checkedFactor(t, expand(r, powers))))
}
