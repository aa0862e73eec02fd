package parse_test

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/parse"
)

func randomPoly(random *rand.Rand, ring *algebra.Ring, terms int) algebra.Poly {
	b := ring.NewBuilder(terms)
	for range terms {
		e := make(algebra.Exponents, ring.N())
		for range random.IntN(6) {
			e[random.IntN(len(e))] += 1 + random.Int32N(9)
		}
		c := ring.Field.BigInt(new(big.Int).Lsh(big.NewInt(random.Int64N(199)-99), random.UintN(4)/3*70))
		b.Add(ring.Field.Div(c, ring.Field.Int(1+random.Int64N(8)/7*random.Int64N(6))), e)
	}
	return b.Poly()
}

func TestPolysReadsWhatStringWrites(t *testing.T) {
	names := strings.Fields("x xy y x2 e E1 x(1)(2) x(1) x(-1) x_(1,2) x_(-1) x_{1,2} x_1 x_1a x[3] $.1 y' @t _u α f I ideal meet")
	random := rand.New(rand.NewPCG(1, 2))
	wide, err := algebra.NewField(new(big.Int).Sub(new(big.Int).Lsh(big.NewInt(1), 127), big.NewInt(1)))
	require.NoError(t, err)
	for _, k := range []algebra.Field{algebra.Rationals, algebra.WordField(7), wide} {
		domain := algebra.Domain{Ring: algebra.NewRing(k, names...)}
		for range 200 {
			polys := []algebra.Poly{randomPoly(random, domain.Ring, random.IntN(6)), randomPoly(random, domain.Ring, 3)}
			again, err := parse.Polys("p", joined(polys), domain)
			require.NoError(t, err)
			require.Equal(t, joined(polys), joined(again))
		}
	}
}

func TestPolysTakesOrdinaryNotation(t *testing.T) {
	domain := algebra.Domain{Ring: algebra.NewRing(algebra.Rationals, "x", "y", "a"), Symbols: 1}
	for text, want := range map[string]string{
		"(a^2+1)*x": "x*a^2+x", "(x, 2xy^2)": "x, 2*x*y^2", "x/a + y": "y*a+x", "": "",
	} {
		polys, err := parse.Polys("p", text, domain)
		require.NoError(t, err)
		assert.Equal(t, want, joined(polys))
	}
	_, err := parse.Polys("--prime", "x, w", domain)
	assert.ErrorContains(t, err, "--prime:1:4: unknown name w: the variables are x, y, a")
}

func BenchmarkReadSmall(b *testing.B) {
	text := []byte("ring r=0,(x,y,z),dp; ideal I=x^2*y-3*z, x*y;")
	for b.Loop() {
		_, err := parse.Read("in", text, parse.Options{})
		require.NoError(b, err)
	}
}

func BenchmarkReadLarge(b *testing.B) {
	random := rand.New(rand.NewPCG(3, 4))
	ring := algebra.NewRing(algebra.Rationals, strings.Split("abcdefghijkl", "")...)
	polys := make([]algebra.Poly, 500)
	for i := range polys {
		polys[i] = randomPoly(random, ring, 1000)
	}
	variables := strings.Join(ring.Names, ",")
	for _, c := range [][2]string{
		{"singular", "ring r=0,(" + variables + "),dp; ideal I=%s;"},
		{"m2", "R=QQ[" + variables + "]; I=ideal(%s)"},
		{"plain", "%s"},
	} {
		text := fmt.Appendf(nil, c[1], joined(polys))
		b.Run(c[0], func(b *testing.B) {
			b.SetBytes(int64(len(text)))
			for b.Loop() {
				_, err := parse.Read("in", text, parse.Options{})
				require.NoError(b, err)
			}
		})
	}
}
