package integer

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"primdec/internal/algebra/work"
)

func polyOf(coefs ...int64) Poly {
	f := make(Poly, len(coefs))
	for i, c := range coefs {
		f[i] = big.NewInt(c)
	}
	return f
}

func product(factors []Poly) Poly {
	f := polyOf(1)
	for _, g := range factors {
		next := make(Poly, len(f)+len(g)-1)
		for i := range next {
			next[i] = coefficient(work.Background(), f, g, i)
		}
		f = next
	}
	return f
}

// written ignores signs.
func written(factors ...Poly) (texts []string) {
	for _, f := range factors {
		if f.lead().Sign() < 0 {
			f = f.mapCoefs((*big.Int).Neg)
		}
		texts = append(texts, fmt.Sprint(f))
	}
	return texts
}

// eisenstein returns a primitive polynomial that is irreducible by Eisenstein's criterion at 2.
func eisenstein(rng *rand.Rand, degree int, bound int64) Poly {
	coefs := make([]int64, degree+1)
	for i := range coefs {
		coefs[i] = 2 * (rng.Int64N(2*bound) - bound)
	}
	coefs[0], coefs[degree] = 2*coefs[0]+2, coefs[degree]+1
	return polyOf(coefs...).primitive()
}

func TestIrreducibleFactorsComeBack(t *testing.T) {
	m, rng := work.Background(), rand.New(rand.NewPCG(1, 1))
	// These split modulo every prime: the minimal polynomials of sqrt(2) + sqrt(3), and of that plus sqrt(5).
	splitting := []Poly{polyOf(1, 0, -10, 0, 1), polyOf(576, 0, -960, 0, 352, 0, -40, 0, 1)}
	for range 80 {
		var factors []Poly
		for i := range 1 + rng.IntN(4) {
			factors = append(factors, eisenstein(rng, 1+2*i+rng.IntN(2), 2<<rng.IntN(55)))
		}
		for _, f := range splitting[:rng.IntN(3)] {
			factors = append(factors, f.translate(m, big.NewInt(rng.Int64N(9))))
		}
		require.ElementsMatch(t, written(factors...), written(Factor(m, rng, product(factors))...))
	}
}

func TestShortcutsAgreeWithLifting(t *testing.T) {
	m, rng := work.Background(), rand.New(rand.NewPCG(2, 2))
	for n := 2; n <= 30; n++ {
		for _, constant := range []int64{-1, 1} {
			coefs := make([]int64, n+1)
			coefs[0], coefs[n] = constant, 1
			for _, f := range []Poly{polyOf(coefs...), polyOf(coefs...).translate(m, big.NewInt(3))} {
				require.ElementsMatch(t, written(factorByLifting(m, rng, f)...), written(Factor(m, rng, f)...), "%v", f)
			}
		}
	}
}
