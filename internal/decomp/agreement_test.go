package decomp_test

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/engine/plan"
	"primdec/internal/decomp/engine/tree"
	"primdec/internal/decomp/paper/ehv"
	"primdec/internal/decomp/paper/gtz"
	"primdec/internal/decomp/paper/noro"
	"primdec/internal/decomp/paper/sy"
	"primdec/internal/decomp/paper/syc"
	"primdec/internal/decomp/paper/syci"
	"primdec/internal/decomp/run"
	"primdec/internal/decomp/run/runtest"
	"primdec/internal/decomp/step/separate"
	"primdec/internal/gb/ideal"
	"primdec/internal/parse"
)

type contender struct {
	name      string
	algorithm run.Algorithm
}

// counting are the algorithms that count their redundant components.
var counting = []contender{
	{"syci --no-split", syci.Whole(false)},
	{"syci --no-split --colon", syci.Whole(true)},
	{"syc", syc.Decompose},
	{"ehv", ehv.Decompose},
	{"noro", noro.Decompose},
	{"gtz", gtz.Decompose},
	{"sy", sy.Decompose},
}

var contenders = append([]contender{{"syci", tree.Split}, {"decompose", plan.Decompose}}, counting...)

func (c contender) primesOf(t *testing.T, a *ideal.Ideal, primary bool) []string {
	t.Helper()
	m, r := work.Background(), a.Ring()
	found, err := runtest.All(context.Background(), c.algorithm(a), run.Options{Jobs: 2, Primary: primary})
	where := fmt.Sprintf("%s on %v over %v", c.name, a.Basis(), r.Field)
	require.NoError(t, err, where)
	var primes []string
	var components []*ideal.Ideal
	for _, component := range decomp.Partial(found, primary).Components {
		primes = append(primes, fmt.Sprint(component.Prime))
		if !primary {
			continue
		}
		p, q := ideal.FromBasis(r, component.Prime), ideal.New(m, r, component.Primary...)
		require.True(t, p.Includes(m, q), where)
		for _, f := range p.Basis() {
			require.True(t, q.InRadical(m, f), where)
		}
		require.True(t, q.Contract(m, r.Set(component.Independent...)).Equal(q), "not primary: %s", where)
		components = append(components, q)
	}
	if primary {
		require.True(t, ideal.Intersection(m, r, components).Equal(a), "wrong intersection: %s", where)
	}
	return primes
}

// agreedPrimes checks every algorithm on a, and returns the primes.
func agreedPrimes(t *testing.T, a *ideal.Ideal) []string {
	t.Helper()
	want := contenders[0].primesOf(t, a, false)
	for _, c := range contenders {
		for _, primary := range []bool{true, false} {
			require.Equal(t, want, c.primesOf(t, a, primary), "%s on %v over %v", c.name, a.Basis(), a.Ring().Field)
		}
	}
	return want
}

type sampler struct {
	*rand.Rand
	ring *algebra.Ring
}

func (s sampler) sparsePoly(terms, degree int) algebra.Poly {
	f := s.ring.Zero()
	for range 1 + s.IntN(terms) {
		term := s.ring.Int([]int64{1, -1, 1, 2, -3}[s.IntN(5)])
		for range s.IntN(2) + s.IntN(degree) {
			term = term.Mul(s.ring.Var(s.IntN(s.ring.N())))
		}
		f = f.Add(term)
	}
	return f
}

// products returns an ideal whose generators share factors, as that is what
// brings embedded primes.
func (s sampler) products() *ideal.Ideal {
	factors := []algebra.Poly{s.ring.Var(0), s.ring.Var(1), s.sparsePoly(2, 1), s.sparsePoly(2, 2), s.sparsePoly(3, 2)}
	gens := make([]algebra.Poly, 2+s.IntN(3))
	for i := range gens {
		gens[i] = s.ring.One()
		for range 2 + s.IntN(2) {
			gens[i] = gens[i].Mul(factors[s.IntN(len(factors))])
		}
	}
	return ideal.New(work.Background(), s.ring, gens...)
}

// multiples returns an ideal of sparse polynomials with monomial factors.
func (s sampler) multiples() *ideal.Ideal {
	gens := make([]algebra.Poly, 2+s.IntN(2))
	for i := range gens {
		gens[i] = s.sparsePoly(2, 3).Mul(s.sparsePoly(1, 3))
	}
	return ideal.New(work.Background(), s.ring, gens...)
}

func TestAlgorithmsAgreeOnRandomIdeals(t *testing.T) {
	rounds := 20
	if testing.Short() {
		rounds = 6
	}
	for _, p := range []uint64{0, 2, 3, 32003} {
		t.Run(fmt.Sprint("characteristic ", p), func(t *testing.T) {
			s := sampler{rand.New(rand.NewPCG(p, 1)), algebra.NewRing(algebra.WordField(p), "w", "x", "y", "z")}
			several := 0
			for range rounds {
				for _, a := range []*ideal.Ideal{s.products(), s.multiples()} {
					if len(agreedPrimes(t, a)) > 2 {
						several++
					}
				}
			}
			require.Greater(t, several, rounds/3, "the sample is too tame")
		})
	}
}

func written(t *testing.T, p uint64, text string) *ideal.Ideal {
	t.Helper()
	r := algebra.NewRing(algebra.WordField(p), "w", "x", "y", "z")
	gens, err := parse.Polys("test", text, algebra.Domain{Ring: r})
	require.NoError(t, err)
	return ideal.New(work.Background(), r, gens...)
}

func TestAlgorithmsFindKnownPrimes(t *testing.T) {
	for _, c := range []struct {
		characteristic uint64
		ideal          string
		primes         []string
	}{
		{0, "1", nil},
		{0, "0", []string{"0"}},
		{0, "x^2, x*y", []string{"x", "x, y"}},
		{0, "(x^2-2)^2, (x^2-2)*(y^2-2)", []string{"x^2-2", "x-y, y^2-2", "x+y, y^2-2"}},
		{0, "w*y, w*z, x*y, x*z", []string{"w, x", "y, z"}},
		{0, "w-x*y, x^3, x^2*z, x*y*z^2", []string{"w, x", "w-x*y, x, z", "w, x, y"}},
		{2, "x^2-z, y^2-z", []string{"x-y, y^2-z"}},
		{3, "w^2, w*(x^3-z), w*(y^3-z)", []string{"w", "w, x-y, y^3-z"}},
	} {
		var want []string
		for _, prime := range c.primes {
			want = append(want, fmt.Sprint(written(t, c.characteristic, prime).Basis()))
		}
		require.ElementsMatch(t, want, agreedPrimes(t, written(t, c.characteristic, c.ideal)), c.ideal)
	}
}

func TestRedundantComponentsAreCounted(t *testing.T) {
	count := func(c contender, text string) int {
		notes := &run.Notes{}
		_, err := runtest.All(context.Background(), c.algorithm(written(t, 0, text)), run.Options{Primary: true, Notes: notes})
		require.NoError(t, err)
		at := slices.IndexFunc(notes.Lines(), func(line string) bool { return strings.HasPrefix(line, separate.Redundant) })
		require.GreaterOrEqual(t, at, 0, c.name)
		n, err := strconv.Atoi(strings.TrimPrefix(notes.Lines()[at], separate.Redundant+": "))
		require.NoError(t, err)
		return n
	}
	const tangled = "w^2*x*y, w*x^2*z, x*y^2*z^2, w*y*z^3"
	for _, c := range counting {
		require.Zero(t, count(c, "1"), c.name)
		switch c.name {
		case "gtz", "sy":
			require.Positive(t, count(c, tangled), c.name)
		case "noro":
			require.Zero(t, count(c, "x^2, x*y"))
		default:
			require.Zero(t, count(c, tangled), c.name)
		}
	}
}
