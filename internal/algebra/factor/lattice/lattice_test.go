package lattice

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"primdec/internal/algebra/work"
)

func TestPlantedClassesAreFound(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for _, n := range []int{3, 10, 40} {
		// Position i is in class i mod 3; the last class is not a solution.
		want := make([][]int, 2)
		for i := range n {
			if i%3 < 2 {
				want[i%3] = append(want[i%3], i)
			}
		}
		k := NewKnapsack(work.Background(), n)
		for range n {
			weights := make([]int64, n)
			for i := range weights {
				weights[i] = rng.Int64N(1 << MaxBits)
			}
			for _, class := range want {
				weights[class[0]] = rng.Int64N(3) - 1
				for _, i := range class[1:] {
					weights[class[0]] -= weights[i]
				}
			}
			k.Constrain(weights, MaxBits, 2)
			require.GreaterOrEqual(t, k.Rank(), 2)
		}
		assert.Equal(t, 2, k.Rank())
		assert.Equal(t, want, k.Classes())
	}
}

func TestGramMinors(t *testing.T) {
	minors := gramMinors(work.Background(), [][]int64{{3, 0, 0}, {5, 2, 0}, {-7, 1 << 40, 1 << 32}})
	assert.Equal(t, "[1 9 36 664082786653543858176]", fmt.Sprint(minors))
}
