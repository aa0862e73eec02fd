package plan_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/algebra/algebratest"
	"primdec/internal/algebra/lift"
	"primdec/internal/algebra/rare"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/engine/plan"
	"primdec/internal/decomp/rings"
	"primdec/internal/decomp/run"
	"primdec/internal/decomp/run/runtest"
	"primdec/internal/gb/ideal"
	"primdec/internal/output/peertest"
	"primdec/internal/parse"
)

func decompose(m *work.Meter, r *algebra.Ring, gens []algebra.Poly) decomp.Result {
	return decomp.Assemble(m, r, run.Inline(m, plan.Decompose(ideal.New(m, r, gens...)), true), true)
}

// primesOf returns the primes of a result, sorted.
func primesOf(r *algebra.Ring, result decomp.Result) []*ideal.Ideal {
	var primes []*ideal.Ideal
	for _, c := range result.Components {
		primes = append(primes, ideal.FromBasis(r, c.Prime))
	}
	slices.SortFunc(primes, (*ideal.Ideal).Compare)
	return primes
}

func texts(ideals []*ideal.Ideal) []string {
	var all []string
	for _, a := range ideals {
		all = append(all, algebratest.Text(a.Basis()))
	}
	return all
}

func read(t *testing.T, text string) *parse.Input {
	in, err := parse.Read("test", []byte(text), parse.Options{})
	require.NoError(t, err)
	return in
}

func TestChoiceOfMethod(t *testing.T) {
	if rare.On {
		t.Skip("under the tag solving has no late start, and wins these")
	}
	for gens, shape := range map[string]string{
		"x*y-1,x*y":             "unit",
		"x^2*y-y^3":             "principal",
		"x^2,x*y":               "monomial",
		"x^2-y,y^2-z,z^2-1":     "zero-dimensional",
		"x*y-z,x*z-y,y*z-x*x*x": "zero-dimensional",
		"x*y+x,x*z":             "radical",
		"x^2-y^2,z^2-x*y":       "unmixed",
		"x^2,x*y+x":             "general",
	} {
		in := read(t, "ring R = 0,(x,y,z),dp; ideal I = "+gens+";")
		notes := new(run.Notes)
		a := ideal.New(work.Background(), in.Domain.Ring, in.Generators...)
		_, err := runtest.All(t.Context(), plan.Decompose(a), run.Options{Primary: true, Notes: notes})
		require.NoError(t, err)
		assert.Contains(t, strings.Join(notes.Lines(), "\n"), "method: "+shape, gens)
	}
}

func TestKnownPrimes(t *testing.T) {
	for _, c := range []struct {
		name, ring, gens string
		primes           []string
	}{
		{"zero", "0,(x)", "0", []string{"0"}},
		{"disguised unit", "0,(x,y)", "x*y-1,x^2", nil},
		{"a split over an extension only", "0,(x,y)", "x^2-2,y^2-2", []string{"x-y,y^2-2", "x+y,y^2-2"}},
		{"a split in a tower", "0,(x,y,z)", "x^2-2,y^2-3,z^2-6", []string{
			"z^2-6,y*z-3*x,x*z-2*y,y^2-3,x*y-z,x^2-2", "z^2-6,y*z+3*x,x*z+2*y,y^2-3,x*y+z,x^2-2"}},
		{"a split over a function field", "0,(x,y,t)", "x^2-t,y^2-t", []string{"x-y,y^2-t", "x+y,y^2-t"}},
		{"inseparable", "3,(x,y,t)", "x^3-t,y^3-t", []string{"x-y,y^3-t"}},
		{"inseparable with no primitive element", "2,(x,y,s,t)", "x^2+s,y^2+t", []string{"y^2+t,x^2+s"}},
		{"no separating linear form", "2,(x,y)", "x^2+x,y^2+y", []string{"y,x", "y,x+1", "y+1,x", "y+1,x+1"}},
		{"conjugate points", "2,(x,y)", "x^2+x+1,y^2+y+1", []string{"x+y,y^2+y+1", "x+y+1,y^2+y+1"}},
		{"weight two is no unit weight", "0,(x,y,z)", "x*z-y^2*z,z^2", []string{"z", "z,y^2-x"}},
		{"constants that two primes of the images divide", "0,(x,y,z)", "x^2*(x-1)^2,y^2-2147490089450941,z^2-2147490071450887", []string{
			"x,z^2-2147490071450887,y^2-2147490089450941", "x-1,z^2-2147490071450887,y^2-2147490089450941"}},
		{"high exponents", "0,(x,y)", "x^100000*y-x^100000,x^100001", []string{"x", "y-1,x"}},
	} {
		t.Run(c.name, func(t *testing.T) {
			in := read(t, "ring R = "+c.ring+",dp; ideal I = "+c.gens+";")
			result := decompose(work.Background(), in.Domain.Ring, in.Generators)
			assert.ElementsMatch(t, c.primes, texts(primesOf(in.Domain.Ring, result)))
		})
	}
}

// primaryIdeal returns an ideal that is primary by construction, and its prime:
// powers of polynomials that solve for the first variables, of which the first
// may instead be an irreducible quadric.
func primaryIdeal(m *work.Meter, s algebratest.Source, codimension int) (primary, prime *ideal.Ideal) {
	r := s.Ring
	var gens, powers []algebra.Poly
	for v := range codimension {
		f := r.Var(v).Add(r.Int(int64(s.IntN(2))))
		if last := r.N() - 1; codimension <= last && s.IntN(2) == 0 {
			f = f.Add(r.VarPower(last, 1+s.IntN(2)))
			if v == 0 && s.IntN(2) == 0 {
				f = r.VarPower(0, 2).Sub(r.Var(last))
			}
		}
		gens, powers = append(gens, f), append(powers, f.Pow(1+s.IntN(2)))
	}
	return ideal.New(m, r, powers...), ideal.New(m, r, gens...)
}

func TestIntersectionsGiveBackTheirPrimes(t *testing.T) {
	for seed := range uint64(100) {
		m, s := work.Background(), algebratest.New(seed, []uint64{0, 2, 3, 32003, 1<<61 - 1}[seed%5], 3)
		change := s.Change(s.IntN(3))
		moved := func(a *ideal.Ideal) *ideal.Ideal { return ideal.New(m, s.Ring, algebra.Map(a.Basis(), change)...) }
		intersection := ideal.Unit(s.Ring)
		var want []*ideal.Ideal
		// By rising codimension, a component is needed exactly if it cuts the intersection down.
		for _, codimension := range []int{1, 2, 2, 3} {
			primary, prime := primaryIdeal(m, s, codimension)
			if prime = moved(prime); !primary.Includes(m, intersection) && !slices.ContainsFunc(want, prime.Equal) {
				intersection, want = intersection.Intersect(m, primary), append(want, prime)
			}
		}
		result := decompose(m, s.Ring, moved(intersection).Basis())
		require.ElementsMatch(t, texts(want), texts(primesOf(s.Ring, result)), "seed %d", seed)
	}
}

// disguise permutes the variables, adds two unused ones, and shuffles, scales
// and repeats the generators. It returns the way back too.
func disguise(s algebratest.Source, gens []algebra.Poly) (r *algebra.Ring, disguised []algebra.Poly, back []int) {
	r = s.Ring.Extend(2)
	target := s.Perm(r.N())
	back = make([]int, r.N())
	for v, to := range target {
		back[to] = v
	}
	disguised = append(disguised, r.Zero())
	for _, f := range append(slices.Clone(gens), gens[0]) {
		disguised = append(disguised, f.Rename(r, target).Scale(r.Field.Div(s.Coef(), s.Coef())))
	}
	s.Shuffle(len(disguised), func(i, j int) { disguised[i], disguised[j] = disguised[j], disguised[i] })
	return r, disguised, back
}

func TestPresentationDoesNotMatter(t *testing.T) {
	checkDisguises(t, "../../../../testdata/t08.ideal", "../../../../testdata/t09.ideal", "../../../../testdata/adj2-3x5.ideal")
}

func TestPresentationDoesNotMatterInTheCorpus(t *testing.T) {
	if testing.Short() {
		t.Skip("it needs a long run")
	}
	checkDisguises(t, peertest.Corpus(t, "dgp", "reports")...)
}

// checkDisguises requires the same primes of each file in disguise, for not much more work.
func checkDisguises(t *testing.T, files ...string) {
	// The work may grow by this factor, beyond an allowance of some tenths of a second.
	const factor, allowance = 12, 40_000_000
	for _, file := range files {
		t.Run(filepath.Base(file), func(t *testing.T) {
			t.Parallel()
			text, err := os.ReadFile(file)
			require.NoError(t, err)
			in := read(t, string(text))
			m, r := work.Background(), in.Domain.Ring
			want := texts(primesOf(r, decompose(m, r, in.Generators)))
			budget := factor*m.Spent() + allowance
			for seed := range uint64(*disguises) {
				s := algebratest.New(seed, 0, 1)
				s.Ring = r
				other, gens, back := disguise(s, in.Generators)
				var result decomp.Result
				require.True(t, m.Try(budget, func() { result = decompose(m, other, gens) }), "disguise %d takes too much work", seed)
				var got []*ideal.Ideal
				for _, c := range result.Components {
					got = append(got, ideal.New(m, r, algebra.Map(c.Prime, func(f algebra.Poly) algebra.Poly { return f.Rename(r, back) })...))
				}
				assert.ElementsMatch(t, want, texts(got))
			}
		})
	}
}

// The lead coefficients, or the differences between roots, are multiples of the
// first primes that the modular methods use.
func TestUnluckyPrimes(t *testing.T) {
	unlucky := algebra.One
	for i := range 3 {
		for _, primes := range []*lift.PrimeSequence{lift.SmallPrimes, lift.LargePrimes} {
			unlucky = algebra.Rationals.Mul(unlucky, algebra.BigInteger(primes.Field(i).Characteristic()))
		}
	}
	for gens, count := range map[string]int{
		"(x^2-2)*(x^2-2-N),y^2-2,z-x*y": 3,
		"x^2*(x-N)^2,(y-x)^2,z^2-N*x":   3,
		"N*x^2-y^2*N^3,y^2-z,x*z-N*y*z": 1,
		"x^2-y^3,z^2-y^3-N*y":           1,
	} {
		in := read(t, "ring R = 0,(x,y,z),dp; ideal I = "+strings.ReplaceAll(gens, "N", fmt.Sprintf("(%s)", unlucky))+";")
		m := work.Background()
		result := decompose(m, in.Domain.Ring, in.Generators)
		require.NoError(t, rings.Problem{Domain: in.Domain, Generators: in.Generators}.Verify(m, rings.Claim{Result: result}), gens)
		assert.Len(t, result.Levels()[0], count, gens)
	}
}
