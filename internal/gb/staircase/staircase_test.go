package staircase

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/algebra/algebratest"
	"primdec/internal/algebra/work"
)

// The degree is the number of standard monomials, summed over the largest
// independent sets with their variables set to 1.
func TestAgainstEnumeration(t *testing.T) {
	const n = 5
	for seed := range uint64(300) {
		m, s := work.Background(), algebratest.New(seed, 0, n)
		var gens []algebra.Exponents
		for _, f := range s.Polys(1+s.IntN(9), 1, 5) {
			gens = append(gens, f.Exp(0))
		}
		var largest []algebra.VarSet
		dimension, degree := -1, 0
		for bits := range 1 << n {
			set, local := s.Ring.Set(), make([]algebra.Exponents, len(gens))
			for i, g := range gens {
				local[i] = slices.Clone(g)
				for v := range n {
					if set[v] = bits>>v&1 == 1; set[v] {
						local[i][v] = 0
					}
				}
			}
			if size := len(set.List()); size >= dimension && Minimal(local)[0].Degree() > 0 {
				if size > dimension {
					dimension, largest = size, nil
				}
				largest = append(largest, set)
			}
		}
		for _, set := range largest {
			var local []algebra.Exponents
			for _, g := range gens {
				local = append(local, s.Ring.Term(algebra.One, g).Evaluate(set, slices.Repeat([]algebra.Coef{algebra.One}, n)).Exp(0))
			}
			degree += len(Standard(m, set.Complement(), local))
		}
		require.ElementsMatch(t, largest, IndependentSets(m, n, gens, 100))
		require.Equal(t, dimension, Dimension(m, n, gens))
		require.Equal(t, algebra.Integer(int64(degree)), Degree(m, n, gens, dimension))
	}
}

func TestDegreeBeyondAWord(t *testing.T) {
	gens := []algebra.Exponents{{1 << 30, 0, 0}, {0, 1 << 30, 0}, {0, 0, 1 << 30}, {1<<30 - 1, 1<<30 - 1, 1<<30 - 1}}
	require.Equal(t, "1237940039285380274899124223", Degree(work.Background(), 3, gens, 0).String())
}

func TestNumeratorCountsMonomials(t *testing.T) {
	const length = 9
	rng := rand.New(rand.NewPCG(4, 4))
	for range 200 {
		weights := []int{1, 1 + rng.IntN(2), 1 + rng.IntN(3)}
		gens := make([]algebra.Exponents, rng.IntN(6))
		for i := range gens {
			gens[i] = algebra.Exponents{rng.Int32N(4), rng.Int32N(4), rng.Int32N(3)}
			gens[i][rng.IntN(3)]++
		}
		want := make([]int64, length)
		for i := range int32(length * length * length) {
			e := algebra.Exponents{i % length, i / length % length, i / length / length}
			d := int(e[0]) + int(e[1])*weights[1] + int(e[2])*weights[2]
			if d < length && !slices.ContainsFunc(gens, func(g algebra.Exponents) bool { return g.Divides(e) }) {
				want[d]++
			}
		}
		got := Numerator(work.Background(), gens, weights, length)
		for _, w := range weights {
			for d := w; d < length; d++ {
				got[d] += got[d-w]
			}
		}
		require.Equal(t, want, got, gens)
	}
}
