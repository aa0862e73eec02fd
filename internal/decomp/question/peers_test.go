package question_test

import (
	"flag"
	"fmt"
	"math/cmplx"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"primdec/internal/algebra"
	"primdec/internal/algebra/algebratest"
	"primdec/internal/algebra/work"
	"primdec/internal/decomp"
	"primdec/internal/decomp/question/absolute"
	"primdec/internal/decomp/question/cells"
	"primdec/internal/decomp/question/parts"
	"primdec/internal/decomp/question/points"
	"primdec/internal/decomp/question/powers"
	"primdec/internal/decomp/question/property"
	"primdec/internal/decomp/rings"
	"primdec/internal/decomp/rings/ringstest"
	"primdec/internal/output/peertest"
)

var peerCases = flag.Int("peer-cases", 6, "the number of random ideals for each comparison with a peer")

// A peerCase is a random ideal with the lines that the peer printed about it.
type peerCase struct {
	rings.Problem
	lines []string
}

// ask puts all the cases to one process of a peer, in batches. question returns
// statements about the ideal I of the ring R; each line of the answer begins with @.
func ask(t *testing.T, peer string, draw func(i int) algebratest.Source, gens func(algebratest.Source, int) []algebra.Poly, question func(rings.Problem) string) []peerCase {
	cases := make([]peerCase, *peerCases)
	for start := 0; start < len(cases); start += 50 {
		var script strings.Builder
		for i := start; i < min(start+50, len(cases)); i++ {
			s := draw(i)
			p := rings.Problem{Domain: algebra.Domain{Ring: s.Ring}, Generators: gens(s, i)}
			if cases[i].Problem = p; peer == "Singular" {
				fmt.Fprintf(&script, "%s short = 0; \"#%d\"; %s kill R;\n", s.Singular("dp", p.Generators), i, question(p))
				continue
			}
			field := "QQ"
			if !s.Ring.Field.IsRationals() {
				field = fmt.Sprint("ZZ/", s.Ring.Field.Word())
			}
			fmt.Fprintf(&script, "R = %s[%s]; I = %s; print \"#%d\"; %s;\n", field, strings.Join(s.Ring.Names, ","), inMacaulay2(p.Generators), i, question(p))
		}
		var printed string
		if peer == "Singular" {
			printed = peertest.Singular(t, `LIB "primdec.lib"; LIB "solve.lib"; option(redSB); int i; int k;`+script.String())
		} else {
			printed = peertest.Macaulay2(t, `needsPackage "SymbolicPowers"; needsPackage "Binomials";
				say = x -> (stdio << "@" << toString x << endl;); sayIdeal = J -> say demark(",", toString \ J_*);`+"\n"+script.String())
		}
		at := start
		for line := range strings.Lines(printed) {
			if number, ok := strings.CutPrefix(strings.TrimSpace(line), "#"); ok {
				at, _ = strconv.Atoi(number)
			} else if text, ok := strings.CutPrefix(strings.TrimSpace(line), "@"); ok {
				cases[at].lines = append(cases[at].lines, text)
			}
		}
	}
	return cases
}

func inMacaulay2(gens []algebra.Poly) string { return "ideal(0_R, " + algebratest.Text(gens) + ")" }

func overQ(i int) algebratest.Source { return algebratest.New(uint64(i), 0, 3) }

func overBoth(i int) algebratest.Source {
	return algebratest.New(uint64(i), uint64(i/algebratest.Kinds%2)*32003, 3)
}

// proper returns a random ideal that is not the unit ideal, on which the peers differ by convention.
func proper(s algebratest.Source, i int) []algebra.Poly {
	for {
		p := rings.Problem{Domain: algebra.Domain{Ring: s.Ring}, Generators: s.Ideal(i % algebratest.Kinds)}
		if basis := p.Basis(work.Background()); len(basis) > 0 && !basis[0].IsConstant() {
			return p.Generators
		}
	}
}

// disputes counts the cases in which the peer is proved wrong. They must be rare, or the question was put wrongly.
type disputes struct {
	t     *testing.T
	count int
}

// settle takes the outcomes of verifying both answers, where they differ.
func (d *disputes) settle(p rings.Problem, ours, theirs error) {
	require.NoError(d.t, ours, "%v", p.Generators)
	require.Error(d.t, theirs, "%v", p.Generators)
	d.t.Logf("the peer is wrong about %v: %v", p.Generators, theirs)
	d.count++
	require.LessOrEqual(d.t, d.count, 1+*peerCases/10)
}

func (c peerCase) basis(t *testing.T, m *work.Meter, line int) []algebra.Poly {
	return rings.Problem{Domain: c.Domain, Generators: ringstest.Polys(t, c.Problem, c.lines[line])}.Basis(m)
}

func TestPeerDecisions(t *testing.T) {
	m, d := work.Background(), disputes{t: t}
	// Half of the ideals are components, so that each answer is often yes.
	gens := func(s algebratest.Source, i int) []algebra.Poly {
		p := rings.Problem{Domain: algebra.Domain{Ring: s.Ring}, Generators: proper(s, i)}
		if s.IntN(2) == 0 {
			return ringstest.Decompose(m, p, true).Components[0].Primary
		}
		return p.Generators
	}
	for _, c := range ask(t, "Macaulay2", overBoth, gens, func(rings.Problem) string { return "say isPrime I; say isPrimary I; say(radical I == I)" }) {
		for i, asked := range properties {
			if ours := property.Decide(m, c.Problem, asked); strconv.FormatBool(ours.Holds) != c.lines[i] {
				d.settle(c.Problem, property.Verify(m, c.Problem, asked, ours), property.Verify(m, c.Problem, asked, decomp.Decision{Holds: !ours.Holds}))
			}
		}
	}
}

func TestPeerSymbolicPowers(t *testing.T) {
	m, d := work.Background(), disputes{t: t}
	gens := func(s algebratest.Source, i int) []algebra.Poly {
		// Macaulay2 can take minutes where the ordinary square has a high degree.
		for {
			p := rings.Problem{Domain: algebra.Domain{Ring: s.Ring}, Generators: proper(s, []int{0, 2, 3}[i%3])}
			if a := p.Ideal(m, p.Generators); a.Degree(m, a.Dimension(m)).Compare(algebra.Integer(6)) <= 0 && algebra.Terms(a.Basis()) <= 20 {
				return p.Generators
			}
		}
	}
	for _, c := range ask(t, "Macaulay2", overBoth, gens, func(rings.Problem) string { return "sayIdeal symbolicPower(trim I, 2, UseMinimalPrimes => true)" }) {
		if ours, theirs := powers.Symbolic(m, c.Problem, 2), c.basis(t, m, 0); fmt.Sprint(ours) != fmt.Sprint(theirs) {
			d.settle(c.Problem, powers.Verify(m, c.Problem, 2, ours), powers.Verify(m, c.Problem, 2, theirs))
		}
	}
}

// Cells are not unique, so each system checks those of the other.
func TestPeerCells(t *testing.T) {
	m := work.Background()
	gens := func(s algebratest.Source, _ int) (gens []algebra.Poly) {
		for range 2 + s.IntN(2) {
			degree := 1 + s.IntN(3)
			gens = append(gens, s.Monomial(degree).Sub(s.Monomial(degree+1)))
		}
		return gens
	}
	for _, c := range ask(t, "Macaulay2", func(i int) algebratest.Source { return algebratest.New(uint64(i), 0, 4) }, gens, func(p rings.Problem) string {
		listed, err := cells.Find(m, p)
		require.NoError(t, err)
		var ours []string
		for _, cell := range listed {
			ours = append(ours, inMacaulay2(cell.Ideal))
		}
		return "L = {" + strings.Join(ours, ",") + "}; say(intersect L == I and all(L, J -> isCellular trim J)); scan(binomialCellularDecomposition trim I, sayIdeal)"
	}) {
		require.Equal(t, "true", c.lines[0], "%v", c.Generators)
		var theirs []decomp.Cell
		for line := 1; line < len(c.lines); line++ {
			cell := decomp.Cell{Ideal: c.basis(t, m, line)}
			for v := range c.Domain.Ring.N() {
				if !c.Ideal(m, cell.Ideal).InRadical(m, c.Domain.Ring.Var(v)) {
					cell.Regular = append(cell.Regular, v)
				}
			}
			theirs = append(theirs, cell)
		}
		require.NoError(t, cells.Verify(m, c.Problem, theirs), "%v", c.Generators)
	}
}

// Only the hull is unique. Singular also checks that our parts are their own hulls, and intersect to the input.
func TestPeerParts(t *testing.T) {
	m, d := work.Background(), disputes{t: t}
	for _, c := range ask(t, "Singular", overBoth, proper, func(p rings.Problem) string {
		question := `list L = equidim(I); "@" + string(L[size(L)]); ideal J; ideal K = 1; k = 0;`
		for _, part := range parts.Find(m, p, false) {
			question += fmt.Sprintf("J = std(ideal(%s)); K = intersect(K, J); k = k + size(reduce(equidimMax(J), J)) + (dim(J) != %d);", algebratest.Text(part.Ideal), part.Dimension)
		}
		return question + `"@" + string(k + size(reduce(K, std(I))) + size(reduce(I, std(K))));`
	}) {
		require.Equal(t, "0", c.lines[1], "%v", c.Generators)
		if ours, theirs := parts.Find(m, c.Problem, true), c.basis(t, m, 0); fmt.Sprint(ours[0].Ideal) != fmt.Sprint(theirs) {
			d.settle(c.Problem, parts.Verify(m, c.Problem, true, ours), parts.Verify(m, c.Problem, true, []decomp.Part{{Dimension: ours[0].Dimension, Ideal: theirs}}))
		}
	}
}

func TestPeerLexicographicBases(t *testing.T) {
	m := work.Background()
	for _, c := range ask(t, "Singular", overBoth, proper, func(rings.Problem) string {
		return `execute("ring S = " + charstr(R) + ", (" + varstr(R) + "), lp;"); short = 0; ideal J = groebner(imap(R, I)); "@" + string(interred(J)); kill S;`
	}) {
		canonical := func(basis []algebra.Poly) string {
			return fmt.Sprint(slices.SortedFunc(slices.Values(algebra.Map(basis, algebra.Poly.Normalized)), algebra.Poly.Compare))
		}
		require.Equal(t, canonical(ringstest.Polys(t, c.Problem, c.lines[0])), canonical(c.BasisIn(m, algebra.Lex(3))), "%v", c.Generators)
	}
}

func sum(t *testing.T, numbers []string) (total int) {
	for _, text := range numbers {
		n, err := strconv.Atoi(text)
		require.NoError(t, err)
		total += n
	}
	return total
}

func TestPeerAbsolutePrimes(t *testing.T) {
	m, d := work.Background(), disputes{t: t}
	draw := func(s algebratest.Source, i int) []algebra.Poly {
		if i%2 == 0 {
			return proper(s, i/2)
		}
		n := 2 + s.IntN(2)
		norm := s.Poly(2, 1).Pow(n).Add(s.Poly(2, 1+s.IntN(2)).Pow(n).Scale(algebra.Integer(5)))
		return algebra.Map(append(s.Polys(s.IntN(2), 2, 2), norm), func(f algebra.Poly) algebra.Poly { return f.Mul(s.Monomial(1)) })
	}
	// Singular can take minutes on a prime of high degree.
	gens := func(s algebratest.Source, i int) []algebra.Poly {
		for {
			p := rings.Problem{Domain: algebra.Domain{Ring: s.Ring}, Generators: draw(s, i)}
			if !slices.ContainsFunc(ringstest.Decompose(m, p, false).Components, func(c decomp.Component) bool { return c.Degree.Int64() > 6 }) {
				return p.Generators
			}
		}
	}
	// Singular 4.3.1 counts too few conjugates in 5 of 200 cases. For z*(x+4), x*((x+4)^3+40*(x-y)^3)
	// it misses that a prime in the plane z = 0 is three lines.
	for _, c := range ask(t, "Singular", overQ, gens, func(rings.Problem) string {
		return `def S = absPrimdecGTZ(I); setring S; for (i = 1; i <= size(absolute_primes); i++) { "@" + string(absolute_primes[i][2]); } kill S;`
	}) {
		primes := ringstest.Decompose(m, c.Problem, false).Components
		var counts []string
		for i, prime := range primes {
			primes[i].Absolute = new(absolute.Find(m, c.Problem, prime.Prime))
			counts = append(counts, strconv.Itoa(primes[i].Absolute.Count))
		}
		require.NoError(t, absolute.Verify(m, c.Problem, primes), "%v", c.Generators)
		if slices.Sort(counts); slices.Equal(counts, slices.Sorted(slices.Values(c.lines))) {
			continue
		}
		// A verified prime with a share of the degree proves that there are at least so many.
		require.Less(t, sum(t, c.lines), sum(t, counts), "%v", c.Generators)
		d.settle(c.Problem, nil, fmt.Errorf("it has the counts %v, and not %v", c.lines, counts))
	}
}

func TestPeerPoints(t *testing.T) {
	m := work.Background()
	gens := func(s algebratest.Source, _ int) (gens []algebra.Poly) {
		for v := range 3 {
			gens = append(gens, s.Ring.VarPower(v, 2+v/2).Add(s.Poly(3, 1+v/2)))
		}
		gens[0] = gens[0].Pow(1 + s.IntN(2))
		return gens
	}
	numbers := func(texts []string) (point []complex128) {
		for pair := range slices.Chunk(texts, 2) {
			z, err := strconv.ParseComplex(strings.ReplaceAll(pair[0]+"+"+pair[1]+"i", "+-", "-"), 128)
			require.NoError(t, err)
			point = append(point, z)
		}
		return point
	}
	for _, c := range ask(t, "Singular", overQ, gens, func(rings.Problem) string {
		return `"@" + string(vdim(std(I))); def S = solve(I, 20, 0, 60, "nodisplay"); setring S; int n;
			for (n = 1; n <= size(SOL); n++) { string text = "@"; for (k = 1; k <= 3; k++) {
			text = text + string(repart(SOL[n][k])) + " " + string(impart(SOL[n][k])) + " "; } text; kill text; } kill n; kill S;`
	}) {
		found, length := points.Find(m, c.Problem, 15, false).Points, int64(0)
		require.Len(t, found, len(c.lines)-1, "%v", c.Generators)
		for _, point := range found {
			length += point.Multiplicity.Int64()
			x := point.Coordinates
			ours := numbers(slices.Concat(x[0][:], x[1][:], x[2][:]))
			assert.True(t, slices.ContainsFunc(c.lines[1:], func(line string) bool {
				return slices.EqualFunc(ours, numbers(strings.Fields(line)), func(a, b complex128) bool { return cmplx.Abs(a-b) < 1e-13 })
			}), "%v: %v", c.Generators, x)
		}
		require.Equal(t, c.lines[0], fmt.Sprint(length), "%v", c.Generators)
	}
}
