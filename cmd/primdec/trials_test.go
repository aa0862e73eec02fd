package main

import (
	"slices"
	"strings"
	"testing"

	"primdec/internal/algebra"
	"primdec/internal/algebra/algebratest"
)

// A trial is a command, with inputs on which it comes to a choice.
type trial struct {
	choice, command string
	inputs          []string
	// endless are the ways that end only on other inputs.
	endless []string
	// primes, if set, is the number of minimal primes, where no rival can tell.
	primes int
}

// seeded returns small random ideals in n variables, of the given kinds of algebratest, over Q and two prime fields.
func seeded(count, n int, kinds ...int) []string {
	return drawn(count, n, func(s algebratest.Source, i int) []algebra.Poly { return s.Ideal(kinds[i%len(kinds)]) })
}

func drawn(count, n int, draw func(s algebratest.Source, i int) []algebra.Poly) (inputs []string) {
	for seed := range count {
		s := algebratest.New(uint64(seed), []uint64{0, 32003, 0, 3}[seed%4], n)
		inputs = append(inputs, s.Singular("dp", draw(s, seed/4)))
	}
	return inputs
}

func trials(t *testing.T) []trial {
	files := func(names ...string) (inputs []string) {
		for _, name := range names {
			inputs = append(inputs, contentsOf(t, dataFile(t, name+".ideal")))
		}
		return inputs
	}
	var (
		small    = seeded(36, 3, 0, 1, 2, 3, 4, 5)
		wider    = seeded(24, 4, 0, 2, 3)
		both     = slices.Concat(small, wider)
		monomial = drawn(8, 4, func(s algebratest.Source, _ int) []algebra.Poly {
			return algebratest.Product(s.Polys(3, 1, 3), s.Polys(3, 1, 3))
		})
		curves    = drawn(16, 3, func(s algebratest.Source, _ int) []algebra.Poly { return []algebra.Poly{s.Poly(5, 2), s.Poly(5, 2)} })
		unions    = drawn(12, 3, func(s algebratest.Source, _ int) []algebra.Poly { return conjugates(s) })
		graphs    = drawn(8, 4, func(s algebratest.Source, i int) []algebra.Poly { return graph(s, i) })
		swelling  = overQ(drawn(4, 3, func(s algebratest.Source, _ int) []algebra.Poly { return s.LineAndPoints(2, 1<<40) }))
		falling   = overQ(drawn(4, 3, func(s algebratest.Source, _ int) []algebra.Poly { return s.Falling(3, 1<<40) }))
		needBasis = []string{"points", "splitting", "laplagne", "separating"}
		primaries = []string{"x^2, x*y, y^3 - x*z", "(x - z^2)^2, y^2 - x + z^2", "x^2*z, x*y, y^2*(z - 1)"}
	)
	const (
		solving   = "decompose --only plan=solving"
		splitting = "decompose --only plan=splitting"
		modules   = "decompose --only plan=modules"
		laplagne  = "minass --method laplagne"
		chain     = "ring R = (0,s,t),(a,b,c,d,e,f,g,h),dp; ideal I = a-s*b, b-t*c-1, c-s*d+a, d-t*e, e-s*f+c, f-t*g, g-s*h+e, h-t*a;"
	)
	return []trial{
		{choice: "plan", command: "decompose", inputs: both},
		{choice: "plan", command: "minass", inputs: both},
		{choice: "plan", command: "minass", inputs: files("faults/needs-every-pivot-factor"), endless: needBasis, primes: 4},
		{choice: "plan", command: "minass", inputs: files("faults/needs-vanishing-initial"), endless: needBasis, primes: 5},
		{choice: "plan", command: "minass", inputs: swelling, primes: 2},
		{choice: "monomial", command: "decompose", inputs: monomial},
		{choice: "radical", command: "radical", inputs: small},
		{choice: "isolated-component", command: "points", inputs: overQ(small)},

		{choice: "closure", command: solving, inputs: overQ(both)},
		{choice: "finite-stratum", command: "minass --only plan=solving", inputs: files("practice/gaussci-dag6")},
		{choice: "generic-prime", command: solving, inputs: both},
		{choice: "germ-component", command: solving, inputs: both},
		{choice: "known-prime", command: solving, inputs: both},
		{choice: "solved-component", command: solving, inputs: both},

		{choice: "region-basis", command: modules, inputs: both},
		{choice: "exponents", command: modules, inputs: both},
		{choice: "exponents", command: splitting, inputs: both},
		{choice: "smooth", command: splitting, inputs: small},
		{choice: "sparser-coordinates", command: splitting, inputs: small},
		{choice: "symmetry-of-basis", command: splitting, inputs: files("adj2-3x3", "adj2-3x4")},
		{choice: "symmetry-of-generators", command: splitting, inputs: files("adj2-3x3", "adj2-3x4")},

		{choice: "unsplit-ideal", command: laplagne, inputs: slices.Concat(curves, unions)},
		{choice: "below-top-prime", command: laplagne + " --only unsplit-ideal=sections", inputs: drawn(8, 4, quartic)},
		{choice: "cut-points", command: laplagne, inputs: overQ(both)},
		{choice: "independent-set", command: "gtz", inputs: small},
		{choice: "extension", command: "gtz", inputs: small},

		{choice: "saturate-variables", command: "gtz", inputs: small},
		{choice: "homogenised-trace", command: "gb", inputs: falling},
		{choice: "lifted-trace", command: "gb", inputs: falling},
		{choice: "lift-relations", command: "minass --only plan=separating", inputs: swelling},
		{choice: "division", command: "decompose", inputs: small},
		{choice: "hilbert-series", command: "gb --order eliminate:x,y", inputs: drawn(2, 5, forms)[1:]},
		{choice: "change-of-order", command: "gb --order lex", inputs: small},
		{choice: "factor-over-extension", command: "factor", inputs: overExtension(drawn(8, 3, func(s algebratest.Source, _ int) []algebra.Poly {
			return []algebra.Poly{s.Poly(4, 2).Mul(s.Poly(4, 3))}
		}))},

		{choice: "parameters", command: "decompose", inputs: overParameter(small)},
		{choice: "basis-over-parameters", command: "gb", inputs: overParameter(small)},
		{choice: "basis-over-parameters", command: "gb --order lex", inputs: overParameter(small)},
		{choice: "radical-over-parameters", command: "radical", inputs: overParameter(small)},
		{choice: "verify-parameters", command: "decompose", inputs: overParameter(small)},
		{choice: "linear-system", command: "gb", inputs: []string{chain}},

		{choice: "hull", command: "equidim --hull", inputs: slices.Concat(small, drawn(2, 5, determinantal))},
		{choice: "equidimensional-parts", command: "equidim", inputs: small},
		{choice: "is-radical", command: "is radical", inputs: small},
		{choice: "nilpotent-witness", command: "is radical", inputs: small},
		{choice: "partner", command: "is prime", inputs: small},
		{choice: "shorten", command: "decompose --generators short", inputs: small},
		{choice: "simple-points", command: "decompose --generators eliminant", inputs: []string{"(x^5 + y^3 - 2*x*y + 5)*(x - 1), y^5 - x^2*y + 7*x - 1"}},
		{choice: "ehv-component", command: "ehv", inputs: slices.Concat(monomial[:3], primaries)},
		{choice: "symsy-primes", command: "symsy", inputs: slices.Concat(files("adj2-3x3"), []string{"x^2*y - y, y^2*z - z, z^2*x - x"})},
		{choice: "lpa", command: "lpa --vars x,y,z --prime x,y", inputs: []string{"x^2, x*y, y^3 - x*z", "x^2*z, x*y, y^2*(z - 1)"}},
		{choice: "lpa", command: "lpa --vars x,y,z --prime x,y", inputs: []string{"x^2, x*y*(z - 1)", "x*y, x*z"}, endless: []string{"powers"}},
		{choice: "lpa-smooth", command: "lpa --vars x,y,z --prime x,y", inputs: []string{"x*z, y*z", "x^2, y"}},
		{choice: "lpa-status", command: "lpa --vars x,y,z --prime x,y", inputs: []string{"x^2, x*y*(z - 1)", "x^2*z, x*y*z, y^2*z"}},
		{choice: "lpa-candidate", command: "lpa --vars x,y,z --prime x,y --component x^2,y-x*z", inputs: []string{"x^2, x*y", "x^2, x*y - x"}},

		{choice: "verify-cover", command: "minass", inputs: small},
		{choice: "verify-nilpotent", command: "decompose", inputs: small},
		{choice: "verify-only-component", command: "decompose", inputs: small},
		{choice: "verify-socle", command: "ass", inputs: small},
		{choice: "verify-without-basis", command: "decompose", inputs: small},
		{choice: "verify-short", command: "decompose --generators short", inputs: graphs},
		{choice: "verify-radical", command: "radical --generators short", inputs: graphs},
		{choice: "verify-witness", command: "is primary --only partner=none", inputs: small},
		{choice: "verify-generation", command: "gb", inputs: small},
		{choice: "verify-pairs", command: "gb", inputs: small},
	}
}

// conjugates returns generators of two curves in space, which no factoring of a basis tells apart.
func conjugates(s algebratest.Source) []algebra.Poly {
	f, g, h := s.Poly(4, 2), s.Poly(3, 1), s.Poly(3, 1)
	return algebra.Map([]algebra.Poly{f.Sub(g.Mul(h)), f.Mul(f).Sub(g.Mul(h).Mul(g).Mul(g)).Add(s.Poly(2, 1).Mul(f.Sub(g.Mul(h))))}, s.Change(2))
}

// graph returns the graph of a map on a hypersurface, which is reducible for odd i.
func graph(s algebratest.Source, i int) []algebra.Poly {
	r := s.Ring
	onBase := func(f algebra.Poly) algebra.Poly { return f.Substitute(0, r.Var(1)) }
	base := r.Var(1).Mul(r.Var(2)).Sub(r.Var(3).Pow(2)).Sub(r.One())
	return []algebra.Poly{r.Var(0).Sub(onBase(s.Poly(3, 2))).Sub(r.Var(2).Pow(3)), base.Mul(r.Var(1).Pow(i % 2))}
}

// forms returns three dense cubic forms.
func forms(s algebratest.Source, _ int) []algebra.Poly {
	linear := func() (f algebra.Poly) {
		f = s.Ring.Zero()
		for v := range s.Ring.N() {
			f = f.Add(s.Ring.Var(v).Scale(s.Ring.Field.Int(s.Int64N(9))))
		}
		return f
	}
	return algebra.Map(make([]algebra.Poly, 3), func(algebra.Poly) algebra.Poly { return linear().Pow(3).Add(linear().Pow(2).Mul(linear())) })
}

// determinantal returns the minors of a 2x3 matrix, which are mostly Cohen-Macaulay.
func determinantal(s algebratest.Source, _ int) []algebra.Poly {
	e := s.Polys(6, 4, 2)
	minor := func(j, k int) algebra.Poly { return e[j].Mul(e[k+3]).Sub(e[k].Mul(e[j+3])) }
	return []algebra.Poly{minor(0, 1), minor(0, 2), minor(1, 2)}
}

// quartic returns the cone over a rational quartic curve in other coordinates, which is prime and not
// Cohen-Macaulay; for i > 0 with five points beside it.
func quartic(s algebratest.Source, i int) []algebra.Poly {
	a, b, c, d := s.Ring.Var(0), s.Ring.Var(1), s.Ring.Var(2), s.Ring.Var(3)
	gens := []algebra.Poly{a.Mul(d).Sub(b.Mul(c)), b.Pow(3).Sub(a.Pow(2).Mul(c)), c.Pow(3).Sub(b.Mul(d.Pow(2))), a.Mul(c.Pow(2)).Sub(b.Pow(2).Mul(d))}
	if i > 0 {
		gens = algebratest.Product(gens, []algebra.Poly{a.Sub(d.Pow(2)), b.Sub(a.Mul(d)), c.Sub(a.Pow(2)), c.Mul(d).Sub(s.Poly(4, 1)).Sub(s.Ring.One())})
	}
	return algebra.Map(gens, s.Change(8))
}

// overParameter makes z a parameter.
func overParameter(inputs []string) (changed []string) {
	for _, input := range inputs {
		head, rest, _ := strings.Cut(input, ",(x,y,z),")
		changed = append(changed, strings.Replace(head, "= ", "= (", 1)+",z),(x,y),"+rest)
	}
	return changed
}

func overQ(inputs []string) []string {
	return slices.DeleteFunc(slices.Clone(inputs), func(input string) bool { return !strings.HasPrefix(input, "ring R = 0,") })
}

// overExtension makes z a root of z^2 + z + 2, which is irreducible over Q, and modulo 3.
func overExtension(inputs []string) (changed []string) {
	for _, input := range inputs {
		for _, p := range []string{"0", "3"} {
			if rest, ok := strings.CutPrefix(input, "ring R = "+p+",(x,y,z),dp;"); ok {
				changed = append(changed, "ring R = ("+p+",z),(x,y),dp; minpoly = z^2+z+2;"+rest)
			}
		}
	}
	return changed
}
