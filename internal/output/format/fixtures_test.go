package format_test

import (
	"math/big"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/decomp"
	"primdec/internal/output/format"
	"primdec/internal/output/report"
	"primdec/internal/parse"
)

const mersenne127 = "170141183460469231731687303715884105727"

// A bench builds documents by hand in one domain.
type bench struct {
	t testing.TB
	algebra.Domain
}

func newBench(t testing.TB, characteristic, variables, symbols string) bench {
	p, ok := new(big.Int).SetString(characteristic, 10)
	require.True(t, ok)
	k, err := algebra.NewField(p)
	require.NoError(t, err)
	ring := algebra.NewRing(k, strings.Fields(variables+" "+symbols)...)
	return bench{t, algebra.Domain{Ring: ring, Symbols: len(strings.Fields(symbols))}}
}

func (b bench) polys(text string) []algebra.Poly {
	if text == "" {
		return nil
	}
	polys, err := parse.Polys("test", text, algebra.Domain{Ring: b.Ring})
	require.NoError(b.t, err)
	return polys
}

func (b bench) modulo(minpoly, relations string) bench {
	if minpoly != "" {
		b.Minpoly = b.polys(minpoly)[0]
	}
	b.Relations = b.polys(relations)
	return b
}

func (b bench) overIntegers() bench {
	b.Integers = true
	return b
}

func (b bench) document(command, input string) report.Document {
	return report.Document{Command: command, Source: "in.ideal", Domain: b.Domain, Input: b.polys(input)}
}

// radical decomposes the input into primes, all on one level.
func (b bench) radical(input string, primes ...string) report.Document {
	d := b.document("syci", input)
	d.Result = &decomp.Result{HasPrimary: true, Complete: true}
	for _, prime := range primes {
		basis := b.polys(prime)
		d.Result.Components = append(d.Result.Components, decomp.Component{Prime: basis, Primary: basis, Level: 1})
	}
	return d
}

// embedded is the line with a thick origin.
func embedded(t testing.TB) report.Document {
	b := newBench(t, "0", "x y", "")
	d := b.document("syci", "x^2, x*y")
	one := big.NewInt(1)
	d.Result = &decomp.Result{HasPrimary: true, Complete: true, Components: []decomp.Component{
		{Prime: b.polys("x"), Primary: b.polys("x"), Dimension: 1, Degree: one, Independent: []int{1}, Multiplicity: one, Level: 1},
		{Prime: b.polys("y, x"), Primary: b.polys("y, x^2"), Degree: one, Below: []int{0}, Level: 2},
	}}
	return d
}

// axes is two axes with a thick origin, and the symmetry that swaps them.
func axes(t testing.TB, representatives bool) report.Document {
	b := newBench(t, "0", "x y", "")
	d := b.document("symsy", "x^2*y, x*y^2")
	d.Symmetry = &report.Symmetry{Generators: []string{"(x y)"}, Order: big.NewInt(2), Found: true, Representatives: representatives}
	d.Result = &decomp.Result{HasPrimary: true, Complete: true, Components: []decomp.Component{
		{Prime: b.polys("y"), Primary: b.polys("y"), Dimension: 1, Orbit: 1, Level: 1},
		{Prime: b.polys("x"), Primary: b.polys("x"), Dimension: 1, Orbit: 1, Level: 1},
		{Prime: b.polys("y, x"), Primary: b.polys("y^2, x^2"), Orbit: 2, Below: []int{0, 1}, Level: 2},
	}}
	return d
}

// shapes has a document of every shape, in Q[x, y].
func shapes(t testing.TB) map[string]report.Document {
	b := newBench(t, "0", "x y", "")
	with := func(command string, change func(*report.Document)) report.Document {
		d := embedded(t)
		d.Command = command
		change(&d)
		return d
	}
	ideal := func(command, basis string, complete bool) report.Document {
		return with(command, func(d *report.Document) {
			d.Result, d.Ideal = nil, &report.Ideal{Basis: b.polys(basis), Complete: complete}
		})
	}
	local := func(l report.Local) report.Document {
		return with("lpa", func(d *report.Document) { d.Result, d.Local = nil, &l })
	}
	zero := b.radical("", "")
	zero.Result.Components[0].Dimension, zero.Result.Components[0].Independent = 2, []int{0, 1}
	return map[string]report.Document{
		"embedded": embedded(t),
		"ass":      with("ass", func(d *report.Document) { d.Result.HasPrimary = false }),
		"minass": with("minass", func(d *report.Document) {
			d.Result.HasPrimary, d.Result.Components = false, d.Result.Components[:1]
		}),
		"stopped": with("syci", func(d *report.Document) {
			d.Result.Complete, d.Result.Components[0].Level, d.Result.Components[1].Level = false, 0, 0
		}),
		"stopped-pending": with("syci", func(d *report.Document) {
			line, origin := d.Result.Components[0], d.Result.Components[1]
			line.Level = 0
			d.Result = &decomp.Result{
				Components: []decomp.Component{line}, Pending: []decomp.Component{origin.PrimeOnly()}, HasPrimary: true, MinimalComplete: true,
			}
		}),
		"stopped-early":   with("syci", func(d *report.Document) { d.Result = &decomp.Result{HasPrimary: true} }),
		"unit":            b.radical("1"),
		"zero":            zero,
		"orbits":          axes(t, false),
		"representatives": axes(t, true),
		"gb":              ideal("gb", "x*y, x^2", true),
		"radical":         ideal("radical", "x", true),
		"stopped-radical": ideal("radical", "", false),
		"lpa": local(report.Local{
			Status: decomp.Embedded, Component: &embedded(t).Result.Components[1],
			Candidate: &report.Verdict{Ideal: b.polys("y, x^3"), Reason: "it does not contain the input"},
		}),
		"lpa-not-associated": local(report.Local{Status: decomp.NotAssociated, Prime: b.polys("y")}),
		"stopped-lpa":        local(report.Local{}),
	}
}

// rings has a true decomposition in every kind of ring.
func rings(t testing.TB) map[string]report.Document {
	in := func(characteristic, symbols string) bench { return newBench(t, characteristic, "x y", symbols) }
	return map[string]report.Document{
		"fractions":         in("0", "").radical("1/2*x*y-100000000000000000000001/3*x", "x", "3*y-200000000000000000000002"),
		"prime field":       in("32003", "").radical("x^2-y^2", "x-y", "x+y"),
		"number field":      in("0", "a").modulo("a^2+1", "").radical("x^2-2*a*y^2", "x-(a+1)*y", "x+(a+1)*y"),
		"finite field":      in("3", "a").modulo("a^2+1", "").radical("x^2+1", "x-a", "x+a"),
		"parameters":        in("0", "a b").radical("(a^2+1)*x*y-1/2*a*b*x", "x", "2*(a^2+1)*y-a*b"),
		"parameter mod 2":   in("2", "a").radical("x^2*y+a*y", "y", "x^2+a"),
		"quotient":          in("0", "").modulo("", "x*y").radical("", "x", "y"),
		"quotient of Q(i)":  in("0", "a").modulo("a^2+1", "x^2+1").radical("y", "y, x-a", "y, x+a"),
		"integers":          in("0", "").overIntegers().radical("6", "2", "3"),
		"quotient of Z":     in("0", "").overIntegers().modulo("", "6").radical("x", "2, x", "3, x"),
		"word field":        in("2305843009213693951", "").radical("x*y+1000000000000*x", "x", "y+1000000000000"),
		"big field":         in(mersenne127, "").radical("3*x*y+x", "x", "y+1/3"),
		"big extension":     in(mersenne127, "a").modulo("a^2+1", "").radical("x^2+1", "x-a", "x+a"),
		"big and parameter": in(mersenne127, "a").radical("x*y+a*x", "x", "y+a"),
	}
}

var awkwardNames = strings.Fields(`I L R J levels primes ambientRing IVar deg pi ii end unix sum basering oo o1 o2 o3_1
	x(1)(2) x_(1,2) x_1_2 x1_1 y y_1 y(1) y1 y_01 z z(-1) L(1) w_a w_{12} α alpha Γ é A a a2 a(1) b' _u 2v x₁`)

var hostileNames = []string{
	"v\nprint(\"INJECTED\");", `v*/ "; print("INJECTED"); \`, "</script><b>INJECTED</b>", "$}\\input{INJECTED}%", "v\x1b[2J",
}

// named is (v0, v2, v4, ...) ∩ (v1 - 2, v3 - 2, ...) in variables of the given
// names; the last is a parameter if symbols is 1.
func named(names []string, symbols int) report.Document {
	r := algebra.NewRing(algebra.Rationals, names...)
	var halves [2][]algebra.Poly
	for v := range len(names) - symbols {
		shift := r.Int(2)
		if symbols > 0 {
			shift = r.Var(len(names) - 1)
		}
		halves[v%2] = append(halves[v%2], r.Var(v).Sub(shift.Mul(r.Int(int64(v%2)))))
	}
	d := report.Document{Command: "syci", Domain: algebra.Domain{Ring: r, Symbols: symbols}}
	for _, f := range halves[0] {
		d.Input = append(d.Input, algebra.Map(halves[1], f.Mul)...)
	}
	d.Result = &decomp.Result{HasPrimary: true, Complete: true}
	for _, half := range halves {
		d.Result.Components = append(d.Result.Components,
			decomp.Component{Prime: half, Primary: half, Level: 1, Dimension: 1, Independent: []int{0}})
	}
	return d
}

// hostile tries to break out of a comment, a string or an element wherever it can.
func hostile() report.Document {
	d := named(hostileNames, 0)
	d.Source = strings.NewReplacer("/", "", "INJECTED", "INJ").Replace(strings.Join(hostileNames[:3], "")) + "\nprint(1);\\"
	d.Result.Components[0].Orbit, d.Result.Components[1].Orbit = 1, 2
	d.Symmetry = &report.Symmetry{Generators: []string{strings.Repeat(strings.Join(hostileNames, " "), 100) + `\`}}
	return d
}

// long has a generator with the given number of terms, and one with as many digits.
func long(t testing.TB, n int) report.Document {
	b := newBench(t, "0", "x y z w", "")
	sum := b.Ring.NewBuilder(n)
	for i := range n {
		sum.Add(algebra.Integer(int64(i%7-3)|1), algebra.Exponents{int32(i / 100), int32(i % 100), 0, 0})
	}
	d := b.document("gb", "w^100000-"+strings.Repeat("7", n))
	d.Input = append(d.Input, sum.Poly())
	d.Ideal = &report.Ideal{Basis: d.Input, Complete: true}
	return d
}

func render(t testing.TB, f format.Format, d report.Document) string {
	t.Helper()
	var s strings.Builder
	require.NoError(t, format.Write(&s, f, d))
	return s.String()
}
