package rings_test

import (
	"fmt"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/algebra/algebratest"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/rings"
	"primdec/internal/decomp/rings/ringstest"
	"primdec/internal/decomp/run"
	"primdec/internal/output/peertest"
)

func shortResult(m *work.Meter, p rings.Problem, primary bool) decomp.Result {
	g := p.Graph(m)
	return g.ShortResult(m, g.Base.Assemble(m, run.Inline(m, g.Base.Decompose(), primary), primary))
}

func TestShortGeneratorsAreVerified(t *testing.T) {
	random, m := rand.New(rand.NewPCG(5, 6)), work.Background()
	for _, head := range []string{ringstest.Plain, ringstest.Gaussian, ringstest.GF9, ringstest.Imperfect, ringstest.Cross, ringstest.Whole} {
		for range 6 {
			gens := ringstest.RandomGenerators(random, []string{"x", "y"}, []string{"1", "-1", "3"}) + ", z-x^2*y-w, w+x*y-1"
			p := ringstest.Problem(t, strings.Replace(head, "(x,y)", "(x,y,z,w)", 1), gens)
			for _, primary := range []bool{true, false} {
				require.NoError(t, p.Verify(m, rings.Claim{Result: shortResult(m, p, primary)}), "%s %s", head, gens)
			}
			require.NoError(t, p.VerifyRadical(m, p.Graph(m).ShortRadical(m)), "%s %s", head, gens)
		}
	}
}

func TestShortGeneratorsHoldInTheUsersCoordinates(t *testing.T) {
	m := work.Background()
	p := ringstest.Problem(t, "ring R = 0, (x,y,z,w), dp;", "z-x^2-y^3, w-z*x, x*y^2*z, x^2*y")
	short, long := shortResult(m, p, true), ringstest.Decompose(m, p, true)
	var primes decomp.PrimeSet
	for _, c := range long.Components {
		primes.Add(c.Prime)
	}
	require.Len(t, short.Components, len(long.Components))
	for _, c := range short.Components {
		assert.True(t, primes.Has(p.Ideal(m, c.Prime).Basis()), "%v", c.Prime)
	}
}

func TestAPrimeKeepsItsGenerators(t *testing.T) {
	m := work.Background()
	for _, gens := range []string{"t^3-x, t^4-y, t^5-z", "x*y-1, t*y-z^2-x", "x*z-y^2, x*t-y*z, y*t-z^2"} {
		p := ringstest.Problem(t, "ring R = 0, (x,y,z,t), dp;", gens)
		own := algebra.Map(p.Generators, algebra.Poly.Normalized)
		assert.Equal(t, fmt.Sprint(own), fmt.Sprint(shortResult(m, p, true).Components[0].Prime))
		assert.Equal(t, fmt.Sprint(own), fmt.Sprint(shortResult(m, p, false).Components[0].Prime))
		assert.Equal(t, fmt.Sprint(own), fmt.Sprint(p.Graph(m).ShortRadical(m)))
	}
}

func TestMinimalGeneratorsAgreeWithSingular(t *testing.T) {
	m := work.Background()
	var script strings.Builder
	var counts []string
	for seed := range uint64(60) {
		s := algebratest.New(seed, []uint64{0, 2, 32003}[seed%3], 4)
		gens := s.Polys(3+s.IntN(4), 1, 3)
		for i, f := range gens {
			gens[i] = s.Monomial(f.Degree() + 1).Add(s.Monomial(f.Degree() + 1).Scale(s.Coef())).Add(s.Monomial(f.Degree() + 1))
		}
		p := rings.Problem{Domain: algebra.Domain{Ring: s.Ring}, Generators: gens}
		short := p.TrivialGraph().Short(m, p.Basis(m))
		require.True(t, p.Ideal(m, short).Equal(p.Ideal(m, gens)), "%v", gens)
		counts = append(counts, strconv.Itoa(len(short)))
		script.WriteString(s.Singular("dp", gens) + "size(minbase(I)); kill R;\n")
	}
	assert.Equal(t, counts, strings.Fields(peertest.Singular(t, script.String())))
}
