package strong_test

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/gb/strong"
	"primdec/internal/output/peertest"
	"primdec/internal/parse"
)

var ring = algebra.NewRing(algebra.Rationals, "x", "y", "z")

func polys(t *testing.T, text string) []algebra.Poly {
	list, err := parse.Polys("test", text, algebra.Domain{Ring: ring})
	require.NoError(t, err)
	return list
}

func TestKnownBases(t *testing.T) {
	for gens, basis := range map[string]string{
		"0":            "[]",
		"-6, 10":       "[2]",
		"2*x, 3*y":     "[3*y 2*x x*y]",
		"4, 2*x+3":     "[1]",
		"5, 2*x+1":     "[5 x-2]",
		"4, x-2":       "[4 x+2]",
		"2*x-1, 3*x-1": "[1]",
		"2*x-y, x^2+x": "[2*x-y y^2+2*y x*y+y x^2+x]",
	} {
		assert.Equal(t, basis, fmt.Sprint(strong.New(work.Background(), ring, polys(t, gens)...).Basis()), gens)
	}
}

func TestOperations(t *testing.T) {
	m := work.Background()
	a := strong.New(m, ring, polys(t, "12*x, x^2")...)
	assert.Equal(t, "[3*x x^2]", fmt.Sprint(a.Saturate(m, ring.Int(2)).Basis()))
	assert.Equal(t, "[12 x]", fmt.Sprint(a.Quotient(m, ring.Var(0)).Basis()))
	assert.Equal(t, "6", a.Order(m, polys(t, "4*x*y+6*x+x^2")[0]).String())
	assert.Equal(t, "[2*y+1]", fmt.Sprint(strong.New(m, ring, polys(t, "2*x*y+x+y^5")...).LeadingCoefficients(m, ring.Set(1))))
	assert.ErrorIs(t, work.Run(context.Background(), 1, func(m *work.Meter) { strong.New(m, ring, polys(t, "x/2")...) }), strong.ErrFraction)
}

func randomPolys(random *rand.Rand, n int) []algebra.Poly {
	list := make([]algebra.Poly, n)
	for i := range list {
		b := ring.NewBuilder(3)
		for range 1 + random.IntN(3) {
			b.Add(algebra.Integer(random.Int64N(13)-6), algebra.Exponents{random.Int32N(3), random.Int32N(2), random.Int32N(2)})
		}
		list[i] = b.Poly()
	}
	return list
}

func TestBasisDependsOnTheIdealAlone(t *testing.T) {
	random, m := rand.New(rand.NewPCG(1, 2)), work.Background()
	for range 200 {
		gens := randomPolys(random, 3)
		mixed := slices.Clone(gens)
		slices.Reverse(mixed)
		mixed[0] = mixed[0].Add(mixed[1].Mul(randomPolys(random, 1)[0])).Neg()
		require.True(t, strong.New(m, ring, gens...).Equal(strong.New(m, ring, mixed[0]).Add(m, mixed[1:]...)), "%v", gens)
	}
}

// Three of these need the homogenised computation.
func TestIntersections(t *testing.T) {
	random, m := rand.New(rand.NewPCG(3, 4)), work.Background()
	for range 40 {
		f, g := randomPolys(random, 2), randomPolys(random, 2)
		a, b := strong.New(m, ring, f...), strong.New(m, ring, g...)
		meet := a.Intersect(m, b)
		require.True(t, a.Includes(m, meet) && b.Includes(m, meet))
		require.True(t, meet.Equal(b.Intersect(m, a)))
		require.True(t, meet.Quotient(m, g...).Equal(a.Quotient(m, g...)))
	}
}

func TestSingularAgrees(t *testing.T) {
	random, m := rand.New(rand.NewPCG(3, 4)), work.Background()
	write := func(list []algebra.Poly) string {
		text := "ideal(0"
		for _, f := range list {
			text += ", " + f.String()
		}
		return text + ")"
	}
	var script strings.Builder
	// The same ideal, and each of Singular's leading terms is a multiple of one of ours.
	script.WriteString(`ring R = integer, (x,y,z), dp;
		proc compare(int index, ideal theirs, ideal ours) {
			theirs = std(theirs);
			attrib(ours, "isSB", 1);
			if (size(reduce(theirs, ours)) + size(reduce(ours, theirs)) > 0) { index; }
		}`)
	for i := range 20 {
		f, g := randomPolys(random, 2), []algebra.Poly{ring.Int(12), randomPolys(random, 1)[0]}
		a, b := strong.New(m, ring, f...), strong.New(m, ring, g...)
		fmt.Fprintf(&script, "\ncompare(%d, %s, %s);", i, write(f), write(a.Basis()))
		fmt.Fprintf(&script, "\ncompare(%d, intersect(%s, %s), %s);", i, write(f), write(g), write(a.Intersect(m, b).Basis()))
		fmt.Fprintf(&script, "\ncompare(%d, quotient(%s, %s), %s);", i, write(f), write(g), write(a.Quotient(m, g...).Basis()))
	}
	assert.Empty(t, peertest.Singular(t, script.String()))
}

func TestSaturationsAreRepeatedQuotients(t *testing.T) {
	random, m := rand.New(rand.NewPCG(7, 8)), work.Background()
	repeated := func(a *strong.Ideal, f algebra.Poly) *strong.Ideal {
		for larger := a.Quotient(m, f); !larger.Equal(a); larger = a.Quotient(m, f) {
			a = larger
		}
		return a
	}
	for range 150 {
		a, f := strong.New(m, ring, randomPolys(random, 2)...), ring.Var(0).Add(ring.Int(2))
		require.True(t, a.Saturate(m, f).Equal(repeated(a, f)), "%v", a.Basis())
		require.True(t, a.TorsionFree(m).Equal(repeated(a, ring.Constant(strong.Denominator(a.Basis())))), "%v", a.Basis())
		product := a.Intersect(m, strong.New(m, ring, f))
		require.True(t, product.Equal(strong.New(m, ring, algebra.Map(a.Quotient(m, f).Basis(), f.Mul)...)), "%v", a.Basis())
	}
}
